import { unpackColor } from '../../color/channels.ts';
import type { Random } from '../../math/random.ts';
import type { Attempt } from '../grading/exercise.ts';
import type { Outcome } from '../grading/grade.ts';
import type { Advice } from '../grading/wording.ts';

/** @internal Red, green and blue, from 0 to 255. */
export type Rgb = readonly number[];

/** @internal Whether the failed and the passed cases, simplest first, show a mistake. */
export type Symptom<Input> = (failed: Attempt<Input>[], passed: Attempt<Input>[]) => boolean;

/** @internal A `diagnose` that names the first of the mistakes to show. */
export function likelyMistake<Input>(mistakes: (Advice & { when: Symptom<Input> })[]) {
  return (_: Attempt<Input>, { failed, passed }: { failed: Attempt<Input>[]; passed: Attempt<Input>[] }) => {
    const found = mistakes.find(({ when }) => when(failed, passed));
    return found && { en: found.en, fr: found.fr, python: found.python };
  };
}

/** @internal Seen in the three simplest failures: one may be a coincidence, and later ones may add a second mistake. */
export function early<Input>(test: (attempt: Attempt<Input>) => boolean): Symptom<Input> {
  return (failed) => failed.slice(0, 3).every(test);
}

/** @internal Every failure is of one kind of case, and the other kinds pass. */
export function only<Input>(isOfKind: (input: Input) => boolean): Symptom<Input> {
  return (failed, passed) =>
    failed.every(({ input }) => isOfKind(input)) && passed.some(({ input }) => !isOfKind(input));
}

/** @internal The colour number of a pixel of the finished grid, or undefined if it is clear or off the grid. */
export function pixelAt({ frames: [frame] }: Outcome, x: number, y: number): number | undefined {
  if (!frame || x < 0 || y < 0 || x >= frame.width || y >= frame.height) return undefined;
  const color = frame.pixels[y * frame.width + x];
  return color >>> 24 === 255 ? undefined : color;
}

/** @internal */
export function isDrawn(outcome: Outcome, x: number, y: number): boolean {
  return pixelAt(outcome, x, y) !== undefined;
}

/** @internal Whether a test holds all over the grid. */
export function everyPixel({ frames: [frame] }: Outcome, test: (x: number, y: number) => boolean): boolean {
  return frame?.pixels.every((_, at) => test(at % frame.width, Math.floor(at / frame.width))) ?? false;
}

/** @internal The answer draws something, and it is exactly the shape that a mistake would give. */
export function draws<Input>(shape: (x: number, y: number, attempt: Attempt<Input>) => boolean): Symptom<Input> {
  return (failed) =>
    failed.slice(0, 3).some(({ yours }) => yours.plots > 0) &&
    failed
      .slice(0, 3)
      .every((each) => everyPixel(each.yours, (x, y) => isDrawn(each.yours, x, y) === shape(x, y, each)));
}

/** @internal The answer paints the colours that a mistake would give, wherever `colorAt` has one. */
export function paints<Input>(colorAt: (x: number, y: number, input: Input) => Rgb | undefined, tolerance = 1) {
  return early<Input>(({ input, yours }) =>
    everyPixel(yours, (x, y) => {
      const [wanted, found] = [colorAt(x, y, input), pixelAt(yours, x, y)];
      if (!wanted) return true;
      if (found === undefined) return false;
      const { r, g, b } = unpackColor(found);
      return [r, g, b].every((channel, index) => Math.abs(channel - Math.round(wanted[index])) <= tolerance);
    }),
  );
}

/** @internal The right picture, mirrored in the diagonal. */
export function swappedAxes<Input>() {
  return {
    when: draws<Input>((x, y, { expected }) => isDrawn(expected, y, x)),
    en: 'x and y are swapped. In `plot(x, y)`, the column comes first, then the row.',
    fr: 'x et y sont inversés. Dans `plot(x, y)`, la colonne vient en premier, puis la ligne.',
  };
}

/** @internal The right picture, round (0, 0) instead of its centre. */
export function forgottenCenter<Input extends { cx: number; cy: number }>() {
  return {
    when: draws<Input>((x, y, { input, expected }) => isDrawn(expected, x + input.cx, y + input.cy)),
    en: 'Your shape is centred on (0, 0). Add cx to each x, and cy to each y.',
    fr: 'Votre figure est centrée en (0, 0). Ajoutez cx à chaque x, et cy à chaque y.',
  };
}

/** @internal The colour a fraction `t` of the way from one to another. */
export function fade(from: Rgb, to: Rgb, t: number): Rgb {
  return from.map((channel, index) => channel + (to[index] - channel) * t);
}

/** @internal */
export function randomRgb(random: Random): Rgb {
  return [random.integer(0, 255), random.integer(0, 255), random.integer(0, 255)];
}
