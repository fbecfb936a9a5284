import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    status: { untouched: '', saving: 'Saving…', saved: 'Saved', unsaved: 'Not saved' },
    statusDetail: 'Your work is kept in this browser, on this computer.',
    notSaved: 'Your changes are not saved.',
    problems: {
      full: 'The browser’s storage is full. Download the project before you close this tab, or make room by erasing old projects.',
      blocked: 'The browser’s storage is blocked. Download the project before you close this tab.',
    },
    downloadNow: 'Download project',
    becameCopy: (name: string) =>
      `Another tab changed this project at the same time. Both are kept: you are now working on a copy, “${name}”.`,
    versions: 'Earlier versions',
    versionsDetail: 'If you go back, what you have now is kept as a version too.',
    noVersions:
      'There are none yet. One is kept every minute while you work, and before a file is deleted or replaced.',
    since: { changed: 'Changed since: ', removed: 'Deleted since: ', added: 'Added since: ' },
    goBack: 'Go back',
    wentBack: (when: string) => `The project is back to an earlier version (${when}).`,
    versionLost: 'This version can no longer be read. Nothing was changed.',
    today: (time: string) => `Today at ${time}`,
    undo: 'Undo',
    close: 'Close',
  },
  fr: {
    status: { untouched: '', saving: 'Enregistrement…', saved: 'Enregistré', unsaved: 'Non enregistré' },
    statusDetail: 'Votre travail est conservé dans ce navigateur, sur cet ordinateur.',
    notSaved: 'Vos modifications ne sont pas enregistrées.',
    problems: {
      full: 'Le stockage du navigateur est plein. Téléchargez le projet avant de fermer cet onglet, ou faites de la place en effaçant d’anciens projets.',
      blocked: 'Le stockage du navigateur est bloqué. Téléchargez le projet avant de fermer cet onglet.',
    },
    downloadNow: 'Télécharger le projet',
    becameCopy: (name) =>
      `Un autre onglet a modifié ce projet en même temps. Les deux sont conservés : vous travaillez maintenant sur une copie, « ${name} ».`,
    versions: 'Versions précédentes',
    versionsDetail: 'Si vous revenez en arrière, l’état actuel est lui aussi conservé comme version.',
    noVersions:
      'Il n’y en a pas encore. Une version est conservée chaque minute pendant que vous travaillez, et avant qu’un fichier soit supprimé ou remplacé.',
    since: { changed: 'Modifié depuis : ', removed: 'Supprimé depuis : ', added: 'Ajouté depuis : ' },
    goBack: 'Y revenir',
    wentBack: (when) => `Le projet est revenu à une version précédente (${when}).`,
    versionLost: 'Cette version ne peut plus être lue. Rien n’a été modifié.',
    today: (time) => `Aujourd’hui à ${time}`,
    undo: 'Annuler',
    close: 'Fermer',
  },
});
