import { findPath, Random } from 'calque';
import { describe, expect, it } from 'vitest';

const cell = (column, row) => ({ column, row });

/** The price of one step, by the rules alone. */
function price(cost, from, to, diagonal) {
  const [across, down] = [Math.abs(to.column - from.column), Math.abs(to.row - from.row)];
  if (Math.max(across, down) !== 1 || !cost(to.column, to.row)) return Infinity;
  if (across + down === 1) return cost(to.column, to.row);
  return diagonal && cost(from.column, to.row) && cost(to.column, from.row)
    ? Math.SQRT2 * cost(to.column, to.row)
    : Infinity;
}

function dijkstra(cost, side, diagonal) {
  const open = Array.from({ length: side * side }, (_, at) => ({
    ...cell(at % side, Math.floor(at / side)),
    spent: at ? Infinity : 0,
  }));
  const goal = open.at(-1);
  while (open.length > 0) {
    const near = open.sort((a, b) => (a.spent < b.spent ? 1 : -1)).pop();
    for (const other of open) other.spent = Math.min(other.spent, near.spent + price(cost, near, other, diagonal));
  }
  return goal.spent;
}

describe('findPath', () => {
  it.each([false, true])('is as cheap as Dijkstra (diagonal %s)', (diagonal) => {
    const random = new Random(1);
    let found = 0;
    for (let trial = 0; trial < 100; trial++) {
      const rows = Array.from({ length: 8 }, () => Array.from({ length: 8 }, () => random.pick([0, 0.5, 1, 1, 4])));
      const cost = (column, row) => rows[row]?.[column];
      const path = findPath(cell(0, 0), cell(7, 7), cost, { diagonal, minCost: 0.5 });
      const spent = path?.slice(1).reduce((sum, to, at) => sum + price(cost, path[at], to, diagonal), 0) ?? Infinity;
      expect(spent).toBeCloseTo(dijkstra(cost, 8, diagonal), 6);
      if (path) expect([path[0], path.at(-1)]).toEqual([cell(0, 0), cell(7, 7)]);
      if (path) found++;
    }
    expect(found).toBeGreaterThan(30);
  });

  it('crosses open ground without exploring it, and gives up on an endless grid', () => {
    expect(findPath(cell(-500, -200), cell(500, 200), () => true, { diagonal: true, limit: 1100 })).toHaveLength(1001);
    let asked = 0;
    const moat = (column, row) => ++asked && Math.max(Math.abs(column), Math.abs(row)) !== 1;
    expect(findPath(cell(5, 5), cell(0, 0), moat, { limit: 2000 })).toBeUndefined();
    expect(asked).toBeLessThan(3000);
  });

  it('stays put at its goal, and names bad input', () => {
    expect(findPath(cell(1, 1), cell(1, 1), () => false)).toEqual([cell(1, 1)]);
    expect(() => findPath({ x: 0, y: 0 }, cell(1, 1), () => true)).toThrow('map.cellAt');
    expect(() => findPath(cell(0, 0), cell(1, 1), () => 0.5)).toThrow('minCost');
    expect(() => findPath(cell(0, 0), cell(1, 1), () => Number.NaN)).toThrow('cell (0, 0)');
  });
});
