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
  },
  fr: {
    skip: 'Aller au contenu',
    navigation: 'Pages',
    notFound: 'Cette page n’existe pas',
    notFoundDetail: 'L’adresse est peut-être incomplète ou mal saisie.',
    home: 'Aller à l’accueil',
    failed: 'Cette page n’a pas pu s’ouvrir',
    reload: 'Recharger',
  },
});
