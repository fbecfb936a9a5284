const en = {
  rewind: 'Rewind',
  position: 'Place in the run',
  place: (seconds: string, step: number) => `${seconds}, step ${step}`,
  back: 'One step back',
  forward: 'One step forward',
  pause: 'Pause the game',
  play: 'Play on from here',
  playLoop: 'Play the loop',
  loop: 'Loop a stretch',
  loopFrom: 'Start of the loop',
  loopTo: 'End of the loop',
  keepPlace: 'Keep my place',
  keepPlaceHelp: 'After an edit, the game goes on from the same step',
  afresh: (key: string) => `Start afresh (${key})`,
  catchingUp: 'Catching up…',
  cancel: 'Cancel',
};

const fr: typeof en = {
  rewind: 'Rembobiner',
  position: 'Position dans la partie',
  place: (seconds, step) => `${seconds}, pas ${step}`,
  back: 'Reculer d’un pas',
  forward: 'Avancer d’un pas',
  pause: 'Suspendre la partie',
  play: 'Reprendre à partir d’ici',
  playLoop: 'Jouer la boucle',
  loop: 'Répéter un passage',
  loopFrom: 'Début de la boucle',
  loopTo: 'Fin de la boucle',
  keepPlace: 'Garder ma place',
  keepPlaceHelp: 'Après une modification, le jeu reprend au même pas',
  afresh: (key) => `Recommencer (${key})`,
  catchingUp: 'Rattrapage…',
  cancel: 'Annuler',
};

export const BAR_TEXT = { en, fr };
export type BarText = typeof en;
