// A Sprite draws itself, so its call has no line of the user's. The line that added it is more use, but to note that
// in every game would slow it. So the tool loads a twin of the game, and notes the lines as the twin follows the run.
import * as hidden from '../../basics/hidden.ts';
import type { Game } from '../../game/game.ts';
import type { Rewinder } from '../rewinder.ts';
import type { SourceFinder } from './describe.ts';
import { noteOrigins } from './origins.ts';
import type { PixelQuestion, PixelReport } from './report.ts';
import { tracePixel } from './trace-pixel.ts';

/** `origins` does a little of the twin's work, and answers whether more is left. */
export type PixelToolQuestion = ({ type: 'pixel' } & PixelQuestion) | { type: 'origins' };

const SLICE_MS = 50;
const NO_SOURCES: SourceFinder = { lineOf: () => undefined };

/** A twin knows only the input that had been given when it was loaded. */
const twins = new WeakMap<Rewinder, { game: Game; run: string }>();

const runOf = (rewinder: Rewinder): string => JSON.stringify(rewinder.bookmark().run);

export async function advanceTwin(rewinder: Rewinder): Promise<boolean> {
  const { run, step } = rewinder.bookmark();
  let twin = twins.get(rewinder);
  const stop = noteOrigins();
  try {
    if (!twin || twin.game.steps > step || twin.run !== JSON.stringify(run)) {
      twin = { game: await rewinder.load(run), run: JSON.stringify(run) };
      twins.set(rewinder, twin);
    }
    for (const until = performance.now() + SLICE_MS; twin.game.steps < step && performance.now() < until; ) {
      twin.game.step();
    }
    return twin.game.steps < step;
  } catch {
    // A run that does not repeat may fail here. The history then goes without these lines.
    twins.delete(rewinder);
    return false;
  } finally {
    stop();
  }
}

function looksAlike(one: Game, other: Game): boolean {
  const [words, others] = [one, other].map(({ stage }) => stage.render()[hidden.buffer].words);
  return words.every((word, at) => word === others[at]);
}

export async function askPixel(
  rewinder: Rewinder,
  question: PixelQuestion,
  sources = NO_SOURCES,
): Promise<PixelReport> {
  const game = await rewinder.gameHere();
  const twin = twins.get(rewinder);
  const isSame = twin?.game.steps === game.steps && twin.run === runOf(rewinder) && looksAlike(twin.game, game);
  return tracePixel((isSame ? twin.game : game).stage, question, sources);
}
