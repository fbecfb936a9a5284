import { AMBER, BLUE, thumbnail } from '../../stepper/thumbnail.ts';
import type { Lesson } from '../lesson.ts';

export default {
  title: { en: 'Circles', fr: 'Tracer un cercle' },
  summary: {
    en: 'Compute one eighth, and mirror the rest.',
    fr: 'Calculez un huitième du cercle : la symétrie fait le reste.',
  },
  picture: () =>
    thumbnail((pixels) => {
      pixels.circle(10, 5, 4, BLUE);
      pixels.withClip(10, 0, 4, 3, () => pixels.circle(10, 5, 4, AMBER));
      pixels.setPixel(10, 5, AMBER);
    }),
  questions: {
    en: [
      [
        'Work out `d` on paper for a radius of 3. How many pixels has the circle?',
        '`d` is tested at −3, 3 and 5, for (0, 3), (1, 3) and (2, 2). They give 4 + 8 + 4 = 16 pixels.',
      ],
      [
        'Why do some turns of the loop plot four pixels, not eight?',
        'On an axis or a diagonal, a pixel is its own mirror image. Plotting it twice would darken a translucent circle.',
      ],
      [
        'Choose “Two errors, y > x”. Which radii from 1 to 8 lose pixels?',
        '3, 4, 6 and 7, which have a pixel exactly on the diagonal. One successful try does not prove a program right.',
      ],
    ],
    fr: [
      [
        'Calculez `d` à la main pour un rayon de 3. Combien de pixels compte le cercle ?',
        'On teste `d` = −3, 3 puis 5, en (0 ; 3), (1 ; 3) et (2 ; 2). Cela donne 4 + 8 + 4 = 16 pixels.',
      ],
      [
        'Pourquoi certains tours de boucle allument-ils quatre pixels, et non huit ?',
        'Sur un axe ou une diagonale, un pixel est son propre symétrique. L’allumer deux fois assombrirait un cercle translucide.',
      ],
      [
        'Choisissez « Deux erreurs, y > x ». Quels rayons de 1 à 8 perdent des pixels ?',
        '3, 4, 6 et 7, qui ont un pixel exactement sur la diagonale. Un essai réussi ne prouve pas qu’un programme est juste.',
      ],
    ],
  },
  exercises: ['disk', 'circle'],
  load: () => import('./page.ts'),
} satisfies Lesson;
