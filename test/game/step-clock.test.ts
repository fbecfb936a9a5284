import { Random } from 'calque';
import { describe, expect, it } from 'vitest';
import { StepClock } from '../../src/game/step-clock.ts';

/** How a browser blurs its clock: what it rounds to, and how far a frame strays, in milliseconds. */
const BLURS = [
  [0.005, 0],
  [0.1, 0],
  [1, 0],
  [2, 0],
  [0.1, 0.5],
  [1, 0.5],
];

/** A minute at a rate, for each blur. Leaves out the first quarter of a second, in which the rate is measured. */
function minutes(rate) {
  return BLURS.map(([grain, jitter], seed) => {
    const [clock, random] = [new StepClock(), new Random(rate + seed)];
    const start = random.between(0, 1e5);
    const rhythm = [];
    let [total, drift, lastFrame] = [0, 0, 0];
    for (let frame = 0; frame <= 60 * rate; frame++) {
      const time = start + (frame * 1000) / rate + random.between(-jitter, jitter);
      const steps = clock.stepsDue(Math.floor(time / grain) * grain);
      total += steps;
      drift = Math.max(drift, Math.abs(total - (frame * 60) / rate));
      // The steps in a frame on a slow display; the frames in a step on a fast one.
      if (frame > rate / 4 && (rate < 61 || steps > 0)) rhythm.push(rate < 61 ? steps : (frame - lastFrame) / steps);
      if (steps > 0) lastFrame = frame;
    }
    expect(drift).toBeLessThan(1);
    return rhythm;
  });
}

const ratioAt = (rate) => Math.max(rate / 60, 60 / rate);

describe('the rhythm of steps', () => {
  it.each([20, 30, 60, 120, 180, 240, 300, 360, 480])('is even at %d Hz', (rate) => {
    for (const rhythm of minutes(rate)) expect([...new Set(rhythm)]).toEqual([ratioAt(rate)]);
  });

  it.each([29.97, 59.94, 60.05, 119.88, 239.76])('breaks only to keep to the clock at %d Hz', (rate) => {
    const usual = Math.round(ratioAt(rate));
    const needed = Math.abs(60 * rate - 3600 * (rate < 61 ? 1 / usual : usual)) * (rate < 61 ? usual : 1);
    for (const rhythm of minutes(rate)) {
      expect(rhythm.filter((each) => each !== usual).length).toBeLessThanOrEqual(needed + 2);
    }
  });

  it.each([48, 50, 72, 75, 90, 100, 143.86, 144, 165, 200])('keeps to the two nearest beats at %d Hz', (rate) => {
    const nearest = new Set([Math.floor(ratioAt(rate)), Math.ceil(ratioAt(rate))]);
    for (const rhythm of minutes(rate)) expect(new Set(rhythm)).toEqual(nearest);
  });

  it('keeps to the clock through slow frames and a change of display, then is even again', () => {
    const [clock, random] = [new StepClock(), new Random(1)];
    const rough = Array.from({ length: 500 }, () => random.pick([0, 4, 17, 33, 100]));
    let [now, total] = [0, 0];
    const steps = [0, ...rough, ...Array(600).fill(1000 / 120)].map((elapsed) => {
      now += elapsed;
      const due = clock.stepsDue(Math.floor(now));
      total += due;
      expect(Math.abs(total - now * 0.06)).toBeLessThan(1);
      return due;
    });
    expect(steps.slice(-400).join('')).toMatch(/^(01)+$|^(10)+$/);
  });
});
