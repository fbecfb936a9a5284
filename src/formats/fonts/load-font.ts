import * as hidden from '../../basics/hidden.ts';
import { clamp, round } from '../../basics/scalar.ts';
import { checkBoolean, inRange, knownOptions, refuse } from '../../checks/values.ts';
import { Font } from '../../surface/text/font.ts';
import { type GlyphSource, inkedGlyph } from '../../surface/text/glyph-source.ts';
import { damaged } from '../byte-reader.ts';
import { blaming } from '../file-error.ts';
import { sniff, wrongKind } from '../sniff.ts';
import { openSource, type Source } from '../source.ts';
import { MAX_FONT_SIZE } from './limits.ts';
import { outlineInk } from './outline-ink.ts';
import type { OutlineFont } from './outline-library.ts';
import { checkFontTables } from './outline-tables.ts';

/** How `loadFont` turns outlines into pixels. */
export interface LoadFontOptions {
  /** The height of the font's em in pixels, as CSS's `font-size`. A capital letter is about 0.7 of it. */
  size: number;
  /** Whether the edges of letters are partly transparent. With `false`, each pixel is on or off. By default, `true`. */
  smooth?: boolean;
}

const CALL = 'loadFont';
/** No letter goes further than this from the corner of its cell. */
const REACH_IN_EMS = 4;
/** Below this size, kerning is weakened as FreeType does it. A whole pixel would make small letters touch. */
const FULL_KERNING_SIZE = 25;
/** Each character is drawn by itself, so a pair must not become another glyph. */
const NO_LIGATURES = { liga: false, clig: false, rlig: false, calt: false, ccmp: false, locl: false };

/** The library throws whatever it trips over. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function outlineGlyphs(font: OutlineFont, size: number, isSmooth: boolean): GlyphSource {
  const reach = Math.ceil(REACH_IN_EMS * size);
  const { unitsPerEm } = font;
  const pixels = (units: number): number => (units * size) / unitsPerEm;
  const extent = (units: number): number => clamp(pixels(units), 0, reach);
  // Some fonts leave their line's measures at zero.
  const [above, below] = font.ascent > 0 ? [font.ascent, font.descent] : [font.bbox.maxY, font.bbox.minY];
  const baseline = Math.ceil(extent(above));
  const has = (character: string): boolean =>
    [...character].length === 1 && font.hasGlyphForCodePoint(character.codePointAt(0) as number);
  return {
    height: Math.max(1, baseline + Math.ceil(extent(Math.abs(below))) + round(extent(font.lineGap))),
    baseline,
    hasColors: isSmooth,
    isSmooth,
    glyph: (character) =>
      attempt(() => {
        if (!has(character)) return undefined;
        const { path, advanceWidth } = font.glyphForCodePoint(character.codePointAt(0) as number);
        // Some fonts list letters that they do not draw.
        if (path.commands.length === 0 && /[\p{L}\p{N}]/u.test(character)) return undefined;
        const steps = path.commands.map(({ command, args }) => ({
          isMove: command === 'moveTo',
          points: args.map((units, at) => (at % 2 ? baseline - pixels(units) : pixels(units))),
        }));
        if (!steps.every(({ points }) => points.every(Number.isFinite))) return undefined;
        return inkedGlyph(outlineInk(steps, reach, isSmooth), round(extent(advanceWidth)) || 0, isSmooth);
      }),
    kerning: (first, second) =>
      attempt(() => {
        if (!has(first) || !has(second)) return 0;
        const { glyphs, positions } = font.layout(first + second, { ...NO_LIGATURES }, null, null, 'ltr');
        if (glyphs.length !== 2) return 0;
        const amount = pixels(positions[0].xAdvance - glyphs[0].advanceWidth + positions[1].xOffset);
        return round(clamp(amount, -size, size) * Math.min(1, size / FULL_KERNING_SIZE));
      }) || 0,
  };
}

/** Throws if the tables that every text needs cannot be read. */
function checkReadable(font: OutlineFont | undefined): asserts font is OutlineFont {
  const hasMeasures = attempt(() => font && font.unitsPerEm >= 16 && Number.isFinite(font.ascent + font.bbox.maxY));
  if (!font || !hasMeasures) throw damaged('its measures cannot be read');
  const outlined = attempt(() => {
    const code = [...'Aa0'].map((each) => each.charCodeAt(0)).find((each) => font.hasGlyphForCodePoint(each));
    const { path, advanceWidth } = code ? font.glyphForCodePoint(code) : font.getGlyph(0);
    return path.commands.length >= 0 && advanceWidth >= 0;
  });
  if (!outlined) throw new Error('its letters cannot be read. It is damaged, or has pictures in place of outlines.');
}

/**
 * Loads a TTF, OTF, WOFF or WOFF2 font at one size. Calque fills its letters itself, so they have the same pixels on
 * every computer. A character that it lacks comes from the built-in font.
 * @example
 * const font = await loadFont('story.ttf', { size: 16 });
 * screen.text('Once upon a time', 10, 10, 'white', { font });
 */
export async function loadFont(source: Source, options: LoadFontOptions): Promise<Font> {
  if (typeof options !== 'object') refuse(CALL, 'options', 'an object such as { size: 16 }', options);
  knownOptions(CALL, options, ['size', 'smooth']);
  const { size, smooth = true } = options;
  inRange(CALL, 'size', size, 1, MAX_FONT_SIZE);
  checkBoolean(CALL, 'smooth', smooth);
  const file = await openSource(source, CALL);
  return blaming(file, async () => {
    if (sniff(file.bytes) !== 'font') throw wrongKind(file.bytes, 'a TTF, OTF, WOFF or WOFF2 font');
    checkFontTables(file.bytes);
    // Glyphs are made later, when the caller may have used its bytes for something else.
    const bytes = file.bytes.slice();
    const { outlineOpener } = await import('./outline-library.ts');
    const openOutlines = await outlineOpener();
    const font = attempt(() => openOutlines(bytes));
    checkReadable(font);
    return new Font(hidden.data, outlineGlyphs(font, size, smooth));
  });
}
