import * as hidden from '../../basics/hidden.ts';
import { clamp } from '../../basics/scalar.ts';
import { knownOptions, oneOf } from '../../checks/values.ts';
import type { Color } from '../../color/color.ts';
import type { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import { OPAQUE_WORD } from '../../pixels/word.ts';
import { BAYER_LEVELS, bayer } from '../paints/bayer.ts';
import type { Picture } from '../picture.ts';
import { changeWords } from '../recolor.ts';
import type { Surface } from '../surface.ts';
import { workingCopy } from './copy.ts';
import { Palette } from './palette.ts';

/** The options of `reduceToPalette`. */
export interface PaletteOptions {
  /**
   * How dots of two colours imitate a missing one. `'ordered'` is a regular pattern that stays still in an animation.
   * `'diffusion'` suits photographs. By default, `'none'`.
   */
  dither?: 'none' | 'ordered' | 'diffusion';
}

const CALL = 'reduceToPalette';

/** Returns a copy of the picture that uses only these colours (256 at most). Alpha never changes. */
export function reduceToPalette(picture: Picture, colors: readonly Color[], options: PaletteOptions = {}): Surface {
  const palette = new Palette(CALL, colors);
  knownOptions(CALL, options, ['dither']);
  const dither = oneOf(CALL, 'dither', options.dither ?? 'none', ['none', 'ordered', 'diffusion']);
  const result = workingCopy(CALL, picture);
  const reduce = { none: takeNearest, ordered: weave, diffusion: diffuse }[dither];
  reduce(result[hidden.buffer], palette);
  return result;
}

function takeNearest({ words }: PixelBuffer, palette: Palette): void {
  changeWords(words, words.length, (word) =>
    word >>> 24 === 0
      ? word
      : (word & OPAQUE_WORD) | palette.nearest(word & 255, (word >> 8) & 255, (word >> 16) & 255),
  );
}

/** A prime, so that colours spread evenly over the slots. */
const WEAVES_KEPT = 4093;

/** Gives each colour sixteen threads from the palette, and lets Bayer's matrix pick one for each pixel. */
function weave({ width, height, words }: PixelBuffer, palette: Palette): void {
  const keptColors = new Int32Array(WEAVES_KEPT).fill(-1);
  const threads = new Int32Array(WEAVES_KEPT * BAYER_LEVELS);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      if (words[at] >>> 24 === 0) continue;
      const color = words[at] & ~OPAQUE_WORD;
      const slot = color % WEAVES_KEPT;
      if (keptColors[slot] !== color) chooseThreads(threads, slot * BAYER_LEVELS, color, palette);
      keptColors[slot] = color;
      words[at] = (words[at] & OPAQUE_WORD) | threads[slot * BAYER_LEVELS + bayer(x, y)];
    }
  }
}

/** Knoll's method: each thread makes up for the error of those before, so their average nears the colour. Darkest first. */
function chooseThreads(threads: Int32Array, start: number, color: number, palette: Palette): void {
  let red = 0;
  let green = 0;
  let blue = 0;
  for (let count = 0; count < BAYER_LEVELS; count++) {
    red += color & 255;
    green += (color >> 8) & 255;
    blue += color >> 16;
    const thread = palette.nearest(red, green, blue);
    red -= thread & 255;
    green -= (thread >> 8) & 255;
    blue -= thread >> 16;
    let at = start + count;
    for (; at > start && lightness(threads[at - 1]) > lightness(thread); at--) threads[at] = threads[at - 1];
    threads[at] = thread;
  }
}

function lightness(word: number): number {
  return 299 * (word & 255) + 587 * ((word >> 8) & 255) + 114 * (word >> 16);
}

/** Floyd and Steinberg's method: each pixel hands its error on to the four neighbours that are still to come. */
function diffuse({ width, height, words }: PixelBuffer, palette: Palette): void {
  // Three channels a pixel, and a spare pixel at each end for what falls off the sides.
  let errors = new Float64Array(3 * (width + 2));
  let errorsBelow = new Float64Array(errors.length);
  const wanted = new Float64Array(3);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      const word = words[at];
      if (word >>> 24 === 0) continue;
      const here = 3 * (x + 1);
      // Held in range, or a colour that the palette cannot reach would pile up error and smear it over its neighbours.
      for (let channel = 0; channel < 3; channel++) {
        wanted[channel] = clamp(((word >> (8 * channel)) & 255) + errors[here + channel], 0, 255);
      }
      const chosen = palette.nearest(wanted[0], wanted[1], wanted[2]);
      words[at] = (word & OPAQUE_WORD) | chosen;
      for (let channel = 0; channel < 3; channel++) {
        const sixteenth = (wanted[channel] - ((chosen >> (8 * channel)) & 255)) / 16;
        errors[here + channel + 3] += 7 * sixteenth;
        errorsBelow[here + channel - 3] += 3 * sixteenth;
        errorsBelow[here + channel] += 5 * sixteenth;
        errorsBelow[here + channel + 3] += sixteenth;
      }
    }
    [errors, errorsBelow] = [errorsBelow, errors.fill(0)];
  }
}
