import { Sound } from 'calque';

function song(name: string, tempo: number, melody: string, bass: string, drums: string): Sound {
  const lead = { notes: melody, wave: 'pulse', volume: 0.5 } as const;
  const beat = { notes: drums, wave: 'drums', volume: 0.3 } as const;
  return Sound.tune([lead, { notes: bass, wave: 'triangle' }, beat], { name, tempo, notesPerBeat: 2 });
}

const HOME = 'G4:2 B4 D5:2 B4 | C5:2 E5 D5:3 | B4:2 G4 A4 B4 C5 | B4:3 A4:3 | G4:2 B4 D5:2 G5 | E5:2 C5 D5:3 | ';
const MARCH = 'D5:3 A4 D5 E5 F#5:2 | G5:3 F#5 E5:2 D5:2 | B4:2 D5:2 G5:2 F#5 E5 | E5:6 A4:2 | F#5:3 E5 D5:2 A5:2 | ';
const DRIPS = 'A4:2 .:2 E5 . C5:2 | B4:4 .:4 | F4:2 .:2 C5 . A4:2 | G#4:4 .:2 E6 . | A5:2 .:2 E5 . F5:2 | D5:4 .:4 | ';
const FIGHT = 'E5 . E5 G5 . E5 A#5 A5 | G5 E5 . D5 E5:2 .:2 | C5 . C5 E5 . C5 G5 F#5 | D#5 B4 . D#5 F#5:2 B5:2';

export const makeSounds = () => ({
  village: song('village', 96, `${HOME}C5 B4 A4 F#4:2 A4 | G4:6`, 'G2 D3 B3 G2 D3 B3 C3 G3 E4 D3 A3 D4', 'hat . .'),
  wood: song('wood', 132, `${MARCH}B5:3 A5 G5:4 | G5 F#5 E5:2 B4:2 C#5:2 | D5:8`, 'D3:2 A3:2 D3:2 A3:2 G2:2 D3:2 G2:2 D3:2 G2:2 D3:2 E3:2 B2:2 A2:2 E3:2 A2:2 A3:2', 'kick . hat hat snare . hat .'),
  cave: song('cave', 84, `${DRIPS}C5:2 B4:2 G#4:2 B4:2 | A4:4 .:4`, 'A2:8 E2:8 F2:8 E2:8', 'tom . . . . . . .'),
  lair: song('lair', 156, FIGHT, 'E2 E3 E2 E3 E2 E3 G2 G3 E2 E3 E2 E3 C3 C2 B2 B1', 'kick hat snare hat'),
  chime: Sound.tune('G5 B5 D6 G6+D6:4', { name: 'chime', wave: 'sine', tempo: 480 }),
  blip: Sound.tune('A4', { name: 'blip', wave: 'triangle', tempo: 1000 }),
  swing: Sound.effect('jump', { seed: 3 }),
  hit: Sound.effect('hit'),
  hurt: Sound.effect('hurt'),
  thud: Sound.effect('build'),
  burst: Sound.effect('explosion'),
  win: Sound.effect('win'),
  lose: Sound.effect('lose'),
});
