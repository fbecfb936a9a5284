import { Surface } from 'calque';
import type { Lesson } from '../lesson.ts';
import { ORDERS, skyline, village } from './village.ts';

export default {
  title: { en: '2.5D: the isometric view', fr: 'La 2,5D : la vue isométrique' },
  summary: {
    en: 'Build a village out of diamonds, and draw it in the right order.',
    fr: 'Bâtissez un village en losanges, et dessinez-le dans le bon ordre.',
  },
  picture() {
    const picture = new Surface(352, 198);
    picture.blit(skyline(village().sort(ORDERS.farFirst)), -32, -28);
    return picture;
  },
  questions: {
    en: [
      [
        'Add 1 to both the column and the row. Where does the cell go on the screen?',
        'Straight down by 24 pixels: `column − row` is unchanged, and `column + row` grows by 2.',
      ],
      [
        'Two towers have the same `column + row`. Which must be drawn first?',
        'Either. They stand side by side on the screen, so neither hides the other.',
      ],
      [
        'Why “2.5D”? What would a true 3D view do to the far towers?',
        'It would make them smaller. Here nothing shrinks with distance, so one flat picture serves anywhere on the map.',
      ],
    ],
    fr: [
      [
        'Ajoutez 1 à la colonne et à la ligne. Où va la case sur l’écran ?',
        'Elle descend tout droit de 24 pixels : `colonne − ligne` ne change pas, et `colonne + ligne` augmente de 2.',
      ],
      [
        'Deux tours ont la même somme `colonne + ligne`. Laquelle faut-il dessiner d’abord ?',
        'Peu importe. Elles sont côte à côte sur l’écran, et aucune ne cache l’autre.',
      ],
      [
        'Pourquoi parle-t-on de « 2,5D » ? Que deviendraient les tours lointaines dans une vraie perspective ?',
        'Elles seraient plus petites. Ici, rien ne rétrécit avec la distance : une même image plate sert partout sur la carte.',
      ],
    ],
  },
  exercises: ['isometric-order'],
  load: () => import('./page.ts'),
} satisfies Lesson;
