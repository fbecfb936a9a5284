import { type Cell, findPath, hypot, type IsoBox, lerp, Random } from 'calque';
import { type Piece, PLANS, plotOf } from './catalog.ts';
import { distance, heightAt } from './land.ts';
import type { Town } from './town.ts';

/** Cells a step. */
const PACE = 1.4 / 60;
const PEOPLE_PER_WALKER = 2;
const WIDTH = 0.2;

/** A point of a route, and the road cell that it is on. */
interface Stop extends Cell {
  z: number;
  road: Cell;
}

/** Someone who goes from home to work or market, and back. */
export interface Walker {
  look: number;
  home: Piece;
  /** Where they are going, or where they are resting. */
  goal: Piece;
  /** The stops still ahead: none while they are indoors. */
  route: Stop[];
  rest: number;
  isoBox: Required<IsoBox>;
}

/** The shortest way along the roads from one doorstep to another, kept `lane` cells off the middle. */
export function routeBetween(town: Town, from: Piece, to: Piece, lane = 0): Stop[] {
  const nearest = (cells: Cell[], target: Cell) => cells.sort((a, b) => distance(a, target) - distance(b, target))[0];
  const start = nearest(town.doorsOf(from), to);
  const end = start && nearest(town.doorsOf(to), start);
  const path = end && findPath(start, end, (column, row) => town.isRoad({ column, row }));
  if (!path) return [];
  const stop = (road: Cell, across = lane, down = lane): Stop => ({
    column: road.column + (1 - WIDTH) / 2 + across,
    row: road.row + (1 - WIDTH) / 2 + down,
    z: heightAt(road),
    road,
  });
  const doorstep = (road: Cell, building: Piece) => {
    const wall = nearest(plotOf(building), road);
    return stop(road, 0.4 * (wall.column - road.column), 0.4 * (wall.row - road.row));
  };
  return [doorstep(start, from), ...path.map((road) => stop(road)), doorstep(end, to)];
}

/** Everyone who walks. Each arrival at work or market earns coins, so short roads make a rich town. */
export class Crowd {
  readonly walkers: Walker[] = [];
  onPay: (place: Piece, coins: number) => void = () => {};
  readonly #town: Town;
  readonly #random = new Random('crowd');
  #revision = -1;
  #homes: Piece[] = [];
  #places: Piece[] = [];

  constructor(town: Town) {
    this.#town = town;
  }

  step(): void {
    if (this.#revision !== this.#town.revision) this.#replan();
    const count = Math.min(Math.ceil(this.#town.people / PEOPLE_PER_WALKER), this.#homes.length);
    for (const leaver of this.walkers.splice(count)) leaver.route = [];
    while (this.walkers.length < count) {
      const home = this.#homes[this.walkers.length];
      const isoBox = { column: 0, row: 0, z: 0, columns: WIDTH, rows: WIDTH, height: 12 };
      this.walkers.push({
        look: this.#random.integer(0, 99),
        home,
        goal: home,
        route: [],
        rest: this.#random.integer(1, 120),
        isoBox,
      });
    }
    for (const walker of this.walkers) {
      if (walker.route.length > 0) this.#walk(walker);
      else if (--walker.rest <= 0) this.#setOut(walker);
    }
  }

  /** After a change to the map, whoever has lost their home, their goal or their road starts again from home. */
  #replan(): void {
    const town = this.#town;
    const { working } = town;
    this.#revision = town.revision;
    this.#homes = working.flatMap((piece) => Array((PLANS[piece.kind].beds ?? 0) / PEOPLE_PER_WALKER).fill(piece));
    this.#places = working.filter(({ kind }) => PLANS[kind].pays);
    this.walkers.forEach((walker, index) => {
      const home = this.#homes[index];
      const canGoOn = town.pieces.has(walker.goal) && walker.route.every(({ road }) => town.isRoad(road));
      if (walker.home !== home || !canGoOn) Object.assign(walker, { home, goal: home, route: [] });
    });
  }

  #setOut(walker: Walker): void {
    const { home, goal: here } = walker;
    walker.rest = this.#random.integer(60, 200);
    if (this.#places.length === 0) return;
    // The nearer of two places picked by chance: people favour their neighbourhood, but are seen everywhere.
    const [one, other] = [this.#random.pick(this.#places), this.#random.pick(this.#places)];
    const errand = distance(one, home) <= distance(other, home) ? one : other;
    walker.goal = here === home ? errand : home;
    walker.route = routeBetween(this.#town, here, walker.goal, this.#random.between(-0.2, 0.2));
    if (walker.route.length === 0) walker.goal = home;
    else for (const axis of ['column', 'row', 'z'] as const) walker.isoBox[axis] = walker.route[0][axis];
  }

  #walk({ isoBox: box, route, goal }: Walker): void {
    const [next] = route;
    const left = hypot(next.column - box.column, next.row - box.row);
    const share = left > PACE ? PACE / left : 1;
    for (const axis of ['column', 'row', 'z'] as const) box[axis] = lerp(box[axis], next[axis], share);
    if (share < 1) return;
    route.shift();
    const { pays } = PLANS[goal.kind];
    if (route.length > 0 || !pays) return;
    this.#town.coins += pays;
    this.onPay(goal, pays);
  }
}
