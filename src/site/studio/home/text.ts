import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    title: 'Studio',
    introduction: 'Draw it, animate it, map it, code it and publish it, with nothing to install.',
    open: 'Open a file',
    openDetail: 'A project’s zip, or a single .ts file. You can also drop it on this page.',
    oneFile: 'Open one zip or one .ts file at a time. To bring several files, start a project and drop them there.',
    start: 'Start a project',
    examples: 'Start from an example',
    projects: 'Your projects',
    noProjects: 'You have none yet. A project is saved here as soon as you change it.',
    keptHere: 'They are kept in this browser only. Download a project to take it with you.',
    blocked: 'The browser’s storage is blocked. You can work, but download your project before you close the tab.',
    unsaved: 'Not saved: open it and download it',
    duplicate: 'Duplicate',
    delete: 'Delete',
    deleted: (name: string) => `“${name}” is in the bin.`,
    undo: 'Undo',
    bin: (count: number) => `Bin (${count})`,
    binDetail: (days: number) => `A project stays here for ${days} days, and is then erased.`,
    restore: 'Restore',
    erase: 'Erase for good',
    eraseQuestion: (name: string) => `Erase “${name}” for good?`,
    eraseDetail: 'Its files and its earlier versions will be lost. This cannot be undone.',
    noBin:
      'The browser’s storage is full or blocked, so the project cannot go in the bin. Erasing it cannot be undone.',
    refused: 'The browser’s storage refused this. It may be full or blocked.',
    cannotOpen: 'This project cannot be opened',
    missing:
      'This browser does not hold it. A project stays in the browser where it was made: to move one, use its share link or download it.',
    unreadable:
      'The browser does not let the site read its storage. Allow this site to store data, then reload the page.',
    back: 'Go to the studio',
  },
  fr: {
    title: 'Studio',
    introduction: 'Dessinez, animez, créez vos niveaux, programmez et publiez, sans rien installer.',
    open: 'Ouvrir un fichier',
    openDetail: 'Le zip d’un projet, ou un seul fichier .ts. Vous pouvez aussi le déposer sur cette page.',
    oneFile:
      'Ouvrez un seul zip ou un seul fichier .ts à la fois. Pour apporter plusieurs fichiers, commencez un projet et déposez-les dedans.',
    start: 'Commencer un projet',
    examples: 'Partir d’un exemple',
    projects: 'Vos projets',
    noProjects: 'Vous n’en avez pas encore. Un projet est enregistré ici dès que vous le modifiez.',
    keptHere: 'Ils ne sont conservés que dans ce navigateur. Téléchargez un projet pour l’emporter.',
    blocked:
      'Le stockage du navigateur est bloqué. Vous pouvez travailler, mais téléchargez votre projet avant de fermer l’onglet.',
    unsaved: 'Non enregistré : ouvrez-le et téléchargez-le',
    duplicate: 'Dupliquer',
    delete: 'Supprimer',
    deleted: (name) => `« ${name} » est dans la corbeille.`,
    undo: 'Annuler',
    bin: (count) => `Corbeille (${count})`,
    binDetail: (days) => `Un projet reste ici ${days} jours, puis il est effacé.`,
    restore: 'Restaurer',
    erase: 'Effacer définitivement',
    eraseQuestion: (name) => `Effacer définitivement « ${name} » ?`,
    eraseDetail: 'Ses fichiers et ses versions précédentes seront perdus. Cette action est irréversible.',
    noBin:
      'Le stockage du navigateur est plein ou bloqué : le projet ne peut pas aller dans la corbeille. L’effacer est irréversible.',
    refused: 'Le stockage du navigateur a refusé. Il est peut-être plein ou bloqué.',
    cannotOpen: 'Ce projet ne peut pas être ouvert',
    missing:
      'Il n’est pas dans ce navigateur. Un projet reste dans le navigateur où il a été créé : pour le déplacer, utilisez son lien de partage ou téléchargez-le.',
    unreadable:
      'Le navigateur ne laisse pas le site lire son stockage. Autorisez ce site à enregistrer des données, puis rechargez la page.',
    back: 'Aller au studio',
  },
});
