import { colorText as rich } from 'calque';

const en = {
  title: { name: 'The Stolen Bell', help: 'Press Enter or tap to play\nArrows: walk   Space: sword   P: pause' },
  naming: { question: 'What is your name?', usual: 'Robin', go: 'Set off' },
  pause: { title: 'Paused', resume: 'Resume', mute: 'Sound on or off', retry: 'Restart this room' },
  end: { lost: 'You fainted', quit: 'Back to the title', won: (name: string) => `Well done, ${name}!` },
  rooms: { village: 'Dingle Dell', wood: 'Bramble Wood', cave: 'The Dripping Cave', lair: 'The Throne Room' },
  names: { elder: 'Old Basil', king: 'Slime King' },
  call: (name: string) => rich`${name}! Our [gold]bell[/] is gone! Come here, quickly!`,
  ask: rich`The [violet]Slime King[/] swallowed it in the night. Will you bring it back?`,
  answers: ['Of course!', 'Not now'],
  give: rich`Take my [gold]sword[/] and my [gold]torch[/], and go east. Push two stones to open his cave.`,
  boast: (name: string) => `So you are ${name}? The bell is mine. It tickles when I hop!`,
};

const fr: typeof en = {
  title: { name: 'La Cloche volée', help: 'Appuie sur Entrée ou touche l’écran\nFlèches : marcher   Espace : épée' },
  naming: { question: 'Comment t’appelles-tu ?', usual: 'Camille', go: 'En route' },
  pause: { title: 'Pause', resume: 'Reprendre', mute: 'Son : oui ou non', retry: 'Recommencer ici' },
  end: { lost: 'Tu n’as plus de forces', quit: 'Retour au titre', won: (name) => `Bravo, ${name} !` },
  rooms: { village: 'Val-Carillon', wood: 'Le bois des Ronces', cave: 'La grotte Humide', lair: 'La salle du trône' },
  names: { elder: 'Père Basile', king: 'Roi Gluant' },
  call: (name) => rich`${name} ! Notre [gold]cloche[/] a disparu ! Viens vite !`,
  ask: rich`Le [violet]roi Gluant[/] l’a avalée cette nuit. Veux-tu nous la rapporter ?`,
  answers: ['Bien sûr !', 'Plus tard'],
  give: rich`Prends mon [gold]épée[/] et ma [gold]torche[/], et va à l’est. Pousse deux pierres pour ouvrir sa grotte.`,
  boast: (name) => `C’est toi, ${name} ? La cloche est à moi. Elle me chatouille quand je saute !`,
};

export const textsFor = (language: string) => (language === 'fr' ? fr : en);
