import * as hidden from '../../basics/hidden.ts';
import type { Shader } from '../../pixels/shader.ts';
import { over255 } from '../../pixels/word.ts';
import type { PlacedGlyphs } from './glyph.ts';

const WHITE = 0xffffffff;

function multiply(word: number, tint: number): number {
  if (tint === WHITE) return word;
  if (word === WHITE) return tint;
  let product = 0;
  for (let shift = 0; shift < 32; shift += 8)
    product |= over255(((word >>> shift) & 255) * ((tint >>> shift) & 255)) << shift;
  return product;
}

/** `top` over `under`, of which only `share` shows, from 0 to 255. */
function cover(top: number, under: number, share: number): number {
  const topAlpha = top >>> 24;
  const underAlpha = over255((under >>> 24) * share);
  if (underAlpha === 0) return top;
  const alpha = topAlpha + underAlpha;
  let word = Math.min(alpha, 255) << 24;
  for (let shift = 0; shift < 24; shift += 8)
    word |= ((((top >>> shift) & 255) * topAlpha + ((under >>> shift) & 255) * underAlpha) / alpha) << shift;
  return word;
}

/**
 * The paint of text that has colours: those of its glyphs, times `paint`. A character with a word in `inks`, by line,
 * takes that in place of `paint`. Where glyphs overlap, the later one shows.
 */
export function shadeWithOwnColors(
  text: PlacedGlyphs,
  paint: number | Shader,
  outline?: number | Shader,
  inks?: readonly (readonly (number | undefined)[])[],
): Shader {
  const isSmooth = text.paragraph.layout.font[hidden.smooth];
  const stride = text.right - text.left;
  const colors = new Uint32Array(stride * (text.bottom - text.top));
  // For each pixel, 0 for `paint`, or else its place in `tints`.
  const tintAt = inks && new Uint32Array(colors.length);
  const tints = [0];
  let word = 0;
  let tint = 0;
  const store = {
    add(y: number, left: number, right: number): void {
      if (y < text.top || y >= text.bottom) return;
      const rowStart = (y - text.top) * stride - text.left;
      for (let at = rowStart + Math.max(left, text.left); at < rowStart + Math.min(right, text.right); at++) {
        // The faint edge of a letter must not cut into its neighbour.
        colors[at] = isSmooth && colors[at] ? cover(word, colors[at], 255 - (word >>> 24)) : word;
        if (tintAt) tintAt[at] = tint;
      }
    },
  };
  const pixel = [0, 0, 0];
  text.forEachGlyph(({ runs, words }, left, x, y, line, index) => {
    const ink = inks?.[line][index];
    tint = ink === undefined ? 0 : tints.push(ink) - 1;
    word = WHITE;
    if (!words) return text.addRuns(store, runs, left, x, y);
    for (let run = 0, next = 0; run < runs.length; run += 3) {
      pixel[0] = runs[run];
      for (pixel[1] = runs[run + 1]; pixel[1] < runs[run + 2]; pixel[1]++) {
        pixel[2] = pixel[1] + 1;
        word = words[next++];
        text.addRuns(store, pixel, left, x, y);
      }
    }
  });
  // An outline lies round the letters. It must also show through their soft edges, where the scene would.
  const backing = isSmooth && outline !== undefined ? new Uint32Array(stride) : undefined;
  if (typeof outline === 'number') backing?.fill(outline);
  return (row, x, y, length) => {
    if (backing && typeof outline === 'function') {
      outline(row, x, y, length);
      for (let i = 0; i < length; i++) backing[i] = row[i];
    }
    if (typeof paint !== 'number') paint(row, x, y, length);
    const first = (y - text.top) * stride + x - text.left;
    for (let i = 0; i < length; i++) {
      const own = colors[first + i];
      const base = tintAt?.[first + i] ? tints[tintAt[first + i]] : typeof paint === 'number' ? paint >>> 0 : row[i];
      row[i] = backing ? cover(multiply(own, base), backing[i], 255 - (own >>> 24)) : multiply(own, base);
    }
  };
}
