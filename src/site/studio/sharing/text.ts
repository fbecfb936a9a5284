import { language, translations } from '../../shell/language.ts';
import { MAX_FILE_BYTES, MAX_FILES, MAX_PROJECT_BYTES } from '../project/limits.ts';
import { MAX_LINK_LENGTH, MAX_ZIP_BYTES, MAX_ZIP_ENTRIES } from './limits.ts';

const count = (number: number): string => number.toLocaleString(language());

/** Such as 840 kB, or 1,2 Mo. */
export function sizeText(bytes: number): string {
  const [unit, value] =
    bytes < 999_500 ? ['kilobyte', Math.max(1, Math.round(bytes / 1e3))] : ['megabyte', bytes / 1e6];
  return value.toLocaleString(language(), { style: 'unit', unit, maximumFractionDigits: 1 });
}

export const text = translations({
  en: {
    untitled: 'My game',
    close: 'Close',

    published: (file: string, size: string) =>
      `${file} (${size}) is downloaded. It plays with a double click, even offline. For itch.io, rename it index.html and upload it to a project of the kind HTML.`,
    notPublished: (reason: string) => `The game was not published. ${reason}`,
    noScript: 'A part of the studio could not be loaded. Check the connection, and try again.',
    stopsAtStart: (reason: string) =>
      `In the studio, this game stops as it starts. Try the file before you share it. ${reason}`,
    lacksSounds: (names: string) => `The published game plays without ${names}, which could not be loaded.`,
    atLine: (path: string, line: number, reason: string) => `${path}, line ${line}: ${reason}`,

    downloaded: (file: string, size: string) =>
      `${file} (${size}) is downloaded. The studio opens it again, and its README says how to go on with Node.`,
    withoutCalque: 'It lacks the copy of Calque that npm needs, which this site could not supply.',

    link: 'Link to this project',
    copied: 'The link is copied. It holds the project as it is now.',
    copyIt: 'Copy this link. It holds the project as it is now.',
    longLink: (length: number) =>
      `It has ${count(length)} characters. If a chat cuts it, use “Download project” and send the zip.`,
    tooLargeToLink: (path: string, size: string) =>
      `This project is too large for a link, which holds about ${sizeText(MAX_LINK_LENGTH * 0.75)} once compressed. Its largest file is ${path} (${size}). Use “Download project” and send the zip, or “Publish” and send the game.`,
    linkProblems: {
      'cut-off':
        'This link has been cut off: its end is missing. Copy the whole link, or ask for the project as a zip.',
      damaged: 'This link was altered on its way. Ask for it again, or for the project as a zip.',
      newer: 'This link was made by a later version of the studio. Reload the page to update it.',
      'too-long': 'This link holds more than the studio accepts. Ask for the project as a zip.',
    },

    cannotOpen: (name: string, reason: string) => `${name} cannot be opened. ${reason}`,
    unreadable: 'The browser could not read it. If it is a folder, make a zip of it first.',
    notAProject: 'It is not a zip, a .ts file or a .js file.',
    notText: 'It does not hold code.',
    emptyZip: 'It holds no file for a project.',
    newerZip: 'It was made by a later version of the studio. Reload the page to update it.',
    cutZip: 'It is damaged or cut short. Download it again.',
    damagedInZip: 'One of its files is damaged. Download it again.',
    encrypted: 'It is locked with a password. Extract it, and zip it again without one.',
    unknownMethod: 'It is compressed in an unusual way. Extract it, and zip it again.',
    largeZip: () => `The limit for a zip is ${sizeText(MAX_ZIP_BYTES)}. Zip the folder again without node_modules.`,
    crowdedZip: () =>
      `The limit for a zip is ${count(MAX_ZIP_ENTRIES)} files. Zip the folder again without node_modules.`,
    outside: (path: string) => `The path ${path} leads out of its folder.`,
    tooManyFiles: (files: number) => `It holds ${count(files)} files, and the limit for a project is ${MAX_FILES}.`,
    largeFile: (path: string) => `${path} is larger than the limit for a file, which is ${sizeText(MAX_FILE_BYTES)}.`,
    largeProject: () => `Its files are larger than the limit for a project, which is ${sizeText(MAX_PROJECT_BYTES)}.`,
  },
  fr: {
    untitled: 'Mon jeu',
    close: 'Fermer',

    published: (file, size) =>
      `${file} (${size}) est téléchargé. Un double-clic lance le jeu, même hors ligne. Pour itch.io, renommez-le index.html et déposez-le dans un projet de type HTML.`,
    notPublished: (reason) => `Le jeu n’a pas été publié. ${reason}`,
    noScript: 'Une partie du studio n’a pas pu être chargée. Vérifiez la connexion, puis réessayez.',
    stopsAtStart: (reason) =>
      `Dans le studio, ce jeu s’arrête dès son lancement. Essayez le fichier avant de le partager. ${reason}`,
    lacksSounds: (names) => `Le jeu publié se joue sans ${names}, dont le chargement a échoué.`,
    atLine: (path, line, reason) => `${path}, ligne ${line} : ${reason}`,

    downloaded: (file, size) =>
      `${file} (${size}) est téléchargé. Le studio sait le rouvrir, et son README explique comment continuer avec Node.`,
    withoutCalque: 'Il lui manque la copie de Calque dont npm a besoin : ce site n’a pas pu la fournir.',

    link: 'Lien vers ce projet',
    copied: 'Le lien est copié. Il contient le projet tel qu’il est maintenant.',
    copyIt: 'Copiez ce lien. Il contient le projet tel qu’il est maintenant.',
    longLink: (length) =>
      `Il compte ${count(length)} caractères. Si une messagerie le tronque, utilisez « Télécharger le projet » et envoyez le zip.`,
    tooLargeToLink: (path, size) =>
      `Ce projet est trop gros pour un lien, qui contient environ ${sizeText(MAX_LINK_LENGTH * 0.75)} après compression. Son plus gros fichier est ${path} (${size}). Utilisez « Télécharger le projet » et envoyez le zip, ou « Publier » et envoyez le jeu.`,
    linkProblems: {
      'cut-off': 'Ce lien a été tronqué : il en manque la fin. Copiez-le en entier, ou demandez le zip du projet.',
      damaged: 'Ce lien a été altéré en chemin. Redemandez-le, ou demandez le zip du projet.',
      newer: 'Ce lien vient d’une version plus récente du studio. Rechargez la page pour la mettre à jour.',
      'too-long': 'Ce lien contient plus que le studio n’en accepte. Demandez le zip du projet.',
    },

    cannotOpen: (name, reason) => `Impossible d’ouvrir ${name}. ${reason}`,
    unreadable: 'Le navigateur n’a pas pu le lire. Si c’est un dossier, faites-en d’abord un zip.',
    notAProject: 'Ce n’est ni un zip, ni un fichier .ts ou .js.',
    notText: 'Il ne contient pas de code.',
    emptyZip: 'Il ne contient aucun fichier de projet.',
    newerZip: 'Il vient d’une version plus récente du studio. Rechargez la page pour la mettre à jour.',
    cutZip: 'Il est endommagé ou incomplet. Téléchargez-le à nouveau.',
    damagedInZip: 'L’un de ses fichiers est endommagé. Téléchargez-le à nouveau.',
    encrypted: 'Il est protégé par un mot de passe. Extrayez-le, puis refaites le zip sans mot de passe.',
    unknownMethod: 'Il est compressé d’une façon inhabituelle. Extrayez-le, puis refaites le zip.',
    largeZip: () => `La limite d’un zip est de ${sizeText(MAX_ZIP_BYTES)}. Refaites-le sans le dossier node_modules.`,
    crowdedZip: () =>
      `La limite d’un zip est de ${count(MAX_ZIP_ENTRIES)} fichiers. Refaites-le sans le dossier node_modules.`,
    outside: (path) => `Le chemin ${path} sort de son dossier.`,
    tooManyFiles: (files) => `Il contient ${count(files)} fichiers, et la limite d’un projet est de ${MAX_FILES}.`,
    largeFile: (path) => `${path} dépasse la limite d’un fichier, qui est de ${sizeText(MAX_FILE_BYTES)}.`,
    largeProject: () => `Ses fichiers dépassent la limite d’un projet, qui est de ${sizeText(MAX_PROJECT_BYTES)}.`,
  },
});
