import type { Replay } from './replay/replay.ts';
import type { SoundRequest } from './sound/request.ts';

/** The stored text of saves, by name. A save that held nothing has `undefined`. */
export type SaveTexts = Map<string, string | undefined>;

/**
 * Where a game's seed, input and saves come from. Games that are played for real share one session, and each replay has
 * its own. A game keeps the session that it was made in, and passes it to whatever needs it.
 */
export class Session {
  readonly replay: Replay | undefined;
  /** Under a replay, saves read and write this in place of real storage. */
  readonly replaySaves: Map<string, string> | undefined;
  /** What real saves held when they were opened, until a recording claims them. */
  readonly unclaimedSaves: SaveTexts = new Map();
  /** What recordings have claimed. Of two games that load together, the first to step claims the saves of both. */
  readonly claimedSaves: SaveTexts = new Map();
  /** While a run is played again unheard, this takes its sounds in place of the speakers. */
  declare muffle: ((request: SoundRequest) => void) | undefined;

  constructor(replay?: Replay) {
    this.replay = replay;
    this.replaySaves = replay && new Map(Object.entries(replay.saves));
  }
}
