import { wrap } from '../../../basics/scalar.ts';
import type { Exercise } from '../../grading/exercise.ts';
import type { Bitmap } from './art.ts';
import { DRAWS_TRANSPARENT, shows } from './mistakes.ts';
import type { Screen } from './screen.ts';

/** @internal How a shift is made whole. */
export type Rounding = (shift: number) => number;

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
export function scrolled(layer: Bitmap, shift: number, has: Has, keepsSign = false) {
  const offset = has('still') ? 0 : has('backwards') ? -shift : shift;
  const [repeats, drawsAll] = [!has('noRepeat'), has('transparent')];
  return (x: number, y: number): number | null | undefined => {
    const column = keepsSign ? (x + offset) % layer.width : wrap(x + offset, layer.width);
    const color = layer.pixels[y * layer.width + (repeats ? column : x + offset)];
    return drawsAll ? color : (color ?? undefined);
  };
}

const halfDown: Rounding = (shift) => -Math.round(-shift);
const halfAway: Rounding = (shift) => Math.sign(shift) * Math.round(Math.abs(shift));
const halfEven: Rounding = (shift) => (Math.round(shift) % 2 === 0 ? Math.round(shift) : halfDown(shift));
const OTHER_ROUNDINGS: Rounding[] = [Math.floor, Math.ceil, Math.trunc, halfDown, halfAway, halfEven];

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
