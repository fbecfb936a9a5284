import type { Cell } from 'calque';

/** What a kind of piece costs, the side of its plot in cells, and how many people it provides for. */
interface Plan {
  cost: number;
  size: number;
  beds?: number;
  food?: number;
  shops?: number;
  /** Coins for each walker who arrives. */
  pays?: number;
}

const plans = {
  road: { cost: 2, size: 1 },
  cottage: { cost: 20, size: 1, beds: 4 },
  farm: { cost: 40, size: 2, food: 16, pays: 3 },
  fishery: { cost: 25, size: 1, food: 10, pays: 3 },
  market: { cost: 80, size: 2, shops: 36, pays: 5 },
  mill: { cost: 50, size: 1, pays: 4 },
  manor: { cost: 110, size: 2, beds: 24 },
  hall: { cost: 0, size: 2, shops: 20 },
  tree: { cost: 0, size: 1 },
  rock: { cost: 0, size: 1 },
};

export type Kind = keyof typeof plans;
export const PLANS: Record<Kind, Plan> = plans;

/** The toolbar, from the left. */
export const TOOLS = ['look', 'road', 'cottage', 'farm', 'fishery', 'market', 'mill', 'manor', 'bulldozer'] as const;
export type Tool = (typeof TOOLS)[number];

export const GOAL = 120;
export const LAST_DAY = 30;
export const STEPS_PER_DAY = 900;
export const BRIDGE_COST = 8;
/** Paid each morning, so that a town with no coins is never stuck. */
export const DAILY_GRANT = 10;
/** A farm this many steps from a mill, or fewer, feeds `MILL_FOOD` more. */
export const MILL_REACH = 4;
export const MILL_FOOD = 10;

/** Anything that stands on the map. Its cell is the far corner of its plot. */
export interface Piece extends Cell {
  kind: Kind;
}

/** The cells that a piece covers. */
export function plotOf({ kind, column, row }: Piece): Cell[] {
  const { size } = PLANS[kind];
  return Array.from({ length: size * size }, (_, i) => ({
    column: column + (i % size),
    row: row + Math.floor(i / size),
  }));
}

export const isBuilding = ({ kind }: Piece): boolean => kind !== 'road' && kind !== 'tree' && kind !== 'rock';
