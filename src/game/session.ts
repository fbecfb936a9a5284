import type { Seed } from '../math/seed.ts';

/** What a replay imposes on the game that is made next. */
export interface ReplayStart {
  readonly seed: Seed | undefined;
  /** The stored text of each save, by name. Saves read and write this in place of real storage. */
  readonly saves: Map<string, string>;
}

interface Session {
  replay: ReplayStart | undefined;
}

/** A game's module makes its game and opens its saves as it loads, so a replay has to be waiting for it here. */
export const session: Session = { replay: undefined };
