import type { Kind } from './catalog.ts';
import { Town } from './town.ts';

const STREETS = [
  [5, 10, 16, 10],
  [9, 10, 9, 16],
  [11, 4, 11, 9],
  [6, 10, 6, 12],
  [4, 7, 4, 10],
];
const BUILDINGS: [Kind, number, number][] = [
  ['cottage', 7, 9],
  ['cottage', 6, 9],
  ['cottage', 12, 6],
  ['cottage', 10, 6],
  ['cottage', 3, 8],
  ['manor', 12, 8],
  ['market', 10, 11],
  ['farm', 7, 11],
  ['fishery', 5, 12],
  ['mill', 14, 11],
];

/** A village for the title screen of a player who has none yet. */
export function postcardTown(): Town {
  const town = Town.founded();
  town.coins = 1000;
  for (const [left, top, right, bottom] of STREETS) {
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        town.remove({ column, row });
        town.build({ kind: 'road', column, row });
      }
    }
  }
  for (const [kind, column, row] of BUILDINGS) town.build({ kind, column, row });
  town.people = town.supply.beds;
  return town;
}
