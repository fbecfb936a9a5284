import { Sound } from 'calque';

function song(name: string, tempo: number, melody: string, bass: string, drums: string): Sound {
  const lead = { notes: melody, wave: 'pulse', volume: 0.5 } as const;
  const beat = { notes: drums, wave: 'drums', volume: 0.3 } as const;
  return Sound.tune([lead, { notes: bass, wave: 'triangle' }, beat], { name, tempo, notesPerBeat: 2 });
}

const HOME = 'G:2 B D5:2 B | C5:2 E5 D5:3 | B:2 G A B C5 | B:3 A:3 | G:2 B D5:2 G5 | E5:2 C5 D5:3 | B:3 C5:3 | B:3 A:3';
const MARCH = 'D5:3 A D5 E5 F#5:2 | G5:3 F#5 E5:2 D5:2 | B:2 D5:2 G5:2 F#5 E5 | E5:6 A:2 | F#5:3 E5 D5:2 A5:2';
const STEPS = 'D3:4 A2:4 | G2:4 D3:4 | G2:4 B2:4 | A2:4 E3:4';
const DRIPS = 'A:2 .:2 E5 . C5:2 | B:4 .:4 | F:2 .:2 C5 . A:2 | G#:4 .:2 E6 . | A5:2 .:2 E5 . C5:2 | B:4 .:4';
const FIGHT = 'E5 . E5 G5 . E5 A#5 A5 | G5 E5 . D5 E5:2 .:2 | C5 . C5 E5 . C5 G5 F#5 | D#5 B . D#5 F#5:2 B5:2';

export const makeSounds = () => ({
  village: song('village', 96, HOME, 'G2:3 D3:3 | C3:3 G2:3 | G2:3 C3:3 | G2:3 D3:3', 'hat . .'),
  wood: song('wood', 132, `${MARCH} | B5:3 A5 G5:4 | G5 F#5 E5:2 B:2 D5:2 | C#5:4 E5:4`, STEPS, 'kick hat'),
  cave: song('cave', 84, `${DRIPS} | C5:2 A:2 F:2 A:2 | G#:4 .:4`, 'A2:8 E2:8 F2:8 E2:8', 'tom .:7'),
  lair: song('lair', 156, FIGHT, 'E2 E3 E2 E3 E2 E3 G2 G3 E2 E3 E2 E3 C3 C2 B2 B1', 'kick hat snare hat'),
  chime: Sound.tune('G5 B5 D6 G6+D6:4', { name: 'chime', wave: 'sine', tempo: 480 }),
  blip: Sound.tune('A', { name: 'blip', wave: 'triangle', tempo: 1000 }),
  swing: Sound.effect('jump', { seed: 3 }),
  hit: Sound.effect('hit'),
  hurt: Sound.effect('hurt'),
  win: Sound.effect('win'),
  lose: Sound.effect('lose'),
});
