import { Sound } from 'calque';

const ARPEGGIO =
  'D4 A4 F4 A4 D5 A4 F4 A4 | Bb3 F4 D4 F4 Bb4 F4 D4 F4 | F4 C5 A4 C5 F5 C5 A4 C5 | C4 G4 E4 G4 C5 G4 E4 G4';
const THEME = `D5:3 A4 D5 E5 F5:2 | F5:3 E5 D5:2 Bb4:2 | C5:3 A4 C5 F5 A5:2 | G5:4 E5:3 . |
  A5:3 G5 F5 E5 D5:2 | F5:3 G5 F5:2 D5:2 | C5:2 F5:2 A5 G5 F5:2 | E5:3 D5 C#5:3 .`;
const BASS =
  'D2 D2 D3 D2 D2 D3 D2 D3 | Bb1 Bb1 Bb2 Bb1 Bb1 Bb2 Bb1 Bb2 | F2 F2 F3 F2 F2 F3 F2 F3 | C2 C2 C3 C2 C2 C3 A1 A2';

export function createSounds() {
  return {
    shot: Sound.effect('laser', { seed: 2 }),
    pop: Sound.effect('hit'),
    blast: Sound.effect('explosion'),
    hurt: Sound.effect('hurt'),
    gift: Sound.effect('power-up'),
    graze: Sound.effect('click'),
    select: Sound.effect('select'),
    won: Sound.effect('win'),
    lost: Sound.effect('lose'),
    alarm: Sound.tune('A4 Eb4 A4 Eb4 A4 Eb4', { wave: 'saw', tempo: 200 }),
    drift: Sound.tune(
      [
        { notes: ARPEGGIO, wave: 'sine' },
        { notes: 'D3:8 Bb2:8 F3:8 C3:8', wave: 'triangle' },
      ],
      { tempo: 96, notesPerBeat: 2 },
    ),
    flight: Sound.tune(
      [
        { notes: THEME, wave: 'pulse', volume: 0.7 },
        { notes: ARPEGGIO, wave: 'sine', volume: 0.5 },
        { notes: BASS, wave: 'triangle' },
        { notes: 'kick hat snare hat kick kick snare hat', wave: 'drums', volume: 0.6 },
      ],
      { tempo: 138, notesPerBeat: 2 },
    ),
    duel: Sound.tune(
      [
        {
          notes: 'D5 . D5 Eb5 . D5 A4:2 | D5 . F5 Eb5 . D5 C5:2 | G5:3 F5:3 Eb5:2 | A5:3 G5 Eb5 D5 C#5:2',
          wave: 'saw',
          volume: 0.6,
        },
        { notes: 'D2 D3 D2 D3 Eb2 Eb3 D2 D3', wave: 'triangle' },
        { notes: 'kick hat snare kick kick hat snare snare', wave: 'drums', volume: 0.7 },
      ],
      { tempo: 164, notesPerBeat: 2 },
    ),
  };
}

export type Sounds = ReturnType<typeof createSounds>;
