import { translations } from '../shell/language.ts';

export const text = translations({
  en: {
    title: 'Manual',
    introduction: 'One short page for each topic, and a reference of every name. The manual is in English.',
    contents: 'Contents',
    search: 'Search the manual',
    found: (count: number) => (count === 0 ? 'Nothing found' : count === 1 ? '1 result' : `${count} results`),
    neighbors: 'Other pages of the manual',
    code: 'Code',
    reference: 'API reference',
    referenceIntroduction: 'Every export, with its signature and its members.',
    members: 'Members',
    usedBy: 'Used by',
    kinds: { class: 'Classes', function: 'Functions', constant: 'Constants', type: 'Types' },
  },
  fr: {
    title: 'Manuel',
    introduction: 'Une courte page par sujet, et une référence de tous les noms. Le manuel est en anglais.',
    contents: 'Sommaire',
    search: 'Chercher (en anglais)',
    found: (count: number) => (count === 0 ? 'Aucun résultat' : count === 1 ? '1 résultat' : `${count} résultats`),
    neighbors: 'Autres pages du manuel',
    code: 'Code',
    reference: 'Référence de l’API',
    referenceIntroduction: 'Chaque export, avec sa signature et ses membres. Les descriptions sont en anglais.',
    members: 'Membres',
    usedBy: 'Utilisé par',
    kinds: { class: 'Classes', function: 'Fonctions', constant: 'Constantes', type: 'Types' },
  },
});
