import { Surface } from '../../surface/surface.ts';
import type { Rewinder } from '../rewinder.ts';
import { GHOST_REACH, ghostsOf } from './ghosts.ts';

const SLICE_MS = 30;

/** The latest call for each game, since an earlier one may still be catching up. */
const calls = new WeakMap<Rewinder, object>();

/** Covers the game with its picture and its ghosts, or uncovers it. It gives up if the step changes meanwhile. */
export async function showGhosts(rewinder: Rewinder, areShown: boolean): Promise<void> {
  const call = {};
  calls.set(rewinder, call);
  rewinder.cover = undefined;
  if (!areShown) return;
  const { run, step } = rewinder.bookmark();
  const isWanted = (): boolean => calls.get(rewinder) === call && rewinder.state.step === step;
  const paused = await rewinder.gameHere();
  // A replay with more steps than input keeps its keys as they were last held.
  const twin = await rewinder.load({ ...run, steps: run.steps + GHOST_REACH });
  while (isWanted() && twin.steps < step - GHOST_REACH) {
    const until = performance.now() + SLICE_MS;
    while (twin.steps < step - GHOST_REACH && performance.now() < until) twin.step();
    await new Promise((resolve) => setTimeout(resolve));
  }
  const frame = isWanted() && paused.steps === step ? rewinder.picture() : undefined;
  if (!frame || rewinder.lookout.isAstrayAt(step)) return;
  const cover = new Surface(frame.width, frame.height);
  cover.setBytes(frame.copyBytes());
  cover.blit(ghostsOf(paused, twin), 0, 0);
  rewinder.cover = cover;
}
