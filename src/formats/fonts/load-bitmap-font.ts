import * as hidden from '../../basics/hidden.ts';
import { round } from '../../basics/scalar.ts';
import { Font } from '../../surface/text/font.ts';
import type { Glyph } from '../../surface/text/glyph.ts';
import { type GlyphSource, inkedGlyph } from '../../surface/text/glyph-source.ts';
import { damaged } from '../byte-reader.ts';
import { blaming, FileError } from '../file-error.ts';
import type { InputFile } from '../input-file.ts';
import { MAX_SHEET_PIXELS } from '../limits.ts';
import { baseName } from '../paths.ts';
import { decodePicture } from '../picture.ts';
import { openSource, type Source } from '../source.ts';
import { type FontPage, fontPage } from './bmfont-page.ts';
import { type FontTag, readFontTags } from './bmfont-tags.ts';
import { MAX_GLYPH_SIDE, MAX_PAGES } from './limits.ts';

/** The value of `alphaChnl` for a channel that holds both a glyph and its outline. */
const GLYPH_AND_OUTLINE = 2;

function numberIn({ name, values }: FontTag, key: string, absent?: number): number {
  const written = values.get(key.toLowerCase()) ?? '';
  const value = written === '' ? absent : Number(written);
  if (value !== undefined && Number.isFinite(value)) return round(value);
  const owner = values.has('id') && key !== 'id' ? `${name} ${String(values.get('id')).slice(0, 20)}` : name;
  throw damaged(`the ${key} of its ${owner} is ${written === '' ? 'missing' : 'not a number'}`);
}

function pixelsIn(tag: FontTag, key: string, absent?: number): number {
  const value = numberIn(tag, key, absent);
  if (Math.abs(value) <= MAX_GLYPH_SIDE) return value;
  throw new Error(`its ${key} of ${value} is past the limit of ${MAX_GLYPH_SIDE} pixels.`);
}

/** Tools write the path of the artist's own computer, and people rename a font together with its picture. */
async function openPage(file: InputFile, path: string, isOnlyPage: boolean): Promise<InputFile> {
  const twin = isOnlyPage ? [baseName(file.name).replace(/(\.\w+)?$/, '.png')] : [];
  let failure: unknown;
  for (const place of new Set([path, baseName(path), ...twin].filter(Boolean))) {
    try {
      return await file.open(place);
    } catch (error) {
      if (!(error instanceof FileError && error.missing)) throw error;
      failure ??= error;
    }
  }
  throw failure ?? damaged('one of its pages names no picture');
}

async function readPages(
  file: InputFile,
  tags: FontTag[],
  common: FontTag,
  isPacked: boolean,
): Promise<Map<number, FontPage>> {
  if (tags.length > MAX_PAGES) throw new Error(`its ${tags.length} pages are past the limit of ${MAX_PAGES}.`);
  const hasOutline = numberIn(common, 'alphaChnl', 0) === GLYPH_AND_OUTLINE;
  const pages = new Map<number, FontPage>();
  let pixels = 0;
  for (const tag of tags) {
    const page = await openPage(file, String(tag.values.get('file') ?? ''), tags.length === 1);
    const picture = await blaming(page, () => {
      // BMFont's own default, which has no mark to be known by.
      if (/\.tga$/i.test(page.name)) throw new Error('it is a TGA picture. Export the font again, with PNG textures.');
      return decodePicture(page.bytes);
    });
    pixels += picture.width * picture.height;
    if (pixels > MAX_SHEET_PIXELS) throw new Error(`its pages are past the limit of ${MAX_SHEET_PIXELS} pixels.`);
    pages.set(numberIn(tag, 'id', pages.size), fontPage(picture, isPacked, hasOutline));
  }
  return pages;
}

/** Checks a character now, and gives the way to make its glyph later. */
function glyphMaker(tag: FontTag, pages: Map<number, FontPage>, hasColors: boolean): () => Glyph {
  const [id, left, top] = ['id', 'x', 'y'].map((key) => numberIn(tag, key));
  const [fullWidth, fullHeight, advance] = ['width', 'height', 'xadvance'].map((key) =>
    Math.max(0, pixelsIn(tag, key)),
  );
  const [x, y] = ['xoffset', 'yoffset'].map((key) => pixelsIn(tag, key, 0));
  const [number, channel] = ['page', 'chnl'].map((key) => numberIn(tag, key, 0));
  const page = pages.size === 1 ? [...pages.values()][0] : pages.get(number);
  if (!page) throw damaged(`its char ${id} is on page ${number}, which it does not list`);
  const { picture } = page;
  // Padding may stick out of the picture, but a whole character may not.
  const width = Math.max(0, Math.min(fullWidth, picture.width - left));
  const height = Math.max(0, Math.min(fullHeight, picture.height - top));
  if (fullWidth * fullHeight > 0 && width * height === 0) {
    throw new Error(
      `its char ${id} lies outside its picture of ${picture.width} × ${picture.height}. Was the picture resized?`,
    );
  }
  return () => {
    const words = new Uint32Array(width * height).map((_, at) => {
      const [column, row] = [left + (at % width), top + Math.floor(at / width)];
      return column < 0 || row < 0
        ? 0
        : page.inkOf(picture[hidden.buffer].words[row * picture.width + column], channel);
    });
    return inkedGlyph({ x, y, width, height, words }, advance, hasColors);
  };
}

const codeOf = (character: string): number | undefined =>
  [...character].length === 1 ? character.codePointAt(0) : undefined;

async function bitmapGlyphs(file: InputFile): Promise<GlyphSource> {
  const tags = readFontTags(file.bytes);
  const named = (wanted: string): FontTag[] => tags.filter(({ name }) => name === wanted);
  if (named('distancefield').length > 0) {
    throw new Error('its letters are distance fields, made for a graphics card. Export it as a plain bitmap font.');
  }
  const [common] = named('common');
  const characters = named('char');
  if (!common) throw damaged("it has no 'common' tag");
  if (characters.length === 0) throw new Error('it has no characters.');
  const height = pixelsIn(common, 'lineHeight');
  if (height < 1) throw damaged('its lineHeight is less than 1');
  const isPacked =
    numberIn(common, 'packed', 0) !== 0 && characters.some((tag) => [1, 2, 4].includes(numberIn(tag, 'chnl', 0)));
  const listed = named('page');
  const pages = await readPages(
    file,
    listed.length > 0 ? listed : [{ name: 'page', values: new Map() }],
    common,
    isPacked,
  );
  const hasColors = [...pages.values()].some((page) => page.hasColors);
  const makers = new Map<number | undefined, () => Glyph>(
    characters.map((tag) => [numberIn(tag, 'id'), glyphMaker(tag, pages, hasColors)]),
  );
  const pairs = new Map(
    named('kerning').map((tag) => [`${numberIn(tag, 'first')} ${numberIn(tag, 'second')}`, pixelsIn(tag, 'amount')]),
  );
  return {
    height,
    baseline: pixelsIn(common, 'base', height),
    hasColors,
    isSmooth: hasColors,
    glyph: (character) => makers.get(codeOf(character))?.(),
    kerning: (first, second) => pairs.get(`${codeOf(first)} ${codeOf(second)}`) ?? 0,
  };
}

/** @internal Rejects with a `FileError`. */
export async function readBitmapFont(file: InputFile): Promise<Font> {
  return new Font(hidden.data, await blaming(file, () => bitmapGlyphs(file)));
}

/**
 * Loads a BMFont font (text, XML or binary) with the pictures that it names. The colour of the text multiplies the
 * colours of its letters, so draw a coloured font in white. A character that it lacks comes from the built-in font.
 * @example
 * const font = await loadBitmapFont('title.fnt');
 * screen.text('Ready?', 10, 10, 'white', { font });
 */
export async function loadBitmapFont(source: Source): Promise<Font> {
  return readBitmapFont(await openSource(source, 'loadBitmapFont'));
}
