import { BLUE, thumbnail } from '../../stepper/thumbnail.ts';
import type { Lesson } from '../lesson.ts';

export default {
  title: { en: 'Anti-aliasing', fr: 'L’anticrénelage' },
  summary: {
    en: 'Share the colour between two pixels, and the stairs fade.',
    fr: 'Partagez la couleur entre deux pixels, et l’escalier s’estompe.',
  },
  picture: () =>
    thumbnail((pixels) => {
      pixels.line(1, 5, 18, 1, BLUE);
      pixels.smoothLine(1, 9, 18, 5, BLUE);
    }),
  questions: {
    en: [
      [
        'From (0, 0) to (8, 3), which pixels share column 3, and how?',
        'There y = 1.125. So (3, 1) takes 87.5% of the colour, and (3, 2) the other 12.5%.',
      ],
      [
        'Which lines does anti-aliasing leave unchanged?',
        'Horizontal, vertical and 45° ones. They pass through pixels’ centres only, so ℓ is always 0.',
      ],
      [
        'Why would a game use the supercover line to tell whether a guard can see you?',
        'An ordinary line can slip between two wall tiles that touch at a corner. The supercover line visits every tile on its way.',
      ],
    ],
    fr: [
      [
        'De (0 ; 0) à (8 ; 3), quels pixels se partagent la colonne 3, et dans quelles proportions ?',
        'On y trouve y = 1,125. Le pixel (3 ; 1) reçoit donc 87,5 % de la couleur, et (3 ; 2) les 12,5 % restants.',
      ],
      [
        'Quels segments l’anticrénelage laisse-t-il inchangés ?',
        'Les horizontaux, les verticaux et ceux à 45°. Ils ne passent que par des centres de pixels : ℓ y est toujours nul.',
      ],
      [
        'Pourquoi un jeu utiliserait-il la supercouverture pour savoir si un garde vous voit ?',
        'Un tracé ordinaire peut se faufiler entre deux murs qui se touchent par un coin. La supercouverture visite toutes les cases rencontrées.',
      ],
    ],
  },
  exercises: ['mix', 'smooth-line'],
  load: () => import('./page.ts'),
} satisfies Lesson;
