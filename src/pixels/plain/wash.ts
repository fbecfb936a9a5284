import type { Wash } from '../wash.ts';
import { OPAQUE_WORD, over255 } from '../word.ts';
import type { Rows } from './copy.ts';

/** Each channel of one word times the same channel of another, where 255 stands for 1. */
export function multiply(word: number, factors: number): number {
  let result = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    result |= over255(((word >> shift) & 255) * ((factors >> shift) & 255)) << shift;
  }
  return result >>> 0;
}

/**
 * Hazes one pixel, with 4096 standing for 1.
 *
 * A colour is its value, max(r, g, b), and each channel's deficit, (value − channel) / value. The largest deficit is
 * the saturation, and their proportions are the hue: whether it is red, yellow, green and so on. So mixing deficits
 * changes both.
 */
function haze(word: number, wash: Wash): number {
  const red = word & 255;
  const green = (word >> 8) & 255;
  const blue = (word >> 16) & 255;
  const value = Math.max(red, green, blue);
  // One division serves all three channels. 1 << 22 is 4096 with 10 more bits for precision, which `>> 10` drops.
  const inverse = Math.floor((1 << 22) / Math.max(value, 1));
  const redDeficit = ((value - red) * inverse) >> 10;
  const greenDeficit = ((value - green) * inverse) >> 10;
  const blueDeficit = ((value - blue) * inverse) >> 10;
  const saturation = Math.max(redDeficit, greenDeficit, blueDeficit);

  // The haze lends its hue, but never more saturation than the pixel had.
  const keep = 4096 - wash.amount;
  const lean = (wash.amount * Math.min(saturation, wash.saturation)) >> 12;
  const newRed = (redDeficit * keep + lean * wash.redDeficit) >> 12;
  const newGreen = (greenDeficit * keep + lean * wash.greenDeficit) >> 12;
  const newBlue = (blueDeficit * keep + lean * wash.blueDeficit) >> 12;
  // The brightest channel must lack nothing, or the value would fall.
  const full = 4096 + Math.min(newRed, newGreen, newBlue);
  // In 256ths, so that it is not rounded yet.
  const newValue = (value * keep + wash.value * wash.amount) >> 4;

  // value × (1 − deficit). `>> 20` divides by 256 × 4096, and adding half of that first rounds to the nearest.
  const channel = (deficit: number): number => (newValue * (full - deficit) + (1 << 19)) >> 20;
  return ((word & OPAQUE_WORD) | (channel(newBlue) << 16) | (channel(newGreen) << 8) | channel(newRed)) >>> 0;
}

/** One pixel as a layer shows it: tinted and faded, then hazed. */
export function washWord(word: number, wash: Wash): number {
  const tinted = multiply(word, wash.tint);
  return wash.amount === 0 ? tinted : haze(tinted, wash);
}

/** Washes a rectangle of pixels. `to` and `from` may be the same pixels. */
export function wash(to: Rows, from: Rows, width: number, height: number, settings: Wash): void {
  // Pictures are mostly flat colour, so the last answer is often the next.
  let previous = 0;
  let washed = washWord(previous, settings);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const word = from.words[from.at + row * from.stride + column];
      if (word !== previous) washed = washWord(word, settings);
      previous = word;
      to.words[to.at + row * to.stride + column] = washed;
    }
  }
}
