import { translations } from '../../shell/language.ts';
import type { Ending } from './sandbox.ts';

type Endings = Record<Ending['cause'], (detail: string, within: string) => string>;

const endings: Endings = {
  thrown: (detail) => detail,
  timeout: (seconds) =>
    `The program was stopped after ${seconds} seconds with no answer. Look for a loop that never ends.`,
  'no-entry': (path) => `The project has no file named ${path}, where its game starts.`,
  'no-game': () => 'main.ts must export its game. End it with: export default game;',
  package: (name) => `“${name}” cannot be imported. The studio has only 'calque' and the project’s own files.`,
  'needs-page': () =>
    "The studio shows the game by itself. Remove the import of 'calque/browser' and the call to run, and end main.ts with: export default game;",
  'missing-module': (path) => `The project has no module “${path}”.`,
  'missing-file': (path, within) => `The project has no file “${path}”${within && `, which ${within} needs`}.`,
  'not-code': (path) => `“${path}” is not code, so it cannot be imported. Open the file to see the line that loads it.`,
  'unknown-name': (name, within) =>
    name === 'default'
      ? `${within} has no default export. Put the names that you import in braces: import { … } from …`
      : `${within === 'calque' ? 'Calque' : within} exports nothing named “${name}”. Check the spelling and the capitals.`,
  'too-early': (name, within) =>
    `“${name}” is used before ${within} has made it, because these files import each other. Use it inside a function, or move it to a file of its own.`,
  namespace: () => 'The studio does not support namespaces. Use an object instead.',
  'too-large': () => 'The studio shows screens of up to 2048 × 2048 pixels.',
  garbled: () => 'The program was stopped, because it sent the page something unreadable.',
  'no-worker': () => 'This browser did not let the program start. Try again, or use another browser.',
};

const frenchEndings: Endings = {
  thrown: (detail) => detail,
  timeout: (seconds) =>
    `Le programme a été arrêté après ${seconds} secondes sans réponse. Cherchez une boucle infinie.`,
  'no-entry': (path) => `Le projet n’a pas de fichier ${path}, par lequel son jeu commence.`,
  'no-game': () => 'main.ts doit exporter son jeu. Terminez-le par : export default game;',
  package: (name) => `Impossible d’importer « ${name} ». Le studio ne propose que 'calque' et les fichiers du projet.`,
  'needs-page': () =>
    "Le studio affiche le jeu lui-même. Retirez l’import de 'calque/browser' et l’appel à run, puis terminez main.ts par : export default game;",
  'missing-module': (path) => `Le projet n’a pas de module « ${path} ».`,
  'missing-file': (path, within) => `Le projet n’a pas de fichier « ${path} »${within && `, dont ${within} a besoin`}.`,
  'not-code': (path) =>
    `« ${path} » n’est pas du code et ne peut pas être importé. Ouvrez ce fichier pour voir la ligne qui le charge.`,
  'unknown-name': (name, within) =>
    name === 'default'
      ? `${within} n’a pas d’export par défaut. Mettez les noms importés entre accolades : import { … } from …`
      : `${within === 'calque' ? 'Calque' : within} n’exporte pas « ${name} ». Vérifiez l’orthographe et les majuscules.`,
  'too-early': (name, within) =>
    `« ${name} » est utilisé avant que ${within} l’ait créé, car ces fichiers s’importent l’un l’autre. Utilisez-le dans une fonction, ou placez-le dans un fichier à part.`,
  namespace: () => 'Le studio n’accepte pas les espaces de noms (namespace). Utilisez plutôt un objet.',
  'too-large': () => 'Le studio affiche des écrans de 2048 × 2048 pixels au plus.',
  garbled: () => 'Le programme a été arrêté, car il a envoyé à la page des données illisibles.',
  'no-worker': () => 'Ce navigateur n’a pas laissé le programme démarrer. Réessayez, ou changez de navigateur.',
};

export const text = translations({
  en: {
    game: 'Game',
    pause: 'Pause',
    step: 'One step',
    stop: 'Stop',
    fullScreen: 'Full screen',
    save: 'Save a picture or a film',
    png: 'Save as PNG',
    gif: 'Record a GIF',
    video: 'Record a video, with sound',
    saveRun: 'Save the run',
    endFilm: 'Finish',
    noVideo: 'This browser could not record a video. Record a GIF instead, or use a recent browser.',
    states: { stopped: 'Stopped', loading: 'Loading…', running: 'Running', paused: 'Paused' },
    filming: { gif: 'Recording a GIF, for up to 20 seconds…', video: 'Recording a video, for up to 5 minutes…' },
    edited: 'The code has changed: Ctrl+Enter runs it.',
    clickToPlay: 'Click the picture to give it the keys.',
    console: 'Console',
    emptyConsole: 'What console.log(…) prints appears here.',
    openPlace: (path: string, line: number) => `Open ${path} at line ${line}`,
    skipped: '… Too many lines: some are left out.',
    stalled: 'This code did not answer when it last ran, so it has not been started. Correct it, then choose Run.',
    nearest: (path: string) => `Did you mean “${path}”?`,
    capitals: (path: string) => `Capitals count in an import, and the file is named “${path}”.`,
    ownModule: (path: string) => `The path of one of your files starts with a dot, as in '${path}'.`,
    endings,
  },
  fr: {
    game: 'Jeu',
    pause: 'Pause',
    step: 'Un pas',
    stop: 'Arrêter',
    fullScreen: 'Plein écran',
    save: 'Enregistrer une image ou un film',
    png: 'Enregistrer en PNG',
    gif: 'Filmer en GIF',
    video: 'Filmer en vidéo, avec le son',
    saveRun: 'Enregistrer la partie',
    endFilm: 'Terminer',
    noVideo: 'Ce navigateur n’a pas pu enregistrer de vidéo. Filmez en GIF, ou utilisez un navigateur récent.',
    states: { stopped: 'Arrêté', loading: 'Chargement…', running: 'En cours', paused: 'En pause' },
    filming: {
      gif: 'Enregistrement d’un GIF, 20 secondes au plus…',
      video: 'Enregistrement d’une vidéo, 5 minutes au plus…',
    },
    edited: 'Le code a changé : Ctrl+Entrée l’exécute.',
    clickToPlay: 'Cliquez sur l’image pour jouer au clavier.',
    console: 'Console',
    emptyConsole: 'Ce qu’affiche console.log(…) apparaît ici.',
    openPlace: (path: string, line: number) => `Ouvrir ${path} à la ligne ${line}`,
    skipped: '… Trop de lignes : certaines sont omises.',
    stalled:
      'Ce code ne répondait plus lors de sa dernière exécution : il n’a pas été relancé. Corrigez-le, puis choisissez Exécuter.',
    nearest: (path: string) => `Vouliez-vous dire « ${path} » ?`,
    capitals: (path: string) => `Les majuscules comptent dans un import, et le fichier s’appelle « ${path} ».`,
    ownModule: (path: string) => `Le chemin d’un de vos fichiers commence par un point, comme dans '${path}'.`,
    endings: frenchEndings,
  },
});
