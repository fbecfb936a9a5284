import type { EffectName } from 'calque';
import type { TuneChoice } from './choice.ts';

export const EFFECTS = [
  'coin',
  'jump',
  'land',
  'bounce',
  'hit',
  'hurt',
  'explosion',
  'laser',
  'power-up',
  'click',
  'select',
  'error',
  'build',
  'win',
  'lose',
] as const satisfies EffectName[];

/** Tunes to start from. */
export const TUNES = [
  {
    name: 'scale',
    tempo: 160,
    notesPerBeat: 1,
    isMusic: false,
    parts: [{ notes: 'do ré mi fa sol la si do4:2', wave: 'triangle', volume: 1 }],
  },
  {
    name: 'fanfare',
    tempo: 132,
    notesPerBeat: 4,
    isMusic: false,
    parts: [
      { notes: 'D4 G4 B4 D5:2 B4 C5:2 | E5:2 F#5:2 G5:6', wave: 'pulse', volume: 1 },
      { notes: 'G3:6 C3:4 D3:2 G3:6', wave: 'triangle', volume: 1 },
    ],
  },
  {
    name: 'meadow',
    tempo: 112,
    notesPerBeat: 2,
    isMusic: true,
    parts: [
      {
        notes: 'E5 G5 E5 C5 D5:2 G4:2 | A4 C5 E5 D5 C5:3 . |\nF5 E5 C5 A4 C5:2 F5:2 | D5 B4 G4 D5 C5:3 .',
        wave: 'pulse',
        volume: 0.7,
      },
      {
        notes: 'C3:2 G3:2 B2:2 G3:2 | A2:2 E3:2 A2:2 E3:2 |\nF2:2 C3:2 F2:2 A2:2 | G2:2 B2:2 C3:4',
        wave: 'triangle',
        volume: 1,
      },
      { notes: 'kick hat snare hat', wave: 'drums', volume: 0.5 },
    ],
  },
  {
    name: 'cave',
    tempo: 72,
    notesPerBeat: 2,
    isMusic: true,
    parts: [
      {
        notes: 'D5:3 A4 F5:2 E5:2 | D5:2 Bb4:4 . . |\nG4 Bb4 D5 G5 F5:2 D5:2 | E5:3 C#5 A4:3 .',
        wave: 'sine',
        volume: 1,
      },
      { notes: 'D3+A3:8 | Bb2+F3:8 | G2+D3:8 | A2+E3:8', wave: 'triangle', volume: 0.6 },
    ],
  },
  {
    name: 'chase',
    tempo: 152,
    notesPerBeat: 2,
    isMusic: true,
    parts: [
      {
        notes: 'E5 . E5 G5 F#5 E5 B4:2 | C5 . C5 E5 G5 E5 C5:2 |\nD5 . D5 F#5 A5 F#5 D5:2 | B4 D#5 F#5 B5 A5 F#5 D#5:2',
        wave: 'square',
        volume: 0.6,
      },
      {
        notes: 'E2 E3 E2 E3 E2 E3 E2 E3 | C2 C3 C2 C3 C2 C3 C2 C3 |\nD2 D3 D2 D3 D2 D3 D2 D3 | B1 B2 B1 B2 B1 B2 B1 B2',
        wave: 'saw',
        volume: 0.6,
      },
      { notes: 'kick hat snare hat kick kick snare hat', wave: 'drums', volume: 0.7 },
    ],
  },
] as const satisfies TuneChoice[];
