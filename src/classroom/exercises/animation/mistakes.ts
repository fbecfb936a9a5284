import type { Attempt } from '../../grading/exercise.ts';
import type { Outcome } from '../../grading/grade.ts';
import type { Advice } from '../../grading/wording.ts';
import type { Screen } from './screen.ts';

/** @internal Acts out a case, frame by frame, as an answer would that makes the mistakes for which `has` is true. */
export type Rehearsal<Input, Name> = (input: Input, has: (mistake: Name) => boolean) => Iterable<Screen>;

function isNear(first: number, second: number, tolerance: number): boolean {
  const apart = (shift: number) => Math.abs(((first >> shift) & 255) - ((second >> shift) & 255));
  return first === second || Math.max(apart(16), apart(8), apart(0)) <= tolerance;
}

const SKIPS_BLACK: Advice = {
  en: 'Black pixels are missing. Black is a colour, but its number is 0, which a condition takes for false. Skip a pixel only if it is `null`.',
  fr: 'Il manque les pixels noirs. Le noir est une couleur, mais il vaut 0, ce qu’une condition prend pour faux. Ne sautez un pixel que s’il vaut `null`.',
  python: {
    en: 'Black pixels are missing. Black is a colour, but its number is 0, which a condition takes for false. Skip a pixel only if it `is None`.',
    fr: 'Il manque les pixels noirs. Le noir est une couleur, mais il vaut 0, ce qu’une condition prend pour faux. Ne sautez un pixel que s’il vaut `None`.',
  },
};

/** @internal Whether an outcome has exactly these frames, but perhaps where they are of the colour `ignored`. */
export function shows({ frames }: Outcome, screens: Iterable<Screen>, tolerance = 0, ignored?: number): boolean {
  let count = 0;
  for (const { pixels } of screens) {
    const frame = frames[count++];
    if (
      !frame?.pixels.every((color, index) => pixels[index] === ignored || isNear(color, pixels[index] ?? 0, tolerance))
    )
      return false;
  }
  return count === frames.length;
}

/**
 * @internal
 * Makes a `diagnose` that names a mistake only on evidence: acted out, alone or with one other, it must give the very
 * frames of the simplest failed case, and spoil no case that passed. The one that explains most failures wins.
 * Black pixels are judged apart, since an answer may skip them on top of any other mistake.
 */
export function recognizing<Input, Name extends string>(
  mistakes: Record<Name, Advice>,
  rehearse: Rehearsal<Input, NoInfer<Name>>,
  tolerance = 0,
) {
  const names = Object.keys(mistakes) as Name[];
  return (
    first: Attempt<Input>,
    { failed, passed }: { failed: Attempt<Input>[]; passed: Attempt<Input>[] },
  ): Advice | undefined => {
    const gives = (suspects: Name[], input: Input, outcome: Outcome) =>
      shows(
        outcome,
        rehearse(input, (name) => suspects.includes(name)),
        tolerance,
        0x000000,
      );
    const likeliest = (candidates: Name[][]) =>
      candidates
        .filter((suspects) => gives(suspects, first.input, first.yours))
        .filter((suspects) => passed.every(({ input, expected }) => gives(suspects, input, expected)))
        .map((suspects) => ({
          suspects,
          score: failed.filter((each) => gives(suspects, each.input, each.yours)).length,
        }))
        .sort((a, b) => b.score - a.score)[0]?.suspects;
    // Frames that are right show no mistake, whatever else failed the case.
    if (
      shows(
        first.yours,
        rehearse(first.input, () => false),
        tolerance,
      )
    )
      return undefined;
    if (gives([], first.input, first.yours)) return SKIPS_BLACK;
    const found =
      likeliest(names.map((name) => [name])) ??
      likeliest(names.flatMap((name, index) => names.slice(index + 1).map((other) => [name, other])));
    return found && mistakes[found[0]];
  };
}

/** @internal */
export const DRAWS_TRANSPARENT: Advice = {
  en: 'Transparent pixels are drawn: they show here in magenta. Skip a pixel whose colour is `null`.',
  fr: 'Les pixels transparents sont dessinés : ils apparaissent ici en magenta. Sautez tout pixel dont la couleur vaut `null`.',
  python: {
    en: 'Transparent pixels are drawn: they show here in magenta. Skip a pixel whose colour is `None`.',
    fr: 'Les pixels transparents sont dessinés : ils apparaissent ici en magenta. Sautez tout pixel dont la couleur vaut `None`.',
  },
};
