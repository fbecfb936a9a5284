import { Surface } from 'calque';
import { postcard } from '../art.ts';
import type { Lesson } from '../lesson.ts';
import { magnified } from './pictures.ts';

export default {
  title: { en: 'Pixels and screens', fr: 'Pixels et écrans' },
  summary: {
    en: 'Look at a screen so closely that the picture falls apart.',
    fr: 'Regardez un écran de si près que l’image se décompose.',
  },
  picture() {
    const picture = new Surface(320, 180);
    const part = { x: 27, y: 7, width: 32, height: 18 };
    picture.blit(magnified(postcard(), part, 10, false), 0, 0);
    picture.withClip(130, 0, 190, 180, () => picture.blit(magnified(postcard(), part, 10, true), 0, 0));
    return picture;
  },
  questions: {
    en: [
      [
        'Show the sub-pixels, and put the magnifier on the sun. Where is the yellow lamp?',
        'There is none. The red and green lamps are at nearly full power, and the eye blends them into yellow.',
      ],
      [
        '4K is twice as wide as Full HD. How much more memory does a picture take?',
        'Four times as much, since it is twice as tall too: 33.2 MB against 8.3 MB.',
      ],
      [
        'From how far do the pixels of a 24-inch Full HD screen vanish?',
        'From about 95 cm. The screen has 92 pixels per inch, which is all that the eye resolves from there.',
      ],
    ],
    fr: [
      [
        'Montrez les sous-pixels et placez la loupe sur le soleil. Où est la lampe jaune ?',
        'Il n’y en a pas. Les lampes rouge et verte brillent presque au maximum, et l’œil les confond en un jaune.',
      ],
      [
        'Un écran 4K est deux fois plus large qu’un écran Full HD. Par combien la mémoire est-elle multipliée ?',
        'Par quatre, car il est aussi deux fois plus haut : 33,2 Mo contre 8,3 Mo.',
      ],
      [
        'À quelle distance ne distingue-t-on plus les pixels d’un écran Full HD de 24 pouces ?',
        'À partir de 95 cm environ. L’écran a 92 pixels par pouce, et l’œil n’en sépare pas davantage à cette distance.',
      ],
    ],
  },
  exercises: ['straight-lines', 'rectangles'],
  load: () => import('./page.ts'),
} satisfies Lesson;
