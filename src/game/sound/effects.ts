import { Random } from '../../math/random.ts';
import { mixTones, type Tone, transposed } from './oscillator.ts';

/** The effects that `Sound.effect` can make. */
export type EffectName =
  | 'coin'
  | 'jump'
  | 'land'
  | 'bounce'
  | 'hit'
  | 'hurt'
  | 'explosion'
  | 'laser'
  | 'power-up'
  | 'click'
  | 'select'
  | 'error'
  | 'build'
  | 'win'
  | 'lose';

function slide(wave: Tone['wave'], from: number, to: number, length: number, gain: number, decay: number): Tone {
  return { wave, start: 0, length, from, to, gain, decay };
}

function later(start: number, tones: Tone[], gain = 1): Tone[] {
  return tones.map((tone) => ({ ...tone, start: tone.start + start, gain: tone.gain * gain }));
}

/** Notes in semitones above `root`, `gap` seconds apart. The last rings on. */
function run(wave: Tone['wave'], root: number, notes: number[], gap: number, ring: number, gain: number): Tone[] {
  return notes.map((note, i) => {
    const isLast = i === notes.length - 1;
    const from = transposed(root, note);
    return { wave, start: i * gap, length: isLast ? ring : gap * 1.15, from, gain, decay: isLast ? 4 : 0.6 };
  });
}

const echoed = (tones: Tone[], delay: number): Tone[] => [...tones, ...later(delay, tones, 0.22)];
const knock = (hertz: number): Tone[] => [
  slide('triangle', hertz, hertz / 2, 0.09, 0.5, 4),
  slide('noise', hertz * 6, hertz * 3, 0.04, 0.3, 4),
];

/** `vary(min, max)` gives the middle without a seed, and anything between with one. */
type Design = (vary: (min: number, max: number) => number) => Tone[];

const DESIGNS: Record<EffectName, Design> = {
  coin(vary) {
    const notes = [0, [4, 5, 7][Math.floor(vary(0, 3))]];
    return echoed(run('square', 1047, notes, vary(0.05, 0.08), 0.3, 0.4), 0.09);
  },
  jump(vary) {
    const top = vary(560, 880);
    return [slide('pulse', 220, top, 0.19, 0.4, 2), slide('triangle', 220, top, 0.19, 0.25, 2)];
  },
  land: (vary) => [slide('sine', 150, 55, 0.11, 0.45, 3), slide('noise', vary(500, 900), 200, 0.09, 0.3, 4)],
  bounce: (vary) => [slide('triangle', 170, vary(420, 700), 0.14, 0.55, 2.5), ...later(0, knock(200), 0.4)],
  hit: (vary) => [slide('noise', vary(2000, 3600), 400, 0.13, 0.55, 4), slide('square', 300, 70, 0.12, 0.55, 3)],
  hurt: (vary) => [
    slide('saw', 520, vary(80, 140), 0.3, 0.4, 2.2),
    slide('square', 490, 100, 0.3, 0.3, 2.2),
    slide('noise', 1800, 500, 0.1, 0.3, 4),
  ],
  explosion: (vary) => [
    slide('noise', vary(2500, 4500), 500, 0.2, 0.45, 4),
    slide('noise', vary(600, 1100), 70, 0.9, 0.8, 4),
    slide('sine', 120, 32, 0.55, 0.5, 3.5),
    ...later(vary(0.07, 0.17), [slide('noise', 420, 60, 0.7, 0.4, 4)]),
  ],
  laser(vary) {
    const end = vary(160, 380);
    return [slide('saw', 1700, end, 0.17, 0.3, 2.5), slide('pulse', 860, end / 2, 0.17, 0.22, 2.5)];
  },
  'power-up': (vary) =>
    echoed(run('pulse', 392, [0, 7, 12, 4, 11, 16, 7, 14, 19, 24], vary(0.035, 0.055), 0.3, 0.35), 0.11),
  click: (vary) => [slide('triangle', 1100, vary(600, 900), 0.035, 0.4, 3)],
  select: (vary) => run('triangle', 659, [0, 7], vary(0.045, 0.075), 0.16, 0.4),
  error: (vary) => [...run('square', 185, [0, -4], vary(0.1, 0.14), 0.25, 0.35), ...run('saw', 188, [0], 0, 0.1, 0.2)],
  build(vary) {
    const gap = vary(0.07, 0.11);
    return [...knock(260), ...later(gap, knock(350))];
  },
  win(vary) {
    const gap = vary(0.09, 0.13);
    const lead = run('pulse', 523, [0, 4, 7, 12, 9, 14, 11, 12], gap, 0.9, 0.35);
    const third = later(7 * gap, run('square', 659, [0], 0, 0.9, 0.18));
    return [...echoed(lead, 1.5 * gap), ...third, ...run('triangle', 131, [0, 7, 12], 3.5 * gap, 0.9, 0.25)];
  },
  lose(vary) {
    const gap = vary(0.18, 0.24);
    const sigh = later(3 * gap, [slide('square', 262, 220, 0.8, 0.35, 3), slide('triangle', 131, 110, 0.8, 0.3, 3)]);
    return [...run('square', 392, [0, -2, -4], gap, gap * 1.6, 0.35), ...sigh];
  },
};

/** Enough to stand out over a tune of three parts. */
const LOUDNESS = 1.6;

/** Every effect's name. */
export const effectNames = (): EffectName[] => Object.keys(DESIGNS) as EffectName[];

/** An effect's samples. A seed moves its pitch, its speed and its own details. */
export function renderEffect(name: EffectName, seed: string | undefined): Float32Array {
  const random = new Random(`${name} ${seed}`);
  const vary = (min: number, max: number): number => (seed === undefined ? (min + max) / 2 : random.between(min, max));
  const pitch = transposed(1, Math.round(vary(-4, 4)));
  const stretch = vary(0.85, 1.15);
  const tones = DESIGNS[name](vary).map((tone) => ({
    ...tone,
    start: tone.start * stretch,
    length: tone.length * stretch,
    gain: tone.gain * LOUDNESS,
    from: tone.from * pitch,
    to: (tone.to ?? tone.from) * pitch,
  }));
  return mixTones(tones, Math.max(...tones.map((tone) => tone.start + tone.length)), 0.8, seed);
}
