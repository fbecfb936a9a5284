import { AMBER, BLUE, DARK, thumbnail } from '../../stepper/thumbnail.ts';
import type { Lesson } from '../lesson.ts';

export default {
  title: { en: 'Filling a region', fr: 'Remplir une région' },
  summary: {
    en: 'How the paint bucket finds its way round the walls.',
    fr: 'Comment le pot de peinture contourne les murs.',
  },
  picture: () =>
    thumbnail((pixels) => {
      pixels.withClip(2, 2, 16, 7, () => {
        for (const [reach, color] of [
          [5, AMBER],
          [4, BLUE],
        ] as const) {
          for (let y = -reach; y <= reach; y++)
            pixels.horizontalLine(6 - reach + Math.abs(y), 6 + reach - Math.abs(y), 5 + y, color);
        }
      });
      pixels.rect(1, 1, 18, 9, DARK);
      pixels.line(13, 1, 13, 6, DARK);
    }),
  questions: {
    en: [
      [
        'Choose “No walls”, and compare the two fills. How long does each queue get?',
        '113 entries for the flood fill, and 2 for the scan fill. They paint the same 247 pixels.',
      ],
      [
        'The circle’s pixels often touch only at a corner. Why does the paint not leak?',
        'It moves only left, right, up and down. With eight neighbours it would slip through those corners.',
      ],
      [
        'What would this pseudocode do if the new colour were the old one?',
        'It would never end, since a painted pixel would still look unpainted. Check for that first, or remember the pixels already seen.',
      ],
    ],
    fr: [
      [
        'Choisissez « Sans murs » et comparez les deux remplissages. Quelle longueur chaque file atteint-elle ?',
        '113 éléments par diffusion, contre 2 par balayage, pour les mêmes 247 pixels.',
      ],
      [
        'Les pixels du cercle ne se touchent souvent que par un coin. Pourquoi la couleur ne fuit-elle pas ?',
        'Elle ne se déplace qu’à l’horizontale et à la verticale. Avec huit voisins, elle passerait par ces coins.',
      ],
      [
        'Que ferait ce pseudo-code si la nouvelle couleur était l’ancienne ?',
        'Il ne s’arrêterait jamais : un pixel peint semblerait toujours à peindre. Il faut écarter ce cas d’emblée, ou mémoriser les pixels déjà vus.',
      ],
    ],
  },
  exercises: ['flood-fill', 'scan-fill'],
  load: () => import('./page.ts'),
} satisfies Lesson;
