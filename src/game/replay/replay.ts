import type { Seed } from '../../math/seed.ts';
import type { TimedEvent } from '../input/events.ts';

/** All that it takes to repeat a run. It is plain data: `JSON.stringify` gives the file. */
export interface Replay {
  /** Tells a replay from other JSON. */
  readonly format: 'calque-replay';
  /** The version of the format. */
  readonly version: 1;
  /** The game's seed, if it had one. */
  readonly seed?: Seed;
  /** The run's length, in steps. */
  readonly steps: number;
  /** The text that each save held at the start, by name. */
  readonly saves: Readonly<Record<string, string>>;
  /** What the player did, in order: each is the number of a step, then a `RawInput`. */
  readonly events: readonly TimedEvent[];
}
