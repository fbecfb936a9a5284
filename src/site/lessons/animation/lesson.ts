import { Surface } from 'calque';
import type { Lesson } from '../lesson.ts';
import { bounceFrame } from './ball.ts';

export default {
  title: { en: 'Animation', fr: 'L’animation' },
  summary: {
    en: 'Holds, cycles and easing bring still drawings to life.',
    fr: 'Tenues, cycles et rythme donnent vie à des dessins immobiles.',
  },
  picture() {
    const picture = new Surface(284, 160);
    picture.blit(bounceFrame(28, 0.7, 28), -12, 0);
    return picture;
  },
  questions: {
    en: [
      [
        'A cycle has 8 poses, numbered from 0, and each is held for 3 frames. Which pose does frame 100 show? How long is one cycle at 24 frames a second?',
        '⌊100 / 3⌋ = 33, and 33 mod 8 = 1, so it shows pose 1. A cycle has 8 × 3 = 24 frames, which is one second.',
      ],
      [
        'Which advance keeps the walker’s foot from sliding? Does it depend on the hold?',
        '8 pixels, because the foot goes back by 8 pixels from one drawing to the next. The hold changes the speed of the walk, but not the length of a step.',
      ],
      [
        'A game moves its hero by 2 pixels a frame, and was made at 30 frames a second. What happens at 60? How would you mend it?',
        'The hero goes twice as fast: 120 pixels a second. Move by `60 × dt`, which is 2 pixels at 30 frames a second, and 1 pixel at 60.',
      ],
      [
        'A ball goes from x = 100 to x = 300 with the easing t². Where is it when half of the time has gone?',
        'At 100 + 200 × 0.5² = 150. It has gone only a quarter of the way, like a stone that falls.',
      ],
      [
        'A ball is 24 pixels wide and 24 high. It squashes to a height of 16. How wide should it be?',
        '36 pixels, since 36 × 16 = 24 × 24. Its height is multiplied by 2/3, so its width is divided by 2/3.',
      ],
    ],
    fr: [
      [
        'Un cycle compte 8 poses, numérotées à partir de 0 et tenues 3 images chacune. Quelle pose montre l’image 100 ? Combien dure un cycle à 24 images par seconde ?',
        '⌊100 / 3⌋ = 33 et 33 mod 8 = 1 : c’est la pose 1. Un cycle compte 8 × 3 = 24 images, soit une seconde.',
      ],
      [
        'Quelle avancée empêche le pied du personnage de glisser ? Dépend-elle de la tenue ?',
        '8 pixels, car le pied recule de 8 pixels d’un dessin au suivant. La tenue change la vitesse de la marche, mais pas la longueur d’un pas.',
      ],
      [
        'Un jeu conçu à 30 images par seconde déplace son héros de 2 pixels par image. Que se passe-t-il à 60 ? Comment le corriger ?',
        'Le héros va deux fois plus vite : 120 pixels par seconde. Il faut avancer de `60 × dt`, soit 2 pixels à 30 images par seconde, et 1 pixel à 60.',
      ],
      [
        'Une balle va de x = 100 à x = 300 avec l’adoucissement t². Où est-elle à la moitié du temps ?',
        'En 100 + 200 × 0,5² = 150. Elle n’a fait que le quart du chemin, comme une pierre qui tombe.',
      ],
      [
        'Une balle mesure 24 pixels de large et 24 de haut. Elle s’écrase jusqu’à 16 pixels de haut. Quelle doit être sa largeur ?',
        '36 pixels, car 36 × 16 = 24 × 24. Sa hauteur est multipliée par 2/3, donc sa largeur est divisée par 2/3.',
      ],
    ],
  },
  exercises: ['bounce', 'walk-cycle', 'frame-rate', 'easing', 'onion-skin', 'arm'],
  load: () => import('./page.ts'),
} satisfies Lesson;
