import { renderEffect } from './effects.ts';
import type { Note } from './notation.ts';
import { mixTones, SAMPLE_RATE, type Tone, transposed } from './oscillator.ts';
import type { Recipe } from './request.ts';

/** Kick, snare, hat, tom and crash. */
const DRUM_TONES: Omit<Tone, 'start'>[][] = [
  [
    { wave: 'sine', from: 130, to: 38, length: 0.16, gain: 0.4, decay: 3 },
    { wave: 'triangle', from: 420, to: 90, length: 0.025, gain: 0.15, decay: 2 },
  ],
  [
    { wave: 'noise', from: 3200, to: 2200, length: 0.15, gain: 0.26, decay: 4 },
    { wave: 'triangle', from: 230, to: 150, length: 0.09, gain: 0.2, decay: 3 },
  ],
  [{ wave: 'noise', from: 8000, length: 0.045, gain: 0.1, decay: 4 }],
  [{ wave: 'triangle', from: 190, to: 95, length: 0.2, gain: 0.3, decay: 3 }],
  [{ wave: 'noise', from: 7000, to: 4500, length: 0.8, gain: 0.15, decay: 4.5 }],
];

function tonesOf({ wave, key, start, length, volume }: Note): Tone[] {
  if (wave === 'drums') return DRUM_TONES[key].map((tone) => ({ ...tone, start, gain: 0.8 * tone.gain * volume }));
  // A breath before the next note, so that two of one pitch are heard as two.
  const held = length - Math.min(0.015, length / 10);
  const from = transposed(440, key - 69);
  return [{ wave, start, length: held, from, gain: 0.18 * volume, decay: 6 * held, sustain: 0.55 }];
}

function encodeWav(samples: Float32Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(44 + 2 * samples.length);
  const view = new DataView(bytes.buffer);
  bytes.set(Array.from('RIFF....WAVEfmt ....................data', (letter) => letter.charCodeAt(0)));
  view.setUint32(4, bytes.length - 8, true);
  view.setUint32(16, 16, true); // The size of the format chunk
  view.setUint16(20, 1, true); // Plain samples
  view.setUint16(22, 1, true); // One channel
  view.setUint32(24, SAMPLE_RATE, true);
  view.setUint32(28, 2 * SAMPLE_RATE, true); // Bytes a second
  view.setUint16(32, 2, true); // Bytes a sample
  view.setUint16(34, 16, true); // Bits a sample
  view.setUint32(40, 2 * samples.length, true);
  for (let i = 0; i < samples.length; i++) view.setInt16(44 + 2 * i, Math.round(samples[i] * 32_767), true);
  return bytes;
}

/** An effect or a tune as a WAV file. */
export function renderWav(recipe: Exclude<Recipe, { kind: 'file' }>): Uint8Array<ArrayBuffer> {
  if (recipe.kind === 'effect') return encodeWav(renderEffect(recipe.effect, recipe.seed));
  return encodeWav(mixTones(recipe.score.notes.flatMap(tonesOf), recipe.score.seconds, 0.7));
}
