import { translations } from '../../shell/language.ts';

type About = [title: string, sentence: string, projectName: string];

/** A row for each template's folder, in the order of the home page. */
export const templates = translations<Record<string, About>>({
  en: {
    blank: ['Blank', 'A few lines of code. The rest is yours.', 'My project'],
    platformer: ['Platformer', 'Run, jump and collect coins in a level that you can paint.', 'My platformer'],
    'top-down': ['Top-down', 'Explore an island, seen from above, and find its gems.', 'My adventure'],
    cartoon: ['Cartoon', 'Two actors and a short story, told step by step.', 'My cartoon'],
  },
  fr: {
    blank: ['Projet vide', 'Quelques lignes de code. À vous de faire le reste.', 'Mon projet'],
    platformer: [
      'Jeu de plateformes',
      'Courez, sautez et ramassez des pièces dans un niveau à peindre.',
      'Mon jeu de plateformes',
    ],
    'top-down': ['Vue de dessus', 'Explorez une île vue du ciel, et trouvez ses joyaux.', 'Mon aventure'],
    cartoon: ['Dessin animé', 'Deux acteurs et une petite histoire, racontée pas à pas.', 'Mon dessin animé'],
  },
});
