import { sin } from 'calque';
import type { Lesson } from '../lesson.ts';
import { Flight } from './flight.ts';

export default {
  title: { en: 'Blit and erase', fr: 'Afficher, effacer' },
  summary: {
    en: 'Nothing on a screen ever moves. Here is how it seems to.',
    fr: 'Rien ne bouge jamais sur un écran. Voici d’où vient l’illusion.',
  },
  picture() {
    const flight = new Flight();
    for (let x = 8; x <= 56; x += 4) flight.flyTo({ x, y: 16 - 10 * sin((x - 8) / 11) }, 'none');
    return flight.screen;
  },
  questions: {
    en: [
      [
        'On the row, what would happen if `p` changed before the erasing?',
        'The new cell would be erased, though it is empty, and the old one would stay lit. That leaves the same trail as no erasing at all.',
      ],
      [
        'Painting black was enough on the row. Why not for the balloon?',
        'The row’s background is plain. The balloon overwrites the landscape, and the only way to get those pixels back is from a copy.',
      ],
      [
        'Why not copy the whole background at every frame?',
        'That works, and a scrolling game has to. But here it would copy 96 × 54 = 5,184 pixels where 13 × 18 = 234 will do: 22 times as many.',
      ],
    ],
    fr: [
      [
        'Sur la rangée, que se passerait-il si `p` changeait avant l’effacement ?',
        'On effacerait la nouvelle case, déjà vide, et l’ancienne resterait allumée : la même traînée que sans effacement.',
      ],
      [
        'Sur la rangée, il suffisait de peindre en noir. Pourquoi pas pour la montgolfière ?',
        'Le fond de la rangée est uni. La montgolfière écrase le paysage, et seule une copie permet de retrouver ces pixels.',
      ],
      [
        'Pourquoi ne pas recopier tout le fond à chaque image ?',
        'Cela fonctionne, et un jeu à défilement y est obligé. Mais on copierait ici 96 × 54 = 5 184 pixels là où 13 × 18 = 234 suffisent : 22 fois plus.',
      ],
    ],
  },
  exercises: ['move', 'blit', 'erase'],
  load: () => import('./page.ts'),
} satisfies Lesson;
