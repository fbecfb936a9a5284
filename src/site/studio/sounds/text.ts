import { language, translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    sounds: 'Effects and tunes',
    effects: 'Effects',
    tunes: 'Tunes',
    names: {
      coin: 'Coin', jump: 'Jump', land: 'Land', bounce: 'Bounce', hit: 'Hit', hurt: 'Hurt', explosion: 'Explosion', laser: 'Laser',
      'power-up': 'Power-up', click: 'Click', select: 'Select', error: 'Error', build: 'Build', win: 'Win', lose: 'Lose',
      scale: 'Scale', fanfare: 'Fanfare', meadow: 'Meadow', cave: 'Cave', chase: 'Chase',
    },
    listen: 'Listen',
    stop: 'Stop the sound',
    waveform: 'The shape of the sound',
    seed: 'Variation',
    another: 'Try another',
    pitch: 'Pitch',
    volume: 'Volume',
    pan: 'Left or right',
    tempo: 'Tempo',
    notesPerBeat: 'Notes in a beat',
    isMusic: 'Repeat, as music',
    notesOf: (part: number) => `Notes of part ${part}`,
    waveOf: (part: number) => `Instrument of part ${part}`,
    waves: { square: 'Square', pulse: 'Pulse', triangle: 'Triangle', saw: 'Saw', sine: 'Sine', drums: 'Drums' },
    addPart: 'Add a part',
    removePart: (part: number) => `Remove part ${part}`,
    notation: 'Write C4 F#4 Bb3, or do ré mi. C4:2 lasts twice as long, C4+E4 is a chord, and a dot is a rest. The drums are kick, snare, hat, tom and crash.',
    code: 'The code of this sound',
  },
  fr: {
    sounds: 'Bruitages et mélodies',
    effects: 'Bruitages',
    tunes: 'Mélodies',
    names: {
      coin: 'Pièce', jump: 'Saut', land: 'Réception', bounce: 'Rebond', hit: 'Coup', hurt: 'Blessure', explosion: 'Explosion', laser: 'Laser',
      'power-up': 'Bonus', click: 'Clic', select: 'Choix', error: 'Erreur', build: 'Chantier', win: 'Victoire', lose: 'Défaite',
      scale: 'Gamme', fanfare: 'Fanfare', meadow: 'Prairie', cave: 'Grotte', chase: 'Poursuite',
    },
    listen: 'Écouter',
    stop: 'Arrêter le son',
    waveform: 'La forme du son',
    seed: 'Variante',
    another: 'En essayer une autre',
    pitch: 'Hauteur',
    volume: 'Volume',
    pan: 'Gauche ou droite',
    tempo: 'Tempo',
    notesPerBeat: 'Notes par temps',
    isMusic: 'Musique en boucle',
    notesOf: (part: number) => `Notes de la voix ${part}`,
    waveOf: (part: number) => `Instrument de la voix ${part}`,
    waves: { square: 'Carré', pulse: 'Impulsion', triangle: 'Triangle', saw: 'Dent de scie', sine: 'Sinus', drums: 'Batterie' },
    addPart: 'Ajouter une voix',
    removePart: (part: number) => `Supprimer la voix ${part}`,
    notation: 'Écrivez do ré mi fa# sib, ou C4 D4 E4. do:2 dure deux fois plus, do+mi est un accord, et un point est un silence. La batterie joue kick, snare, hat, tom et crash.',
    code: 'Le code de ce son',
  },
});

const IN_FRENCH: [RegExp, string][] = [
  [/ of part (\d+)\)/, ' de la voix $1)'],
  [/has a wrong length\..*/, 'a une durée incorrecte. Écrivez par exemple do:2 ou do:1/2.'],
  [/is not a drum\..*/, 'n’est pas un son de batterie. Écrivez kick, snare, hat, tom ou crash.'],
  [/is a drum\..*/, 'est un son de batterie. Choisissez l’instrument Batterie.'],
  [/is not a note\..*/, 'n’est pas une note. Écrivez do, ré, mi ou C4, F#3, Bb5.'],
  [/^notes must be.*/, 'Écrivez des notes, par exemple do ré mi.'],
  [/^a tune lasts (\d+) seconds at most, not (\d+)\./, 'Une mélodie dure $1 secondes au plus, et non $2.'],
  [/^a tune holds (\d+) notes.*/, 'Cette mélodie a trop de notes.'],
];

/** What `Sound.tune` says of wrong notes, in the page's language. */
export function tuneProblem({ message }: Error): string {
  const reason = message.replace(/^Sound\.tune: /, '');
  return language() === 'fr' ? IN_FRENCH.reduce((done, [english, french]) => done.replace(english, french), reason) : reason;
}
