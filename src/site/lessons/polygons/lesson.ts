import { AMBER, BLUE, thumbnail } from '../../stepper/thumbnail.ts';
import type { Lesson } from '../lesson.ts';

export default {
  title: { en: 'Triangles and polygons', fr: 'Triangles et polygones' },
  summary: {
    en: 'Sweep a line across the shape, and fill between the crossings.',
    fr: 'Balayez la figure, et remplissez entre les intersections.',
  },
  picture: () =>
    thumbnail(
      (pixels) => {
        const corners = [
          [2, 1],
          [9, 4],
          [17, 1],
          [15, 10],
          [5, 9],
        ];
        pixels.withClip(0, 0, 20, 7, () => pixels.fillPolygon(corners, AMBER));
        pixels.withClip(0, 0, 20, 6, () => pixels.fillPolygon(corners, BLUE));
      },
      [
        [2, 1],
        [9, 4],
        [17, 1],
        [15, 10],
        [5, 9],
      ],
    ),
  questions: {
    en: [
      [
        'The rectangle goes from (4, 3) to (14, 9). How many pixels does it fill?',
        '10 × 6 = 60, exactly its area. Column 14 and row 9 are left for its neighbours.',
      ],
      [
        'In “Special cases”, stop at row 6. What if both edges at E counted?',
        'There would be five crossings. One would have no partner, and the row could not be filled in pairs.',
      ],
      [
        'Is the middle of the star inside it?',
        'That depends on the rule. Two edges are crossed to get there, so even-odd says no. They run the same way, so non-zero says yes.',
      ],
    ],
    fr: [
      [
        'Le rectangle va de (4 ; 3) à (14 ; 9). Combien de pixels remplit-il ?',
        '10 × 6 = 60, exactement son aire. La colonne 14 et la ligne 9 sont laissées à ses voisins.',
      ],
      [
        'Dans « Cas particuliers », arrêtez-vous à la ligne 6. Et si les deux arêtes comptaient en E ?',
        'Il y aurait cinq intersections. L’une resterait seule, et l’on ne pourrait plus les prendre deux par deux.',
      ],
      [
        'Le centre de l’étoile est-il à l’intérieur ?',
        'Cela dépend de la règle. On y arrive en franchissant deux arêtes : la règle pair-impair dit non. Elles sont de même sens : l’enroulement non nul dit oui.',
      ],
    ],
  },
  exercises: ['triangle', 'polygon'],
  load: () => import('./page.ts'),
} satisfies Lesson;
