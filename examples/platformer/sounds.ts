import { Sound } from 'calque';

const song = (name: string, tempo: number, melody: string, harp: string, bass: string): Sound =>
  Sound.tune(
    [
      { notes: melody, wave: 'pulse', volume: 0.55 },
      { notes: harp, wave: 'sine', volume: 0.5 },
      { notes: bass, wave: 'triangle' },
      { notes: 'kick . hat . snare . hat hat', wave: 'drums', volume: 0.3 },
    ],
    { name, tempo, notesPerBeat: 2 },
  );

export function makeSounds() {
  return {
    jump: Sound.effect('jump'),
    land: Sound.effect('land'),
    firefly: Sound.effect('coin'),
    stomp: Sound.effect('hit'),
    bounce: Sound.effect('bounce'),
    hurt: Sound.effect('hurt'),
    lantern: Sound.effect('power-up'),
    beacon: Sound.effect('win'),
    lose: Sound.effect('lose'),
    menu: Sound.effect('select'),
    /** One for each level. */
    music: [
      song(
        'wood',
        132,
        'E5:2 G5 E5 D5:2 C5:2 | A4:2 C5 D5 E5:4 | F5:2 A5 F5 E5:2 C5:2 | D5:3 B4 G4:2 .:2 | ' +
          'E5:2 G5 E5 C6:2 G5:2 | A5:2 G5 E5 C5:4 | A4 C5 F5:2 E5 D5 C5:2 | D5:2 B4:2 C5:2 .:2',
        'C4 E4 G4 E4 C4 E4 G4 E4 | A3 C4 E4 C4 A3 C4 E4 C4 | A3 C4 F4 C4 A3 C4 F4 C4 | B3 D4 G4 D4 B3 D4 G4 D4',
        'C3:3 C3 G2:4 | A2:3 A2 E2:4 | F2:3 F2 C3:4 | G2:3 G2 B2:4',
      ),
      song(
        'marsh',
        112,
        'A4:3 D5 F5:2 E5 D5 | B4:3 D5 G5:4 | F5:2 E5 D5 A4:2 C5:2 | E5:6 .:2 | ' +
          'A5:3 G5 F5:2 D5:2 | G5:3 F5 D5:2 B4:2 | C5 D5 F5:2 A5:2 F5:2 | E5:2 C5:2 D5:2 .:2',
        'D4 . A4 F4 . A4 F4 . | D4 . B4 G4 . B4 G4 . | C4 . A4 F4 . A4 F4 . | C4 . G4 E4 . G4 E4 .',
        'D3:3 A2:3 D3:2 | G2:3 D3:3 G2:2 | F2:3 C3:3 F2:2 | C3:3 G2:3 C3:2',
      ),
      song(
        'peak',
        146,
        'E5 . E5 F#5 G5:2 B5:2 | G5:3 E5 C5:4 | D5 . D5 E5 G5:2 B4:2 | A4:2 D5:2 F#5:4 | ' +
          'B5:3 A5 G5:2 E5:2 | C6:3 B5 G5:4 | B5 A5 G5:2 D5:2 G5:2 | F#5:2 D5:2 E5:2 .:2',
        'E4 G4 B4 G4 E4 G4 B4 G4 | E4 G4 C5 G4 E4 G4 C5 G4 | D4 G4 B4 G4 D4 G4 B4 G4 | D4 F#4 A4 F#4 D4 F#4 A4 F#4',
        'E2:2 E3:2 E2:2 E3:2 | C2:2 C3:2 C2:2 C3:2 | G2:2 G3:2 G2:2 G3:2 | D2:2 D3:2 D2:2 D3:2',
      ),
    ],
  };
}
