import { coordinateOf, type PointList } from '../../checks/geometry.ts';
import { knownOptions, oneOf, refuse } from '../../checks/values.ts';
import type { FillRule } from '../../raster/polygon.ts';
import { coordinate, type Step, type StepPixel, type Trace } from './step.ts';

/** A row of the edge table. */
export interface ScanEdge {
  /** The edge runs from the point with this index to the next. */
  index: number;
  /** The first row that it crosses. */
  yMin: number;
  /** The row where it ends. It does not cross this row, so a vertex on the scan line is counted correctly. */
  yMax: number;
  /** Where it crosses the scan line, or will first do so. */
  x: number;
  /** How far `x` moves from one row to the next; 0 for a horizontal edge, which never moves. */
  inverseSlope: number;
  /** A horizontal edge is left out. Others wait, are active, then are done. */
  state: 'horizontal' | 'waiting' | 'active' | 'done';
}

/** What `scanPolygon` adds to each step. */
export interface ScanState {
  /** The edge table, in the polygon's order. */
  edges: ScanEdge[];
  /** The x of each active edge, in order. Empty until the row has been sorted. */
  crossings: number[];
}

/** A polygon's pixels grow with the square of its size. */
const FARTHEST_VERTEX = 512;
const MOST_VERTICES = 64;

function edgeTable(points: PointList) {
  if (!Array.isArray(points) || points.length < 3 || points.length > MOST_VERTICES) {
    refuse('scanPolygon', 'points', `an array of 3 to ${MOST_VERTICES} points`, points);
  }
  const vertices = Array.from(points, (point, index) => ({
    x: coordinate('scanPolygon', `the x of points[${index}]`, coordinateOf(point, 0), FARTHEST_VERTEX),
    y: coordinate('scanPolygon', `the y of points[${index}]`, coordinateOf(point, 1), FARTHEST_VERTEX),
  }));
  return vertices.map((from, index) => {
    const to = vertices[(index + 1) % vertices.length];
    const [first, last] = from.y <= to.y ? [from, to] : [to, from];
    const [dx, dy] = [last.x - first.x, last.y - first.y];
    const state: ScanEdge['state'] = dy === 0 ? 'horizontal' : 'waiting';
    const row: ScanEdge = {
      index,
      yMin: first.y,
      yMax: last.y,
      x: first.x,
      inverseSlope: dy === 0 ? 0 : dx / dy,
      state,
    };
    // x is kept as a fraction over dy: a sum of rounded slopes would miss the centers that are exactly on the edge.
    return { row, dx, dy, numerator: first.x * dy, winding: Math.sign(to.y - from.y) };
  });
}

/** Fills a triangle or a polygon row by row, between the sorted crossings of its active edges. Even-odd by default. */
export function* scanPolygon(
  points: PointList,
  options: { rule?: FillRule } = {},
): Trace<'start' | 'update' | 'sort' | 'fill' | 'advance', ScanState> {
  knownOptions('scanPolygon', options, ['rule']);
  const rule = oneOf('scanPolygon', 'rule', options.rule ?? 'evenodd', ['evenodd', 'nonzero']);
  const edges = edgeTable(points);
  const yMax = Math.max(...edges.map(({ row }) => row.yMax));
  let y = Math.min(...edges.map(({ row }) => row.yMin));
  const step = <Line extends string>(
    line: Line,
    crossings: number[] = [],
    plotted: StepPixel[] = [],
  ): Step<Line> & ScanState => ({
    line,
    variables: { y },
    plotted,
    candidates: line === 'sort' ? crossings.map((x) => ({ x: Math.ceil(x) + 0, y })) : [],
    edges: edges.map(({ row }) => ({ ...row })),
    crossings,
  });
  yield step('start');
  for (; y <= yMax; y++) {
    for (const { row } of edges) {
      if (row.state === 'active' && row.yMax === y) row.state = 'done';
      if (row.state === 'waiting' && row.yMin === y) row.state = 'active';
    }
    yield step('update');
    if (y === yMax) break;

    const active = edges.filter(({ row }) => row.state === 'active').sort((a, b) => a.row.x - b.row.x);
    const crossings = active.map(({ row }) => row.x);
    yield step('sort', crossings);

    let winding = 0;
    for (let index = 0; index + 1 < active.length; index++) {
      winding += active[index].winding;
      if (rule === 'evenodd' ? index % 2 === 1 : winding === 0) continue;
      const run: StepPixel[] = [];
      for (let x = Math.ceil(crossings[index]) + 0; x < crossings[index + 1]; x++) run.push({ x, y });
      yield step('fill', crossings, run);
    }

    for (const edge of active) {
      edge.numerator += edge.dx;
      edge.row.x = edge.numerator / edge.dy;
    }
    yield step('advance');
  }
}
