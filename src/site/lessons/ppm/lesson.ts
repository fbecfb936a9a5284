import { decodePpm, Surface } from 'calque';
import { INK, PAPER } from '../art.ts';
import type { Lesson } from '../lesson.ts';
import { SAMPLES } from './samples.ts';

export default {
  title: { en: 'A picture in a text file', fr: 'Une image dans un fichier texte' },
  summary: {
    en: 'Type numbers, and watch them turn into a PPM picture.',
    fr: 'Tapez des nombres et regardez-les devenir une image PPM.',
  },
  picture() {
    const picture = new Surface(320, 180);
    picture.clear(PAPER);
    picture.text(SAMPLES.heart, 12, 9, INK, { lineHeight: 18 });
    picture.fillRect(148, 0, 172, 180, '#1c1c55');
    picture.blit(decodePpm(SAMPLES.heart), 166, 30, { scale: 20 });
    return picture;
  },
  questions: {
    en: [
      [
        'In the six pixels, change `3 2` to `2 3`, then to `6 1`. Why is the file still valid?',
        'It still holds six pixels. Only the header says where a row ends: line breaks count as spaces.',
      ],
      [
        'In the heart, change the maximum from `9` to `18`. What happens?',
        'Every channel is halved. Each number is a fraction of the maximum, so 9 now means half power.',
      ],
      [
        'How many numbers follow the header in a picture of 1920 × 1080?',
        '1920 × 1080 × 3 = 6,220,800. That is why everyday formats store bytes rather than digits, and compress them.',
      ],
    ],
    fr: [
      [
        'Dans les six pixels, remplacez `3 2` par `2 3`, puis par `6 1`. Pourquoi le fichier reste-t-il valide ?',
        'Il contient toujours six pixels. Seul l’en-tête dit où finit une rangée : un retour à la ligne compte comme un espace.',
      ],
      [
        'Dans le cœur, faites passer le maximum de `9` à `18`. Que se passe-t-il ?',
        'Chaque composante est divisée par deux. Un nombre est une fraction du maximum : 9 désigne maintenant la mi-puissance.',
      ],
      [
        'Combien de nombres suivent l’en-tête d’une image de 1920 × 1080 ?',
        '1920 × 1080 × 3 = 6 220 800. C’est pourquoi les formats courants stockent des octets plutôt que des chiffres, et les compressent.',
      ],
    ],
  },
  exercises: ['ppm'],
  load: () => import('./page.ts'),
} satisfies Lesson;
