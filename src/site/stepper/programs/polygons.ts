import type { FillRule } from 'calque';
import { say } from '../scene.ts';
import type { Program } from './program.ts';

export function scanProgram(rule: FillRule): Program {
  const exact = say('x is a fraction, so that it never drifts.', 'x est une fraction : il ne dérive pas.');
  const counts = rule === 'nonzero';
  const python = counts
    ? `
        total = 0
        for a, b in zip(active, active[1:]):
            total += a.winding
            if total == 0:
                continue`
    : `
        for a, b in zip(active[::2], active[1::2]):`;
  const javascript = counts
    ? `
    let total = 0;
    for (let k = 0; k + 1 < xs.length; k++) {
      total += active[k].winding;
      if (total === 0) continue;`
    : `
    for (let k = 0; k < xs.length; k += 2) {`;
  return {
    python: `
from fractions import Fraction
from math import ceil

def fill_polygon(points, plot):
    ends = zip(points, points[1:] + points[:1]) @start
    edges = [Edge(p, q) for p, q in ends @start
             if p[1] != q[1]] @start
    rows = [y for x, y in points]
    active = []
    for y in range(min(rows), max(rows) + 1):
        active = [e for e in active if e.ymax != y] @update
        active += [e for e in edges if e.ymin == y] @update
        active.sort(key=lambda e: e.x) @sort${python}
            for x in range(ceil(a.x), ceil(b.x)): @fill
                plot(x, y) @fill
        for e in active: @advance
            e.x += e.step @advance

class Edge:
    """${exact}"""

    def __init__(self, p, q):${counts ? '\n        self.winding = 1 if p[1] < q[1] else -1' : ''}
        if p[1] > q[1]:
            p, q = q, p
        self.x, self.ymin = p
        self.ymax = q[1]
        dx, dy = q[0] - p[0], q[1] - p[1]
        self.step = Fraction(dx, dy)`,
    javascript: `
function fillPolygon(points, plot) {
  const edges = points @start
    .map((p, k) => edge(points.at(k - 1), p)) @start
    .filter((e) => e.dy !== 0); @start
  const rows = points.map(([, y]) => y);
  const last = Math.max(...rows);
  let active = [];
  for (let y = Math.min(...rows); y <= last; y++) {
    active = [ @update
      ...active.filter((e) => e.ymax !== y), @update
      ...edges.filter((e) => e.ymin === y), @update
    ]; @update
    active.sort((a, b) => xOf(a) - xOf(b)); @sort
    const xs = active.map(xOf); @sort${javascript}
      const first = Math.ceil(xs[k]); @fill
      for (let x = first; x < xs[k + 1]; x++) { @fill
        plot(x, y); @fill
      } @fill
    }
    for (const e of active) e.numerator += e.dx; @advance
  }
}

// ${exact}
function xOf(e) {
  return e.numerator / e.dy;
}

function edge(p, q) {${counts ? '\n  const winding = Math.sign(q[1] - p[1]);' : ''}
  if (p[1] > q[1]) [p, q] = [q, p];
  const [x, ymin] = p, ymax = q[1];
  const dx = q[0] - x, dy = ymax - ymin;
  const numerator = x * dy;
  return { ymin, ymax, dx, dy, numerator${counts ? ', winding' : ''} };
}`,
  };
}
