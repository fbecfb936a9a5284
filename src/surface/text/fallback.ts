// Letters of the built-in font, for a font that lacks them.
import * as hidden from '../../basics/hidden.ts';
import { round } from '../../basics/scalar.ts';
import { BELOW_BASELINE, builtInFont, CAPITAL_TOP } from './built-in-font.ts';
import type { Glyph } from './glyph.ts';
import { type GlyphSource, inkedGlyph } from './glyph-source.ts';

/** The first row of a font's capitals, and the row under them. Files often give a wrong baseline, or none. */
function capitalRows(source: GlyphSource): [top: number, bottom: number] {
  for (const character of 'HEFLTAh10') {
    const { runs = [], words } = source.glyph(character) ?? {};
    const rows: number[] = [];
    for (let run = 0, next = 0; run < runs.length; run += 3) {
      const end = next + runs[run + 2] - runs[run + 1];
      if (!words || words.subarray(next, end).some((word) => word >>> 31)) rows.push(runs[run]);
      next = end;
    }
    if (rows.length > 0) return [rows[0], rows[rows.length - 1] + 1];
  }
  const baseline = source.baseline ?? round(source.height * 0.8);
  return [round(baseline / 4), baseline];
}

/** The built-in glyph, enlarged a whole number of times to suit `source`, and standing on its baseline. */
export function fallbackGlyph(source: GlyphSource, character: string): Glyph {
  const [top, baseline] = capitalRows(source);
  const scale = Math.max(1, Math.floor((baseline - top + 2) / (BELOW_BASELINE - CAPITAL_TOP)));
  const glyph = builtInFont()[hidden.glyph](character);
  const [width, height] = [glyph.width * scale, builtInFont().height * scale];
  const words = new Uint32Array(width * height);
  for (let run = 0; run < glyph.runs.length; run += 3) {
    const [row, left, right] = glyph.runs.slice(run, run + 3).map((value) => value * scale);
    for (let y = row; y < row + scale; y++) words.fill(0xffffffff, y * width + left, y * width + right);
  }
  const gap = Math.max(0, scale - (source.letterSpacing ?? 0));
  return inkedGlyph({ x: gap >> 1, y: baseline - BELOW_BASELINE * scale, width, height, words }, width + gap, false);
}
