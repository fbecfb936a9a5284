import { translations } from '../../shell/language.ts';

export const runText = translations({
  en: {
    inLink: (step: number) => `Include the run, to open at step ${step}`,
    privacy: 'The run holds what was pressed and typed, and the game’s saves.',
    tooLargeToLink: 'With this run, the link would be too long. Use “Download project”, then “Download with the run”.',
    inZip: 'Download with the run',
    opened: (step: number, hasMore: boolean) =>
      `This project came with a run, which is paused at step ${step}.${hasMore ? ' “One step forward” shows what happened next.' : ''}`,
    problems: {
      damaged: 'The run that came with this project is damaged, so the game starts from the beginning.',
      newer: 'The run that came with this project is from a later version of the studio. Reload the page to update it.',
      'too-long': 'The run that came with this project is longer than an hour, so the game starts from the beginning.',
    },
  },
  fr: {
    inLink: (step) => `Inclure la partie, pour l’ouvrir au pas ${step}`,
    privacy: 'La partie contient les touches pressées, le texte saisi et les sauvegardes du jeu.',
    tooLargeToLink:
      'Avec cette partie, le lien serait trop long. Utilisez « Télécharger le projet », puis « Télécharger avec la partie ».',
    inZip: 'Télécharger avec la partie',
    opened: (step, hasMore) =>
      `Ce projet contient une partie, en pause au pas ${step}.${hasMore ? ' « Avancer d’un pas » montre la suite.' : ''}`,
    problems: {
      damaged: 'La partie jointe à ce projet est endommagée : le jeu commence au début.',
      newer:
        'La partie jointe à ce projet vient d’une version plus récente du studio. Rechargez la page pour la mettre à jour.',
      'too-long': 'La partie jointe à ce projet dure plus d’une heure : le jeu commence au début.',
    },
  },
});
