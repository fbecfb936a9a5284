// Finds why a run does not repeat, by playing it again in other ways. Nothing here runs until a frame has differed.
import * as hidden from '../../basics/hidden.ts';
import type { Game } from '../../game/game.ts';
import { aimView } from '../../stage/erasing/lens.ts';
import { Surface } from '../../surface/surface.ts';
import { stackHere } from '../pixel/origins.ts';
import type { SourceLine } from '../pixel/report.ts';
import type { Unrepeatable } from './traps.ts';
import { fingerprint, type Suspect, Witness } from './witness.ts';

export interface Astray {
  /** `outside` is whatever changes a game between its steps and leaves no trace, such as a promise. */
  cause: Unrepeatable | 'draw' | 'outside';
  /** The first step whose frame differs. After an edit there is nothing to compare with, and so no step. */
  step?: number;
  place?: SourceLine;
}

/** Gives a new copy of the game, at its start, which follows the run. */
export type LoadTwin = () => Promise<Game>;

/** The clock is last, since it is often read only to be logged. */
const LIKELIEST_FIRST: Unrepeatable[] = ['random', 'timer', 'clock'];

function likeliest(suspects: Suspect[], step: number): Suspect | undefined {
  const earlier = suspects.filter((suspect) => suspect.step <= step).reverse();
  const pick = (among: Suspect[]) =>
    LIKELIEST_FIRST.flatMap((kind) => among.filter(({ source }) => source === kind))[0];
  return pick(earlier.filter((suspect) => suspect.step >= step - 1)) ?? pick(earlier);
}

function frameAt(game: Game, step: number): Surface {
  game.step(step - game.steps);
  return game.stage.render();
}

/** Looks for an entity that draws something else each time, and blames its first drawing call. */
function restlessDraw({ stage }: Game, witness: Witness): Astray | undefined {
  const sheet = new Surface(stage.width, stage.height);
  for (const layer of stage.layers) {
    aimView(sheet[hidden.view], stage.camera[hidden.locate](layer));
    for (const entity of layer.entities) {
      let stack: string | undefined;
      sheet[hidden.buffer].guard = {
        beforeAccess() {
          stack ??= stackHere().stack;
        },
      };
      // Several times, since it may move by less than a pixel.
      const prints = Array.from({ length: 8 }, () => {
        sheet[hidden.buffer].words.fill(0);
        entity.draw(sheet);
        return [0, 1, 2, 3].map((rows) => fingerprint(sheet, rows)).join();
      });
      if (new Set(prints).size === 1) continue;
      return {
        cause: 'draw',
        place: stack
          ?.split('\n')
          .map((line) => witness.findLine(line))
          .find(Boolean),
      };
    }
  }
  return undefined;
}

/** Halves its way to the first of these steps that differs when nothing is drawn before it. */
async function firstUndrawn(load: LoadTwin, witness: Witness, steps: number[]): Promise<number | undefined> {
  let [good, bad] = [-1, steps.length];
  while (bad - good > 1) {
    // It is usually near the start, where a try is quick.
    const tried = Math.min(2 * good + 2, (good + bad) >> 1);
    if (witness.denies(steps[tried], frameAt(await load(), steps[tried]))) bad = tried;
    else good = tried;
  }
  return steps[bad];
}

/** Why a replay's frame at step `upTo` is not the one that the witness saw. */
export async function explainAstray(load: LoadTwin, witness: Witness, upTo: number): Promise<Astray> {
  const seen = Array.from({ length: upTo + 1 }, (_, step) => step).filter((step) => witness.saw(step));
  const twin = await load();
  const step = seen.find((each) => witness.denies(each, frameAt(twin, each)));
  const redraws = new Witness(witness.findLine);
  const restless = redraws.watch(twin, () => restlessDraw(twin, witness));
  const suspect = likeliest(witness.suspects, step ?? upTo);
  // A rare chance may have come out the same this time, so a game that takes one is not blamed for its drawing.
  const isDraw = restless ? redraws.suspects.length === 0 : step === undefined && suspect?.source !== 'random';
  if (isDraw)
    return { cause: 'draw', step: step ?? (await firstUndrawn(load, witness, seen)) ?? upTo, place: restless?.place };
  return { cause: suspect?.source ?? 'outside', step: step ?? upTo, place: suspect?.place };
}

/**
 * After an edit: whether the game's place depends on a suspect, or on its drawing. `frame` is what the new code shows at `step`, and a
 * second copy must show the same.
 */
export async function doubtAfterEdit(
  load: LoadTwin,
  witness: Witness,
  step: number,
  frame: Surface,
): Promise<Astray | undefined> {
  const suspect = likeliest(witness.suspects.concat(witness.firstTimer ?? []), Infinity);
  if (suspect && suspect.source !== 'clock') return { cause: suspect.source, place: suspect.place };
  const print = fingerprint(frame, step);
  const twin = await load();
  const isSame = print === fingerprint(frameAt(twin, step), step);
  return suspect && !isSame ? { cause: suspect.source, place: suspect.place } : restlessDraw(twin, witness);
}
