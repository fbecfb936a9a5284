import { wrap } from '../../../basics/scalar.ts';
import type { Exercise } from '../../grading/exercise.ts';
import type { Advice } from '../../grading/wording.ts';
import type { Bitmap } from './art.ts';
import { DRAWS_TRANSPARENT, recognizing, shows } from './mistakes.ts';
import { alsoInPython, PICTURE_WORDS } from './reworded.ts';
import type { Screen } from './screen.ts';

/** @internal How a shift is made whole, for the column x of the screen. */
export type Rounding = (shift: number, x: number) => number;

/** @internal What goes wrong in any exercise that scrolls layers. */
export const SCROLLING_MISTAKES = {
  still: {
    en: 'The layers do not scroll. Add the layer’s shift to x when you read its pixels.',
    fr: 'Les calques ne défilent pas. Ajoutez le décalage du calque à x quand vous lisez ses pixels.',
  },
  transparent: DRAWS_TRANSPARENT,
  backwards: {
    en: 'The landscape scrolls the wrong way. When the camera goes right, read further right in the layer: add the shift.',
    fr: 'Le paysage défile dans le mauvais sens. Quand la caméra va vers la droite, lisez plus à droite dans le calque : ajoutez le décalage.',
  },
  together: {
    en: 'All the layers scroll at the same speed, so there is no depth. Each one has its own shift.',
    fr: 'Tous les calques défilent à la même vitesse : il n’y a donc pas de profondeur. Chacun a son propre décalage.',
  },
  noRepeat: {
    en: 'Past its right edge, a layer wraps onto the next row. Bring the column back into the layer with `% layer.width`.',
    fr: 'Au-delà de son bord droit, un calque déborde sur la ligne suivante. Ramenez la colonne dans le calque avec `% layer.width`.',
  },
  frontFirst: {
    en: 'The far layers hide the near ones. Draw them in the order of the array, from the back to the front.',
    fr: 'Les calques lointains cachent les plus proches. Dessinez-les dans l’ordre du tableau, de l’arrière vers l’avant.',
  },
};

type Has = (mistake: keyof typeof SCROLLING_MISTAKES) => boolean;

/** @internal The pixel of a layer that an answer with these mistakes draws at (x, y), or `undefined` for none. */
export function scrolled(layer: Bitmap, shift: number, round: Rounding, has: Has, keepsSign = false) {
  const direction = has('still') ? 0 : has('backwards') ? -1 : 1;
  const [repeats, drawsAll] = [!has('noRepeat'), has('transparent')];
  return (x: number, y: number): number | null | undefined => {
    const offset = direction * round(shift, x);
    const column = keepsSign ? (x + offset) % layer.width : wrap(x + offset, layer.width);
    const color = layer.pixels[y * layer.width + (repeats ? column : x + offset)];
    return drawsAll ? color : (color ?? undefined);
  };
}

const halfDown = (shift: number) => -Math.round(-shift);
const halfAway = (shift: number) => Math.sign(shift) * Math.round(Math.abs(shift));
/** @internal Python's `round`. */
export const halfEven = (shift: number) => (Math.round(shift) % 2 === 0 ? Math.round(shift) : halfDown(shift));
/** Python's `round(x + shift)` and `int(x + shift)` do not move every column alike, yet each is a fair rounding. */
const ofTheSum =
  (round: (column: number) => number): Rounding =>
  (shift, x) =>
    round(x + shift) - x;
const OTHER_ROUNDINGS: Rounding[] = [
  Math.floor,
  Math.ceil,
  Math.trunc,
  halfDown,
  halfAway,
  halfEven,
  ofTheSum(halfEven),
  ofTheSum(Math.trunc),
];

/** @internal The part of an exercise that lets a shift be rounded in any of the usual ways. */
export function anyRounding<Input extends object>(
  rehearse: (input: Input, has: () => boolean, round: Rounding) => Iterable<Screen>,
): Pick<Exercise<Input>, 'accept' | 'otherOutcomes'> {
  const rehearsals = (input: Input) => OTHER_ROUNDINGS.map((round) => rehearse(input, () => false, round));
  return {
    accept: ({ input, yours }, matches) => matches || rehearsals(input).some((screens) => shows(yours, screens)),
    otherOutcomes: ({ input, expected }) =>
      rehearsals(input).map((screens) => ({
        ...expected,
        frames: Array.from(screens, ({ pixels }, index) => ({
          ...expected.frames[index],
          pixels: pixels.map((color) => color ?? 0),
        })),
      })),
  };
}

/** @internal A `diagnose` that finds a mistake however the answer rounds: to the nearest, or as Python's `round` and `int` do. */
export function recognizingScrolling<Input, Name extends string>(
  mistakes: Record<Name, Advice>,
  rehearse: (input: Input, has: (mistake: NoInfer<Name>) => boolean, round: Rounding) => Iterable<Screen>,
) {
  const advice = alsoInPython(mistakes, PICTURE_WORDS);
  const recognizers = [Math.round, halfEven, Math.trunc].map((round) =>
    recognizing(advice, (input: Input, has) => rehearse(input, has, round)),
  );
  return (...evidence: Parameters<(typeof recognizers)[0]>) =>
    recognizers.reduce<Advice | undefined>((found, recognize) => found ?? recognize(...evidence), undefined);
}
