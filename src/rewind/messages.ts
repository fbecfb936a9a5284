// What the bar and the controller say to each other. It is all plain data, since in the studio it crosses to a worker.
import type { Replay } from '../game/replay/replay.ts';

/** A part of a run, from one step to a later one. */
export interface RunStretch {
  from: number;
  to: number;
}

/** A run and a place in it: all that must outlive the game for the next edit to go on from there. */
export interface Bookmark {
  run: Replay;
  step: number;
  loop?: RunStretch;
}

export type RewindCommand =
  /** While the bar is open, pictures are kept as the game plays. */
  | { type: 'open'; isOpen: boolean }
  /** `isRough` accepts the picture of a step nearby, as suits a drag. */
  | { type: 'seek'; step: number; isRough?: boolean }
  /** Gives the game to the player at this step, and forgets the later ones. It does nothing during a loop. */
  | { type: 'play' }
  | { type: 'loop'; stretch: RunStretch | undefined }
  /** Stops catching up, and stays at the step that was reached. The run is kept. */
  | { type: 'cancel' };

export interface RewindState {
  /** The step that is shown, or that is being caught up with. */
  step: number;
  /** The length of the run. */
  steps: number;
  /** Whether the player has the game, and the run grows. */
  isLive: boolean;
  loop?: RunStretch;
  /** Only while loading or catching up: from 0 to 1. */
  progress?: number;
  /** Set when the run may not repeat, and new each time. The question `astray` says why. */
  alarm?: number;
}
