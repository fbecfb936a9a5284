import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    introduction:
      'Paint spreads from the *seed* S to every pixel of the same colour that it can reach. Draw or rub out walls on the grid.',
    queueTitle: 'Why a queue?',
    queue:
      'A function that calls itself for each neighbour is shorter, but a large region overflows the call stack. A *queue* keeps the waiting pixels in ordinary memory: first in, first out. Its peak length is the memory that the fill needs.',
    runsTitle: 'A run at a time',
    runs: 'The scan fill paints a whole *run*, from wall to wall, then queues just one pixel of each run above and below. The region is the same, and the queue is far shorter.',
  },
  fr: {
    introduction:
      'Depuis le *germe* G, on peint tous les pixels de même couleur que l’on peut atteindre. Dessinez ou effacez des murs sur la grille.',
    queueTitle: 'Pourquoi une file ?',
    queue:
      'Une fonction qui s’appelle elle-même sur chaque voisin est plus courte, mais une grande région fait déborder la pile d’appels. Une *file* garde les pixels en attente dans la mémoire ordinaire : premier entré, premier sorti. Sa longueur maximale mesure la mémoire nécessaire.',
    runsTitle: 'Une plage à la fois',
    runs: 'Le remplissage par balayage peint toute une *plage*, d’un mur à l’autre, puis n’enfile qu’un pixel par plage voisine. La région est la même, et la file bien plus courte.',
  },
});
