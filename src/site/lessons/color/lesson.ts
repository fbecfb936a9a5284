import type { Lesson } from '../lesson.ts';
import { spotlights } from './pictures.ts';

export default {
  title: { en: 'Colour', fr: 'La couleur' },
  summary: {
    en: 'Three lights make sixteen million colours.',
    fr: 'Trois lumières suffisent pour seize millions de couleurs.',
  },
  picture: () => spotlights({ r: 255, g: 255, b: 255 }, 320, 180),
  questions: {
    en: [
      [
        'Make orange with the three lights, then turn it into brown with a single slider.',
        'Orange is about `(255, 128, 0)`. Halve its value: brown is only a dark orange.',
      ],
      [
        'What do all the greys have in common, in RGB and in HSV?',
        'Their three channels are equal. Their saturation is 0, so the hue makes no difference.',
      ],
      [
        'Which two inks print a pure green? What would that green look like under a red lamp?',
        'Cyan and yellow, which take away red and blue. Under a red lamp it looks black, because the cyan absorbs the only light there is.',
      ],
      [
        'Mix pure red and pure green with α = β = 0.5, then with α = β = 1. Why do the results differ?',
        'The first is their average, the olive `(128, 128, 0)`. The second adds both lights in full, and gives the yellow `(255, 255, 0)`.',
      ],
    ],
    fr: [
      [
        'Obtenez de l’orange avec les trois lumières, puis changez-le en marron avec un seul curseur.',
        'L’orange vaut environ `(255, 128, 0)`. Divisez sa valeur par deux : le marron n’est qu’un orange sombre.',
      ],
      [
        'Qu’ont en commun tous les gris, en RVB et en TSV ?',
        'Leurs trois composantes sont égales. Leur saturation est nulle : la teinte n’a donc aucun effet.',
      ],
      [
        'Quelles sont les deux encres qui donnent un vert pur ? De quelle couleur paraît-il sous une lampe rouge ?',
        'Le cyan et le jaune, qui retirent le rouge et le bleu. Sous une lampe rouge, il paraît noir : le cyan absorbe la seule lumière présente.',
      ],
      [
        'Mélangez un rouge pur et un vert pur avec α = β = 0,5, puis avec α = β = 1. Pourquoi les résultats diffèrent-ils ?',
        'Le premier est leur moyenne, le vert olive `(128, 128, 0)`. Le second additionne les deux lumières et donne le jaune `(255, 255, 0)`.',
      ],
    ],
  },
  exercises: ['negative', 'grey', 'mix', 'linear-gradient', 'lights', 'mix-disk', 'radial-gradient'],
  load: () => import('./page.ts'),
} satisfies Lesson;
