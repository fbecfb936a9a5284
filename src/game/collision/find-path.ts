// The A* algorithm. Cells wait in a queue, sorted by the cost of reaching them plus an estimate of the cost that is
// left. The estimate is never too high, so when the goal comes out of the queue, the path to it is the cheapest.
import type { Cell } from '../../basics/cell.ts';
import { inRange, knownOptions, refuse, wholeInRange } from '../../checks/values.ts';
import { Heap } from './heap.ts';

/** Returns what it costs to step into a cell. `true` costs 1. `false`, `undefined`, 0 and `Infinity` mean a wall. */
export type CellCost = (column: number, row: number) => number | boolean | undefined;

/** The options of `findPath`. */
export interface PathOptions {
  /** Allows eight directions instead of four. A diagonal step costs √2 times more, and never cuts a wall's corner. */
  diagonal?: boolean;
  /** The lowest cost of any cell. By default, 1. */
  minCost?: number;
  /** How many cells it explores before it gives up, at most 2,000,000. By default, 100,000. */
  limit?: number;
}

interface Place extends Cell {
  readonly cost: number;
  /** The cost of the best way here so far. */
  spent: number;
  from: Place | undefined;
  done: boolean;
}

interface Lead {
  readonly place: Place;
  readonly total: number;
  readonly left: number;
  readonly order: number;
}

const CALL = 'findPath';
const STRAIGHT = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
const DIAGONAL = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];
const FARTHEST = 1e9;

/**
 * Finds the cheapest path between two cells, with the A* algorithm. The path includes both cells. Returns `undefined`
 * if there is no path.
 *
 * The grid has no edges, so `cost` must treat the cells outside your map as walls. The start may be a wall.
 * @example
 * const maze = ['..#', '#..'];
 * const path = findPath({ column: 0, row: 0 }, { column: 2, row: 1 }, (column, row) => maze[row]?.[column] === '.');
 */
export function findPath(start: Cell, goal: Cell, cost: CellCost, options: PathOptions = {}): Cell[] | undefined {
  checkCell('start', start);
  checkCell('goal', goal);
  if (typeof cost !== 'function') refuse(CALL, 'cost', 'a function of a column and a row', cost);
  knownOptions(CALL, options, ['diagonal', 'minCost', 'limit']);
  const minCost = inRange(CALL, 'minCost', options.minCost ?? 1, 1e-9, 1e9);
  let allowance = wholeInRange(CALL, 'limit', options.limit ?? 100_000, 1, 2_000_000);
  const steps = options.diagonal ? [...STRAIGHT, ...DIAGONAL] : STRAIGHT;
  const placeAt = places(cost, minCost);
  const [first, last] = [placeAt(start.column, start.row), placeAt(goal.column, goal.row)];
  if (first !== last && last.cost === Infinity) return undefined;

  // Among equals the nearest to the goal goes first, so that open ground is crossed without being explored.
  const leads = new Heap<Lead>((a, b) => a.total - b.total || a.left - b.left || a.order - b.order);
  let order = 0;
  const reach = (place: Place, from: Place | undefined, spent: number): void => {
    if (place.done || spent >= place.spent) return;
    place.spent = spent;
    place.from = from;
    const [across, down] = [Math.abs(goal.column - place.column), Math.abs(goal.row - place.row)];
    const left = minCost * (across + down - (options.diagonal ? (2 - Math.SQRT2) * Math.min(across, down) : 0));
    // Rounded, because sums of √2 that should be equal differ in their last digits.
    leads.push({ place, total: Math.round(((spent + left) / minCost) * 1e7), left, order: order++ });
  };
  reach(first, undefined, 0);
  for (let lead = leads.pop(); lead; lead = leads.pop()) {
    const { place } = lead;
    if (place === last) return wayTo(last);
    if (place.done) continue;
    if (allowance-- === 0) break;
    place.done = true;
    const { column, row } = place;
    for (const [across, down] of steps) {
      const slanted = across !== 0 && down !== 0;
      if (slanted && placeAt(column + across, row).cost + placeAt(column, row + down).cost === Infinity) continue;
      const next = placeAt(column + across, row + down);
      reach(next, place, place.spent + next.cost * (slanted ? Math.SQRT2 : 1));
    }
  }
  return undefined;
}

/** Makes each cell's record when it is first wanted, so `cost` is asked once for each. */
function places(costOf: CellCost, minCost: number): (column: number, row: number) => Place {
  const rows = new Map<number, Map<number, Place>>();
  return (column, row) => {
    let line = rows.get(row);
    if (!line) {
      line = new Map();
      rows.set(row, line);
    }
    let place = line.get(column);
    if (place) return place;
    const answer = costOf(column, row);
    const cost = answer === true ? 1 : Number.isNaN(answer) ? Number.NaN : answer || Infinity;
    if (!(typeof cost === 'number' && cost >= minCost)) {
      const hint = cost > 0 && cost < minCost ? ' Lower the minCost option.' : '';
      refuse(CALL, `the cost of cell (${column}, ${row})`, `true, false or a number from ${minCost} up`, answer, hint);
    }
    place = { column, row, cost, spent: Infinity, from: undefined, done: false };
    line.set(column, place);
    return place;
  };
}

function wayTo(last: Place): Cell[] {
  const way: Cell[] = [];
  for (let place: Place | undefined = last; place; place = place.from)
    way.push({ column: place.column, row: place.row });
  return way.reverse();
}

function checkCell(name: string, cell: Cell): void {
  if (cell?.column === undefined)
    refuse(CALL, name, '{ column, row }', cell, ' For a position in pixels, use map.cellAt.');
  wholeInRange(CALL, `${name}.column`, cell.column, -FARTHEST, FARTHEST);
  wholeInRange(CALL, `${name}.row`, cell.row, -FARTHEST, FARTHEST);
}
