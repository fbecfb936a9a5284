import { BLUE, thumbnail } from '../../stepper/thumbnail.ts';
import type { Lesson } from '../lesson.ts';

export default {
  title: { en: 'Lines', fr: 'Tracer un segment' },
  summary: {
    en: 'From y = a·x + b to Bresenham, one pixel at a time.',
    fr: 'De y = a·x + b à Bresenham, pixel par pixel.',
  },
  picture: () =>
    thumbnail(
      (pixels) => pixels.line(2, 9, 17, 2, BLUE),
      [
        [2, 9],
        [17, 2],
      ],
    ),
  questions: {
    en: [
      [
        'Choose the naive line, and drag B to (3, 8). What goes wrong?',
        'It plots one pixel in each column: 4 pixels, where 9 rows need one. The other algorithms walk along the longer axis.',
      ],
      [
        'Work out Bresenham’s `d` on paper, from (0, 0) to (8, 5). Then check it step by step.',
        'With p = 10 and m = −6, `d` is tested at 2, −4, 6, 0, −6, 4, −2 and 8. So j is 0, 1, 1, 2, 3, 3, 4, 4, 5.',
      ],
      [
        'From (0, 0) to (8, 3), Bresenham and the midpoint line do not choose the same pixels. Which is right?',
        'Both. At x = 4 the true y is 1.5, as near to 1 as to 2. Give them the same rule for ties, and they agree.',
      ],
    ],
    fr: [
      [
        'Choisissez l’algorithme naïf et placez B en (3 ; 8). Que se passe-t-il ?',
        'Il allume un pixel par colonne, soit 4 pixels pour 9 lignes. Les autres algorithmes parcourent l’axe le plus long.',
      ],
      [
        'Calculez à la main les valeurs de `d` de (0 ; 0) à (8 ; 5), puis vérifiez pas à pas.',
        'Avec p = 10 et m = −6, on teste `d` = 2, −4, 6, 0, −6, 4, −2 puis 8. Donc j vaut 0, 1, 1, 2, 3, 3, 4, 4, 5.',
      ],
      [
        'De (0 ; 0) à (8 ; 3), Bresenham et le point milieu ne choisissent pas les mêmes pixels. Lequel a raison ?',
        'Les deux. En x = 4, y vaut 1,5 : aussi près de 1 que de 2. Imposez-leur la même règle en cas d’égalité, et ils coïncident.',
      ],
    ],
  },
  exercises: ['line', 'spokes', 'bresenham', 'bresenham-octants'],
  load: () => import('./page.ts'),
} satisfies Lesson;
