import type { Cell } from 'calque';
import {
  BRIDGE_COST,
  DAILY_GRANT,
  GOAL,
  isBuilding,
  LAST_DAY,
  MILL_FOOD,
  MILL_REACH,
  type Piece,
  PLANS,
  plotOf,
  STEPS_PER_DAY,
} from './catalog.ts';
import { around, CELLS, distance, heightAt, isWater, markAt, SIZE } from './land.ts';

/** Why something cannot be built or removed. */
export type Refusal = 'water' | 'tree' | 'taken' | 'slope' | 'inland' | 'coins' | 'nothing' | 'fixed';

export const HALL: Piece = { kind: 'hall', column: 9, row: 8 };
const STEPS_PER_MOVE = 30;
const keyOf = ({ column, row }: Cell) => (column >= 0 && column < SIZE ? row * SIZE + column : -1);

export const costOf = (piece: Piece): number =>
  isWater(piece) && piece.kind === 'road' ? BRIDGE_COST : PLANS[piece.kind].cost;

/** The rules of the game. It knows nothing of pictures, sound or input. */
export class Town {
  coins = 160;
  people = 0;
  steps = 0;
  /** Stays true once the goal is reached: the calendar no longer matters. */
  won = false;
  /** How many people the linked buildings provide for. The smallest of the three limits the population. */
  supply = { beds: 0, food: 0, shops: 0 };
  /** Goes up whenever the map changes. */
  revision = 0;
  readonly pieces = new Set<Piece>();
  readonly #plots = new Map<number, Piece>();
  /** The roads that lead to the town hall. */
  readonly #linked = new Set<Piece>();

  /** Rocks and the town hall only. */
  constructor() {
    for (const cell of CELLS) if ('o^'.includes(markAt(cell))) this.put({ kind: 'rock', ...cell });
    this.put(HALL);
  }

  /** The island as a new mayor finds it. */
  static founded(): Town {
    const town = new Town();
    for (const cell of CELLS) if ('tpP'.includes(markAt(cell))) town.put({ kind: 'tree', ...cell });
    for (let column = 8; column <= 12; column++) town.put({ kind: 'road', column, row: 10 });
    return town;
  }

  get day(): number {
    return 1 + Math.floor(this.steps / STEPS_PER_DAY);
  }

  get lost(): boolean {
    return !this.won && this.day > LAST_DAY;
  }

  at(cell: Cell): Piece | undefined {
    return this.#plots.get(keyOf(cell));
  }

  isRoad(cell: Cell): boolean {
    return this.at(cell)?.kind === 'road';
  }

  /** The road cells beside a plot that lead to the town hall. A building with none does nothing. */
  doorsOf(piece: Piece): Cell[] {
    return plotOf(piece)
      .flatMap(around)
      .filter((cell) => this.#linked.has(this.at(cell) as Piece));
  }

  /** The buildings that are linked to the town hall. */
  get working(): Piece[] {
    return [...this.pieces].filter((piece) => isBuilding(piece) && this.doorsOf(piece).length > 0);
  }

  /** Why the ground cannot take a piece, whatever its price. */
  obstacleTo(piece: Piece): Refusal | undefined {
    const plot = plotOf(piece);
    const isBridge = piece.kind === 'road' && markAt(piece) === '=';
    if (!isBridge && plot.some(isWater)) return 'water';
    const other = plot.map((cell) => this.at(cell)).find(Boolean);
    if (other) return other.kind === 'tree' ? 'tree' : 'taken';
    if (plot.some((cell) => heightAt(cell) !== heightAt(piece))) return 'slope';
    return piece.kind === 'fishery' && !around(piece).some(isWater) ? 'inland' : undefined;
  }

  refusalToBuild(piece: Piece): Refusal | undefined {
    return this.obstacleTo(piece) ?? (costOf(piece) > this.coins ? 'coins' : undefined);
  }

  refusalToRemove(cell: Cell): Refusal | undefined {
    const kind = this.at(cell)?.kind;
    if (!kind) return 'nothing';
    return kind === 'hall' || kind === 'rock' ? 'fixed' : undefined;
  }

  /** Pays for a piece and places it, or says why not. */
  build(piece: Piece): Refusal | undefined {
    const refusal = this.refusalToBuild(piece);
    if (refusal) return refusal;
    this.coins -= costOf(piece);
    this.put(piece);
  }

  /** Removes what covers a cell and gives back half its price, or says why not. */
  remove(cell: Cell): Refusal | undefined {
    const piece = this.at(cell);
    const refusal = this.refusalToRemove(cell);
    if (refusal || !piece) return refusal;
    this.coins += Math.floor(costOf(piece) / 2);
    this.pieces.delete(piece);
    for (const part of plotOf(piece)) this.#plots.delete(keyOf(part));
    this.#survey();
  }

  /** Places a piece for free. */
  put(piece: Piece): void {
    this.pieces.add(piece);
    for (const cell of plotOf(piece)) this.#plots.set(keyOf(cell), piece);
    this.#survey();
  }

  /** Lets one step pass: people move in or out, one at a time. */
  step(): void {
    this.steps++;
    if (this.steps % STEPS_PER_DAY === 0) this.coins += DAILY_GRANT;
    const { beds, food, shops } = this.supply;
    if (this.steps % STEPS_PER_MOVE === 0) this.people += Math.sign(Math.min(beds, food, shops) - this.people);
    this.won ||= this.people >= GOAL;
  }

  #survey(): void {
    this.revision++;
    const link = (cell: Cell) => this.isRoad(cell) && this.#linked.add(this.at(cell) as Piece);
    this.#linked.clear();
    plotOf(HALL).flatMap(around).forEach(link);
    // A loop over a set also visits what is added on the way, which makes this a flood fill.
    for (const road of this.#linked) around(road).forEach(link);

    const { working } = this;
    const mills = working.filter(({ kind }) => kind === 'mill');
    this.supply = { beds: 0, food: 0, shops: 0 };
    for (const piece of working) {
      for (const need of ['beds', 'food', 'shops'] as const) this.supply[need] += PLANS[piece.kind][need] ?? 0;
      if (mills.some((mill) => grindsFor(mill, piece))) this.supply.food += MILL_FOOD;
    }
  }
}

/** Whether a piece is a farm within reach of a mill. */
export const grindsFor = (mill: Cell, piece: Piece): boolean =>
  piece.kind === 'farm' && plotOf(piece).some((cell) => distance(cell, mill) <= MILL_REACH);
