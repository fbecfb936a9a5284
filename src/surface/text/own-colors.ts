import type { Shader } from '../../pixels/shader.ts';
import { over255 } from '../../pixels/word.ts';
import type { PlacedGlyphs } from './glyph.ts';

const WHITE = 0xffffffff;

function multiply(word: number, tint: number): number {
  if (tint === WHITE) return word;
  let product = 0;
  for (let shift = 0; shift < 32; shift += 8)
    product |= over255(((word >>> shift) & 255) * ((tint >>> shift) & 255)) << shift;
  return product;
}

/** The paint of text whose glyphs have colours: those colours times `paint`. Where lines overlap, the later one shows. */
export function shadeWithOwnColors(text: PlacedGlyphs, paint: number | Shader): Shader {
  const stride = text.right - text.left;
  const colors = new Uint32Array(stride * (text.bottom - text.top));
  let word = 0;
  const store = {
    add(y: number, left: number, right: number): void {
      if (y < text.top || y >= text.bottom) return;
      const rowStart = (y - text.top) * stride - text.left;
      for (let x = Math.max(left, text.left); x < Math.min(right, text.right); x++) colors[rowStart + x] = word;
    },
  };
  text.forEachGlyph(({ runs, words, width }, left, x, y) => {
    for (let run = 0; run < runs.length; run += 3) {
      const row = runs[run];
      for (let column = runs[run + 1]; column < runs[run + 2]; column++) {
        word = words ? words[row * width + column] : WHITE;
        text.addRuns(store, [row, column, column + 1], left, x, y);
      }
    }
  });
  return (row, x, y, length) => {
    if (typeof paint !== 'number') paint(row, x, y, length);
    const first = (y - text.top) * stride + x - text.left;
    for (let i = 0; i < length; i++) row[i] = multiply(colors[first + i], typeof paint === 'number' ? paint : row[i]);
  };
}
