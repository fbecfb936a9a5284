// The run that came with a link or a zip, on its way to the game.

import { MAX_SHARED_STEPS, readSharedRun, type SharedRun } from '../../../rewind/astray/shared-run.ts';
import type { Bookmark } from '../../../rewind/messages.ts';
import type { Workspace } from '../workspace.ts';
import { runText } from './run-text.ts';

/** By the id of the project that a zip became. A run is not stored with its project. */
export const unzippedRuns = new Map<string, unknown>();

/** The place at which to open. A run that cannot be used costs only a notice. */
export function bookmarkOf(carried: unknown, { notify }: Workspace): Bookmark | undefined {
  if (carried === undefined) return undefined;
  const run = readSharedRun(carried);
  if (typeof run === 'string') return void notify(runText().problems[run], { isProblem: true });
  notify(runText().opened(run.step, run.step < run.replay.steps));
  return { run: run.replay, step: run.step };
}

/** The run that a link or a zip may offer to carry. */
export function runToOffer(workspace: Workspace): SharedRun | undefined {
  const run = workspace.currentRun();
  return run && run.replay.steps <= MAX_SHARED_STEPS ? run : undefined;
}
