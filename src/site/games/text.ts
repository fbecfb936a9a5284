import { translations } from '../shell/language.ts';
import type { GameEntry } from './games.ts';

export const games: GameEntry[] = [
  {
    name: 'platformer',
    about: {
      en: {
        title: 'Wick',
        pitch: 'Run, jump and catch fireflies as a little fox with three beacons to light before dawn.',
        controls:
          'Run with the arrows or WASD. Jump with Space, and hold it to go higher. Down and jump drops through a plank. P pauses. A gamepad or a touch screen works too.',
      },
      fr: {
        title: 'Wick',
        pitch: 'Courez, sautez et attrapez des lucioles : un renardeau a trois feux à rallumer avant l’aube.',
        controls:
          'Courez avec les flèches ou ZQSD. Sautez avec Espace, et maintenez pour aller plus haut. Bas et saut traverse une planche. P met en pause. Manette et écran tactile aussi.',
      },
    },
  },
  {
    name: 'shooter',
    about: {
      en: {
        title: 'Ringfall',
        pitch: 'Weave through hundreds of bullets above a ringed planet, and bring down the Warden.',
        controls:
          'Fly with the arrows, a stick or a drag; the ship fires by itself. Bomb with Space, the A button or a second finger. Shift slows you down. P pauses.',
      },
      fr: {
        title: 'Ringfall',
        pitch: 'Faufilez-vous entre des centaines de tirs au-dessus d’une planète à anneaux, et abattez le Gardien.',
        controls:
          'Pilotez avec les flèches, le stick ou en glissant ; le tir est automatique. Bombe : Espace, bouton A ou second doigt. Maj ralentit. P met en pause.',
      },
    },
  },
  {
    name: 'town',
    about: {
      en: {
        title: 'Puffin Isle',
        pitch: 'Lay roads, raise a village and welcome 120 islanders before winter.',
        controls:
          'Build with a click, a touch, or the arrows and Enter; drag for roads. Tools: 1 to 9. F changes the speed, P pauses. Gamepad: pad, A, L1 and R1, Y, Start.',
      },
      fr: {
        title: 'L’Île aux macareux',
        pitch: 'Tracez des routes, bâtissez un village et accueillez 120 habitants avant l’hiver.',
        controls:
          'Bâtissez d’un clic, du doigt, ou avec les flèches et Entrée ; glissez pour les routes. Outils : 1 à 9. F change la vitesse, P met en pause. Manette : croix, A, L1 et R1, Y, Start.',
      },
    },
  },
  {
    name: 'adventure',
    about: {
      en: {
        title: 'The Stolen Bell',
        pitch: 'Take a sword and a torch, cross the wood and the cave, and face the Slime King.',
        controls:
          'Walk with the arrows or WASD. Space swings the sword, and goes on in a dialogue. Walk up to someone to talk, and into a stone to push it. P pauses. A gamepad or a touch screen works too.',
      },
      fr: {
        title: 'La Cloche volée',
        pitch: 'Prenez une épée et une torche, traversez le bois et la grotte, et affrontez le roi Gluant.',
        controls:
          'Marchez avec les flèches ou ZQSD. Espace donne un coup d’épée et fait avancer un dialogue. Approchez-vous de quelqu’un pour lui parler, et marchez contre une pierre pour la pousser. P met en pause. Manette et écran tactile aussi.',
      },
    },
  },
  {
    name: 'racer',
    about: {
      en: {
        title: 'Hazel Cup',
        pitch: 'Drift past five rivals in a kart race, then chase the ghost of your best lap.',
        controls:
          'The kart speeds up by itself. Steer with the arrows or a stick, and brake with Down or B. Hold Space or A in a bend to drift, then let go for a boost. P pauses. A touch screen works too.',
      },
      fr: {
        title: 'Coupe Noisette',
        pitch: 'Doublez cinq rivaux en trois tours de kart, puis défiez le fantôme de votre meilleur tour.',
        controls:
          'Le kart accélère seul. Tournez avec les flèches ou le stick, et freinez avec Bas ou B. Maintenez Espace ou A dans un virage pour déraper, puis relâchez pour un turbo. P met en pause. Écran tactile aussi.',
      },
    },
  },
];

export const film: GameEntry = {
  name: 'film',
  about: {
    en: {
      title: 'Night Light',
      pitch: 'A cartoon of half a minute. A little robot’s bulb goes out, and the nearest spare is a star.',
      controls:
        'Space plays and pauses. The left and right arrows move by one second. Comma and full stop move by one frame. Drag the bar to go anywhere.',
    },
    fr: {
      title: 'La Veilleuse',
      pitch: 'Un dessin animé de trente secondes. L’ampoule d’un petit robot grille, mais une étoile brille là-haut.',
      controls:
        'Espace lance la lecture ou met en pause. Les flèches gauche et droite déplacent d’une seconde ; la virgule et le point, d’une image. Faites glisser la barre pour aller où vous voulez.',
    },
  },
};

export const text = translations({
  en: {
    title: 'Games',
    introduction:
      'Whole games and a cartoon, made with Calque alone. Play by keyboard, gamepad or touch, then read how they work.',
    edit: 'Open in the studio',
    all: 'All games',
    fullScreen: 'Full screen',
    watch: 'Watch a winning run',
    play: 'Play it yourself',
    debug: 'Inspect (F2)',
    source: 'Source code',
    file: 'File',
    playFilm: 'Play',
    pauseFilm: 'Pause',
    position: 'Position in the film',
    sound: 'Sound',
  },
  fr: {
    title: 'Jeux',
    introduction:
      'Des jeux complets et un dessin animé, faits avec Calque seul. Jouez au clavier, à la manette ou au doigt, puis lisez leur code.',
    edit: 'Ouvrir dans le studio',
    all: 'Tous les jeux',
    fullScreen: 'Plein écran',
    watch: 'Regarder une partie gagnée',
    play: 'Jouer vous-même',
    debug: 'Inspecter (F2)',
    source: 'Code source',
    file: 'Fichier',
    playFilm: 'Lecture',
    pauseFilm: 'Pause',
    position: 'Position dans le film',
    sound: 'Son',
  },
});
