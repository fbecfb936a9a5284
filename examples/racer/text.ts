const en = {
  logo: 'HAZEL CUP',
  start: 'Press Enter or tap to race',
  help: [
    'The kart speeds up by itself. Left and right steer. Down brakes.',
    'Hold Space or A in a bend to drift, then let go for a boost.',
  ],
  lap: 'LAP',
  best: 'BEST',
  bestLap: 'Best lap',
  places: ['st', 'nd', 'rd', 'th', 'th', 'th'],
  go: 'GO!',
  lastLap: 'LAST LAP!',
  wrongWay: 'WRONG WAY!',
  record: 'Best lap! Now race your ghost.',
  paused: 'Paused',
  resume: 'Resume',
  soundOn: 'Sound: on',
  soundOff: 'Sound: off',
  fullScreen: 'Full screen',
  restart: 'Race again',
  quit: 'Title screen',
  onward: 'Faster rivals',
  won: 'THE CUP IS YOURS!',
  lost: 'NOT THIS TIME',
};

export type Text = typeof en;

const fr: Text = {
  logo: 'COUPE NOISETTE',
  start: 'Appuyez sur Entrée ou touchez l’écran',
  help: [
    'Le kart accélère seul. Gauche et droite\u00a0: tourner. Bas\u00a0: freiner.',
    'Maintenez Espace ou A pour déraper, puis relâchez\u00a0: turbo\u00a0!',
  ],
  lap: 'TOUR',
  best: 'RECORD',
  bestLap: 'Meilleur tour',
  places: ['er', 'e', 'e', 'e', 'e', 'e'],
  go: 'PARTEZ\u00a0!',
  lastLap: 'DERNIER TOUR\u00a0!',
  wrongWay: 'DEMI-TOUR\u00a0!',
  record: 'Meilleur tour\u00a0! Affrontez votre fantôme.',
  paused: 'Pause',
  resume: 'Reprendre',
  soundOn: 'Son\u00a0: oui',
  soundOff: 'Son\u00a0: non',
  fullScreen: 'Plein écran',
  restart: 'Recommencer',
  quit: 'Écran titre',
  onward: 'Rivaux plus rapides',
  won: 'LA COUPE EST À VOUS\u00a0!',
  lost: 'PAS CETTE FOIS',
};

export const textIn = (language: string): Text => (language === 'fr' ? fr : en);
