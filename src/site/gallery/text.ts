import { translations } from '../shell/language.ts';

export const text = translations({
  en: {
    title: 'Gallery',
    introduction: 'Each example is one short file, and the whole program. Open one to see it run beside its source.',
    bunnymark: 'For speed, see the bunnymark.',
    all: 'All examples',
    neighbors: 'Other examples',
    previous: 'Previous',
    next: 'Next',
    pause: 'Pause',
    play: 'Play',
    step: 'One step',
    restart: 'Restart',
    download: 'Download the source',
    edit: 'Open in the studio',
    source: 'Source code',
  },
  fr: {
    title: 'Galerie',
    introduction:
      'Chaque exemple est un programme complet, en un seul petit fichier. Ouvrez-en un pour le voir tourner à côté de son code.',
    bunnymark: 'Pour la vitesse, voyez le bunnymark.',
    all: 'Tous les exemples',
    neighbors: 'Autres exemples',
    previous: 'Précédent',
    next: 'Suivant',
    pause: 'Pause',
    play: 'Lecture',
    step: 'Un pas',
    restart: 'Recommencer',
    download: 'Télécharger le code',
    edit: 'Ouvrir dans le studio',
    source: 'Code source',
  },
});
