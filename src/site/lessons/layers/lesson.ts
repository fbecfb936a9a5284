import { Surface } from 'calque';
import type { Lesson } from '../lesson.ts';
import { HEIGHT, paintSheets, stack, throughHaze, WIDTH } from './sheets.ts';

export default {
  title: { en: 'Layers, parallax and haze', fr: 'Calques, parallaxe et brume' },
  summary: {
    en: 'Five flat sheets, and two tricks that put miles between them.',
    fr: 'Cinq feuilles plates, et deux astuces pour creuser la distance.',
  },
  picture() {
    const picture = new Surface(WIDTH, HEIGHT);
    stack(picture, throughHaze(paintSheets(), 0.85), () => 0, 0.7);
    return picture;
  },
  questions: {
    en: [
      [
        'Set the haze to 0 and pause. Can you tell how far away each ridge is? Now play.',
        'Paused, they look flat and close together, since they share one green. Moving, their outlines slide past each other: parallax alone still gives depth.',
      ],
      [
        'The camera moves 200 pixels. How far does the forest slide, at depth 0.4? And the sun?',
        '200 × (1 − 0.4) = 120 pixels, the other way. The sun is at depth 1 and stays put, just as the moon seems to follow a car.',
      ],
      [
        'What would a layer that slides faster than the meadow look like?',
        'It would seem nearer than the meadow, like branches brushing past the camera. It must then be drawn last.',
      ],
    ],
    fr: [
      [
        'Réglez la brume sur 0 et mettez en pause. Pouvez-vous dire à quelle distance se trouve chaque crête ? Relancez la lecture.',
        'À l’arrêt, elles semblent plates et collées les unes aux autres, car elles sont du même vert. En mouvement, leurs contours glissent les uns sur les autres : la parallaxe suffit à créer la profondeur.',
      ],
      [
        'La caméra avance de 200 pixels. De combien glisse la forêt, à la profondeur 0,4 ? Et le soleil ?',
        'De 200 × (1 − 0,4) = 120 pixels, en sens inverse. Le soleil, à la profondeur 1, reste en place, comme la lune qui semble suivre une voiture.',
      ],
      [
        'Quel effet ferait un calque qui glisse plus vite que la prairie ?',
        'Il semblerait plus proche qu’elle, comme des branches qui frôlent la caméra. Il faudrait alors le dessiner en dernier.',
      ],
    ],
  },
  exercises: ['parallax', 'haze', 'scene'],
  load: () => import('./page.ts'),
} satisfies Lesson;
