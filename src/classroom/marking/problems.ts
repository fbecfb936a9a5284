import type { Bilingual } from '../grading/wording.ts';

/** @internal What all the zips of one class may hold together. */
export const ZIP_LIMITS = { bytes: 250_000_000, files: 5000, depth: 3 };

const MEGABYTES = ZIP_LIMITS.bytes / 1_000_000;

/** @internal Why something that was handed in gives no answers. */
export const PROBLEMS = {
  unreadable: { en: 'It cannot be read.', fr: 'Sa lecture est impossible.' },
  archive: {
    en: 'This is an archive, but not a zip: extract it first.',
    fr: 'C’est une archive, mais pas un zip : commencez par l’extraire.',
  },
  emptyFolder: { en: 'The folder is empty.', fr: 'Le dossier est vide.' },
  unknownCode: {
    en: 'This code has neither the name nor the function of any exercise.',
    fr: 'Ce code n’a ni le nom ni la fonction d’un exercice.',
  },
  besideWork: {
    en: 'The answers file of this folder is marked instead.',
    fr: 'C’est le fichier de réponses de ce dossier qui est corrigé.',
  },
  extracted: {
    en: 'This zip has already been extracted here.',
    fr: 'Ce zip a déjà été extrait ici.',
  },
  cutZip: {
    en: 'This zip is damaged or cut short. Download it again.',
    fr: 'Ce zip est endommagé ou incomplet. Téléchargez-le à nouveau.',
  },
  damagedInZip: {
    en: 'This file is damaged inside its zip. Download the zip again.',
    fr: 'Ce fichier est endommagé dans son zip. Téléchargez le zip à nouveau.',
  },
  encrypted: {
    en: 'The zip is encrypted with a password. Extract it first.',
    fr: 'Le zip est chiffré par un mot de passe. Commencez par l’extraire.',
  },
  unknownMethod: {
    en: 'The zip is compressed in an unusual way. Extract it first.',
    fr: 'Le zip est compressé d’une façon inhabituelle. Commencez par l’extraire.',
  },
  largeZip: {
    en: `This zip is too large: the limit is ${MEGABYTES} MB, once extracted.`,
    fr: `Ce zip est trop gros : la limite est de ${MEGABYTES} Mo, une fois extrait.`,
  },
  crowdedZip: {
    en: `This zip holds too many files: the limit is ${ZIP_LIMITS.files}.`,
    fr: `Ce zip contient trop de fichiers : la limite est de ${ZIP_LIMITS.files}.`,
  },
  deepZip: {
    en: `There are too many zips inside one another: the limit is ${ZIP_LIMITS.depth}.`,
    fr: `Il y a trop de zips les uns dans les autres : la limite est de ${ZIP_LIMITS.depth}.`,
  },
} satisfies Record<string, Bilingual>;
