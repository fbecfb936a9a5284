import type { Seed } from '../math/seed.ts';
import type { TimedEvent } from './input/events.ts';

/** What a replay imposes on the game that is made next. */
export interface ReplayStart {
  readonly seed: Seed | undefined;
  /** The stored text of each save, by name. Saves read and write this in place of real storage. */
  readonly saves: Map<string, string>;
  /** The same, before the game wrote to any. */
  readonly firstSaves?: ReadonlyMap<string, string>;
  readonly events?: readonly TimedEvent[];
  readonly steps?: number;
}

interface Session {
  /** Whose sounds are being asked for: the game that is stepping, or else the last one made or shown. */
  game?: { readonly replayStart: ReplayStart | undefined };
  /** Set only while a replayed game loads or steps, so a save keeps what it found here when it was opened. */
  replay: ReplayStart | undefined;
  /** The text that each real save held when it was last opened, or undefined if it had none. Recordings copy it. */
  readonly openedSaves: Map<string, string | undefined>;
}

/** A game's module makes its game and opens its saves as it loads, so a replay has to be waiting for it here. */
export const session: Session = { replay: undefined, openedSaves: new Map() };
