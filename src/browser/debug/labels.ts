const en = {
  title: 'Debugging',
  close: 'Close',
  update: 'Update',
  draw: 'Draw',
  upload: 'Upload',
  graph: 'Time of recent frames',
  fps: 'Frames a second',
  entities: 'Entities',
  steps: 'Steps',
  erased: 'Erased rectangles',
  boxes: 'Collision boxes',
  pause: 'Pause',
  resume: 'Resume',
  step: 'Step',
  png: 'Save a PNG',
  gif: 'Record a GIF',
  video: 'Record a video',
  stop: 'Stop and save',
  loading: 'Getting ready…',
  recording: 'Recording…',
  saving: 'Saving…',
  noVideo: 'This page cannot record a video, because it has no WebCodecs. Use a recent browser, and an https address.',
  replay: 'Save the replay',
  saved: 'Saved: ',
  noInput: 'This game has no Input, so there is no replay.',
};

export type Labels = typeof en;

const fr: Labels = {
  title: 'Débogage',
  close: 'Fermer',
  update: 'Mise à jour',
  draw: 'Dessin',
  upload: 'Affichage',
  graph: 'Durée des dernières images',
  fps: 'Images par seconde',
  entities: 'Entités',
  steps: 'Pas',
  erased: 'Rectangles effacés',
  boxes: 'Boîtes de collision',
  pause: 'Pause',
  resume: 'Reprendre',
  step: 'Pas à pas',
  png: 'Enregistrer un PNG',
  gif: 'Filmer un GIF',
  video: 'Filmer une vidéo',
  stop: 'Arrêter et enregistrer',
  loading: 'Préparation…',
  recording: 'Tournage en cours…',
  saving: 'Enregistrement…',
  noVideo:
    'Cette page ne peut pas filmer, car elle n’a pas WebCodecs. Utilisez un navigateur récent et une adresse en https.',
  replay: 'Enregistrer la partie',
  saved: 'Enregistré\u00a0: ',
  noInput: 'Ce jeu n’a pas d’Input\u00a0: il n’y a pas de partie à rejouer.',
};

export const LABELS = { en, fr };

export type PanelLanguage = keyof typeof LABELS;

/** The page's language, or else the first of the browser's that has labels. */
export function pageLanguage(): PanelLanguage {
  const codes = [document.documentElement.lang, ...navigator.languages].map((tag) => tag.split('-')[0].toLowerCase());
  return codes.find((code) => code === 'en' || code === 'fr') ?? 'en';
}
