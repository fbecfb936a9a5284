import { translations } from './language.ts';

export const text = translations({
  en: {
    skip: 'Skip to the content',
    navigation: 'Pages',
    notFound: 'There is no such page',
    notFoundDetail: 'The address may have been cut short or mistyped.',
    home: 'Go to the home page',
    failed: 'This page could not open',
    reload: 'Reload',
    missingFile: 'A part of the site did not load.',
    outdated: 'The site may have been updated since you opened it. Reload the page.',
    offline: 'You are offline. Connect again, then reload the page.',
    downloadFirst: 'Some of your work is not saved: download it first.',
    undoReset: 'Undo the reset',
    undoResetHint: 'Nothing is lost: each press brings back another version.',
  },
  fr: {
    skip: 'Aller au contenu',
    navigation: 'Pages',
    notFound: 'Cette page n’existe pas',
    notFoundDetail: 'L’adresse est peut-être incomplète ou mal saisie.',
    home: 'Aller à l’accueil',
    failed: 'Cette page n’a pas pu s’ouvrir',
    reload: 'Recharger',
    missingFile: 'Une partie du site ne s’est pas chargée.',
    outdated: 'Le site a peut-être été mis à jour depuis que vous l’avez ouvert. Rechargez la page.',
    offline: 'Vous êtes hors ligne. Reconnectez-vous, puis rechargez la page.',
    downloadFirst: 'Une partie de votre travail n’est pas enregistrée : téléchargez-la d’abord.',
    undoReset: 'Annuler la réinitialisation',
    undoResetHint: 'Rien n’est perdu : chaque clic ramène une autre version.',
  },
});
