import { colorText as colored } from 'calque';

const en = {
  title: { name: 'The Stolen Bell', start: 'Press Enter or tap to play', keys: 'Arrows: walk   Space: sword   P: pause' },
  naming: { question: 'What is your name?', usual: 'Robin', go: 'Set off' },
  menu: { paused: 'Paused', resume: 'Resume', sound: 'Sound on or off', retry: 'Restart the room', quit: 'Back to the title' },
  end: { lost: 'You fainted', again: 'Play again', won: (name: string) => `Well done, ${name}!` },
  rooms: { village: 'Dingle Dell', wood: 'Bramble Wood', cave: 'The Dripping Cave', lair: 'The Throne Room' },
  elder: 'Old Basil',
  call: (name: string) => colored`${name}! Our [gold]bell[/] is gone! Come here, quickly!`,
  ask: colored`The [violet]Slime King[/] swallowed it in the night. Will you bring it back?`,
  answers: ['Of course!', 'Not now'],
  give: colored`Take my [gold]sword[/] and my [gold]torch[/]. His cave is to the east. Two stones will open its gate.`,
  king: 'Slime King',
  boast: (name: string) => `So you are ${name}? The bell is mine. It tickles when I hop!`,
};

const fr: typeof en = {
  title: { name: 'La Cloche volée', start: 'Appuie sur Entrée ou touche l’écran', keys: 'Flèches : marcher   Espace : épée   P : pause' },
  naming: { question: 'Comment t’appelles-tu ?', usual: 'Camille', go: 'En route' },
  menu: { paused: 'Pause', resume: 'Reprendre', sound: 'Son : oui ou non', retry: 'Recommencer la salle', quit: 'Retour au titre' },
  end: { lost: 'Tu n’as plus de forces', again: 'Rejouer', won: (name) => `Bravo, ${name} !` },
  rooms: { village: 'Val-Carillon', wood: 'Le bois des Ronces', cave: 'La grotte qui goutte', lair: 'La salle du trône' },
  elder: 'Père Basile',
  call: (name) => colored`${name} ! Notre [gold]cloche[/] a disparu ! Viens vite !`,
  ask: colored`Le [violet]roi Gluant[/] l’a avalée cette nuit. Veux-tu nous la rapporter ?`,
  answers: ['Bien sûr !', 'Plus tard'],
  give: colored`Prends mon [gold]épée[/] et ma [gold]torche[/]. Sa grotte est à l’est. Deux pierres en ouvrent la grille.`,
  king: 'Roi Gluant',
  boast: (name) => `C’est toi, ${name} ? La cloche est à moi. Elle me chatouille quand je saute !`,
};

export const textsFor = (language: string) => (language === 'fr' ? fr : en);
