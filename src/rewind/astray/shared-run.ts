import { checkReplay } from '../../game/replay/read.ts';
import type { Replay } from '../../game/replay/replay.ts';

/** A run that travels with a project, and the step at which it opens. The replay has the version, and the saves. */
export interface SharedRun {
  replay: Replay;
  step: number;
}

/** An hour. Whoever opens the run waits for it to be played again. */
export const MAX_SHARED_STEPS = 216_000;

export type RunProblem = 'damaged' | 'newer' | 'too-long';

/** Checks a run that came from elsewhere. */
export function readSharedRun(data: unknown): SharedRun | RunProblem {
  const { replay, step } = Object(data);
  if (replay?.version > 1) return 'newer';
  try {
    checkReplay(replay);
  } catch {
    return 'damaged';
  }
  if (!Number.isInteger(step) || step < 0 || step > replay.steps) return 'damaged';
  return replay.steps > MAX_SHARED_STEPS ? 'too-long' : { replay, step };
}
