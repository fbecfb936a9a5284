import { Save } from 'calque';
import { type Kind, PLANS } from './catalog.ts';
import { Town } from './town.ts';

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;
/** Rocks and the town hall belong to the map, so a save holds neither. */
const isStored = (kind: unknown): kind is Kind =>
  typeof kind === 'string' && Object.hasOwn(PLANS, kind) && kind !== 'hall' && kind !== 'rock';

/** Keeps one town in the player's browser. */
export function openStorage() {
  const defaults = { founded: false, coins: 0, people: 0, steps: 0, won: false, pieces: [] as (string | number)[][] };
  const save = new Save('town', { defaults });
  return {
    /** Whether the browser refused the last write, or the stored text could not be read. */
    get problem() {
      return save.problem;
    },

    keep(town: Town): void {
      const { coins, people, steps, won, lost } = town;
      const pieces = [...town.pieces]
        .filter(({ kind }) => isStored(kind))
        .map(({ kind, column, row }) => [kind, column, row]);
      save.write({ founded: !lost, coins, people, steps, won, pieces });
    },

    /** The saved town, if there is one. `Save` does not check inside arrays, so pieces that make no sense are left out here. */
    load(): Town | undefined {
      const { founded, coins, people, steps, won, pieces } = save.data;
      if (!founded) return undefined;
      const town = new Town();
      for (const entry of pieces) {
        const [kind, column, row] = Array.isArray(entry) ? entry : [];
        if (!isStored(kind) || !isCount(column) || !isCount(row)) continue;
        if (!town.obstacleTo({ kind, column, row })) town.put({ kind, column, row });
      }
      if (isCount(coins)) town.coins = coins;
      if (isCount(people)) town.people = Math.min(people, town.supply.beds);
      if (isCount(steps)) town.steps = steps;
      town.won = won;
      return town;
    },
  };
}
