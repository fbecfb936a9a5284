// The music comes in short phrases, so that after a jump along the film it is soon heard again.
import { type EffectName, Sound, type TunePart, type Wave } from 'calque';

const effect = (name: EffectName, pitch = 1, volume = 0.6) => {
  const sound = Sound.effect(name);
  return () => sound.play({ pitch, volume });
};

const phrase = (name: string, tempo: number, wave: Wave, notes: string, ...parts: TunePart[]): Sound =>
  Sound.tune([{ notes, volume: 0.7 }, ...parts], { name, tempo, wave, notesPerBeat: 2 });
const bass = (notes: string): TunePart => ({ notes, wave: 'sine', volume: 0.7 });
const drums = (notes: string): TunePart => ({ notes, wave: 'drums', volume: 0.3 });

const THEME = 'C5 . E5 G5 A5 . G5 . | E5 . C5 E5 D5:2 . .';
const STEPS = 'C3 . G3+E4 . F3 . A3+F4 . | C3 . G3+E4 . G2 . G3+D4 .';

export const music = {
  // One beat for each of the robot's steps.
  stroll: phrase('stroll', 171, 'triangle', `${THEME} | C5 . E5 G5 A5 . C6 . | B5 G5`, bass(STEPS)),
  sigh: phrase('sigh', 130, 'triangle', 'Eb5 D5 Db5 C5:3', bass('Ab3:3 F3:3')),
  plan: phrase('plan', 200, 'triangle', 'C4 D4 E4 G4'),
  strain: phrase('strain', 400, 'triangle', 'G5 A5 G5 A5 Ab5 Bb5 Ab5 Bb5 A5 B5'),
  dance: phrase('dance', 171, 'pulse', THEME, bass(STEPS), drums('kick hat snare hat')),
  parade: phrase(
    'parade',
    171,
    'triangle',
    `${THEME} | F5 E5 D5 B4 C5 . C6+E5+G5:2`,
    bass(`${STEPS} | G2 . G3 . C3 . C3:2`),
    drums('hat . snare .'),
  ),
};

export const effects = {
  fizz: effect('hit', 2.5, 0.5),
  pop: effect('hit', 1.4, 1),
  twinkle: phrase('twinkle', 420, 'sine', 'E6 G6 C7 E7:4'),
  idea: effect('select', 1.5),
  jump: effect('jump', 1, 0.5),
  land: effect('land'),
  boing: effect('bounce', 0.5, 1),
  fall: phrase('fall', 800, 'sine', 'C7 B6 A6 G6 F6 E6 D6 C6 B5 A5'),
  crash: effect('explosion', 1.6, 0.9),
  creak: effect('error', 1.5, 0.4),
  bonk: effect('build', 1.4, 0.9),
  shine: effect('power-up', 1, 0.7),
  boom: effect('explosion', 0.7, 1),
  hop: effect('bounce', 0.6, 0.4),
};
