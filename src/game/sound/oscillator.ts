import { exp, pow } from '../../math/exponential.ts';
import { Random } from '../../math/random.ts';
import { sin } from '../../math/trigonometry.ts';

/** Samples a second, in everything synthesised. */
export const SAMPLE_RATE = 44_100;

/** The shapes of wave that have a pitch. */
export type Wave = 'square' | 'pulse' | 'triangle' | 'saw' | 'sine';

/** One note or one burst of noise. Times are in seconds. */
export interface Tone {
  wave: Wave | 'noise';
  start: number;
  length: number;
  /** In hertz. For noise, the middle of its band. */
  from: number;
  /** Where the pitch has slid to by the end. */
  to?: number;
  gain: number;
  /** The level falls by a factor of e this many times over the length, towards `sustain`. */
  decay: number;
  sustain?: number;
}

/** A tone that started or stopped at once would click. */
const ATTACK = 0.003 * SAMPLE_RATE;
const RELEASE = 0.02 * SAMPLE_RATE;

/** Rounds off a jump in a wave over two samples. A bare jump folds its high harmonics back as false notes. */
function rounding(phase: number, step: number): number {
  if (phase < step) return -(1 - phase / step) * (1 - phase / step);
  const before = 1 - (1 - phase) / step;
  return before > 0 ? before * before : 0;
}

function pulse(phase: number, step: number, width: number): number {
  const sinceFall = phase < width ? phase + 1 - width : phase - width;
  // Centred on zero, or each note would start with a thump.
  return (phase < width ? 2 : 0) - 2 * width + rounding(phase, step) - rounding(sinceFall, step);
}

/** Scaled so that all are about as loud to the ear. */
function waveAt(wave: Wave, phase: number, step: number): number {
  if (wave === 'square') return 0.5 * pulse(phase, step, 0.5);
  if (wave === 'pulse') return 0.5 * pulse(phase, step, 0.25);
  if (wave === 'saw') return 0.7 * (2 * phase - 1 - rounding(phase, step));
  return wave === 'triangle' ? 1 - 4 * Math.abs(phase - 0.5) : sin(2 * Math.PI * phase);
}

function addTone(samples: Float32Array, tone: Tone, random: Random): void {
  const { wave, from, to = from, sustain = 0 } = tone;
  const first = Math.round(tone.start * SAMPLE_RATE);
  const whole = Math.max(1, Math.round(tone.length * SAMPLE_RATE));
  const count = Math.min(whole, samples.length - first);
  const release = Math.min(RELEASE, count / 3);
  const slide = pow(to / from, 1 / whole);
  const fall = exp(-tone.decay / whole);
  let step = from / SAMPLE_RATE;
  let phase = 0;
  let level = 1 - sustain;
  let low = 0;
  let band = 0;
  for (let i = 0; i < count; i++) {
    let value: number;
    if (wave === 'noise') {
      // A band-pass filter. Narrower bands hold less of the noise, which the square root makes up for.
      const width = Math.min(0.9, 2 * Math.PI * step);
      low += width * band;
      band += width * (2 * random.next() - 1 - low - band);
      value = band / Math.sqrt(width);
    } else {
      value = waveAt(wave, phase, step);
      phase += step;
      if (phase >= 1) phase -= 1;
    }
    samples[first + i] += value * tone.gain * (sustain + level) * Math.min(1, i / ATTACK, (count - 1 - i) / release);
    step *= slide;
    level *= fall;
  }
}

/** Adds tones together into `seconds` of sound, turned down if need be so that no sample passes `ceiling`. */
export function mixTones(tones: readonly Tone[], seconds: number, ceiling: number, seed = ''): Float32Array {
  const samples = new Float32Array(Math.max(1, Math.round(seconds * SAMPLE_RATE)));
  const random = new Random(seed);
  for (const tone of tones) addTone(samples, tone, random);
  let peak = ceiling;
  for (let i = 0; i < samples.length; i++) peak = Math.max(peak, Math.abs(samples[i]));
  if (peak > ceiling) for (let i = 0; i < samples.length; i++) samples[i] *= ceiling / peak;
  return samples;
}

/** The frequency that is `semitones` above `hertz`. */
export function transposed(hertz: number, semitones: number): number {
  return hertz * pow(2, semitones / 12);
}
