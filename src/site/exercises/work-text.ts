import { translations } from '../shell/language.ts';

const answers = (count: number): string => `${count} answer${count === 1 ? '' : 's'}`;
const reponses = (count: number): string => `${count} réponse${count > 1 ? 's' : ''}`;

export const workText = translations({
  en: {
    title: 'Your work',
    name: 'Your name',
    nameFirst: 'Type your name first, so that your teacher knows whose file it is.',
    explanation: 'Your answers stay in this browser. Download them to hand them in, or to carry on elsewhere.',
    download: 'Download my answers',
    downloadFirst: 'First download the work that is here',
    downloaded: (file: string, count: number) => `Downloaded ${file}, with ${answers(count)}.`,
    unnamedFile: 'answers',
    open: 'Open an answers file…',
    opened: (file: string, count: number) => `Took ${answers(count)} from ${file}.`,
    notOpened: (file: string, reason: string) => `${file} was not opened. ${reason}`,
    notSaved: 'Your work is not being saved.',
    notSavedDetail: 'This browser’s storage is full or blocked. Download your answers before you close this tab.',
    afresh: 'Start afresh…',
    afreshQuestion: 'Start afresh?',
    afreshWarning:
      'This erases the name, every answer and the PPM lesson’s pictures from this browser, ready for the next student. It cannot be undone.',
    afreshSketches: (count: number) =>
      `Also erase the playground’s ${count === 1 ? 'sketch' : `${count} sketches`}, which the answers file does not hold`,
    erase: 'Erase everything',
    erased: 'The name and the answers have been erased.',
    otherQuestion: 'Is this someone else’s work?',
    otherDetail: (here: string, inFile: string) =>
      `This browser holds the answers of “${here}”, but the file ${inFile ? `is that of “${inFile}”` : 'has no name'}.`,
    merge: 'Combine the two',
    replace: 'Erase them and open the file',
    conflictQuestion: 'Which version do you want to keep?',
    conflictDetail:
      'These exercises have one answer here and another in the file. The one that you do not keep is erased.',
    versionHere: 'In this browser',
    versionInFile: 'In the file',
    keepChosen: 'Keep those selected',
    takeAll: 'Take all from the file',
    addModule: 'Add a teacher’s exercise…',
    moduleAdded: (title: string) => `“${title}” is now at the end of the list.`,
    moduleNotKept: (title: string) => `“${title}” is at the end of the list, but only until this tab closes.`,
    moduleTooLarge: 'It is too large to be an exercise: the limit is 1 MB.',
  },
  fr: {
    title: 'Votre travail',
    name: 'Votre nom',
    nameFirst: 'Saisissez d’abord votre nom, pour que votre professeur sache à qui est ce fichier.',
    explanation: 'Vos réponses restent dans ce navigateur. Téléchargez-les pour les rendre ou pour continuer ailleurs.',
    download: 'Télécharger mes réponses',
    downloadFirst: 'Télécharger d’abord le travail enregistré ici',
    downloaded: (file, count) => `Fichier ${file} téléchargé, avec ${reponses(count)}.`,
    unnamedFile: 'reponses',
    open: 'Ouvrir un fichier de réponses…',
    opened: (file, count) => `${reponses(count)} reprise${count > 1 ? 's' : ''} du fichier ${file}.`,
    notOpened: (file, reason) => `Le fichier ${file} n’a pas été ouvert. ${reason}`,
    notSaved: 'Votre travail n’est pas enregistré.',
    notSavedDetail:
      'Le stockage de ce navigateur est plein ou bloqué. Téléchargez vos réponses avant de fermer cet onglet.',
    afresh: 'Repartir de zéro…',
    afreshQuestion: 'Repartir de zéro ?',
    afreshWarning:
      'Le nom, toutes les réponses et les images de la leçon PPM seront effacés de ce navigateur, pour laisser la place à l’élève suivant. C’est définitif.',
    afreshSketches: (count) =>
      `Effacer aussi ${count === 1 ? 'le programme' : `les ${count} programmes`} du bac à sable, que le fichier de réponses ne contient pas`,
    erase: 'Tout effacer',
    erased: 'Le nom et les réponses ont été effacés.',
    otherQuestion: 'Est-ce le travail de quelqu’un d’autre ?',
    otherDetail: (here, inFile) =>
      `Ce navigateur contient les réponses de « ${here} », mais le fichier ${inFile ? `est celui de « ${inFile} »` : 'ne porte pas de nom'}.`,
    merge: 'Réunir les deux',
    replace: 'Les effacer et ouvrir le fichier',
    conflictQuestion: 'Quelle version voulez-vous garder ?',
    conflictDetail:
      'Ces exercices ont une réponse ici et une autre dans le fichier. Celle que vous ne gardez pas sera effacée.',
    versionHere: 'Dans ce navigateur',
    versionInFile: 'Dans le fichier',
    keepChosen: 'Garder la sélection',
    takeAll: 'Tout prendre dans le fichier',
    addModule: 'Ajouter un exercice du professeur…',
    moduleAdded: (title) => `« ${title} » se trouve maintenant à la fin de la liste.`,
    moduleNotKept: (title) =>
      `« ${title} » se trouve à la fin de la liste, mais disparaîtra à la fermeture de cet onglet.`,
    moduleTooLarge: 'Il est trop gros pour un exercice : la limite est de 1 Mo.',
  },
});
