import { inflate } from '../../formats/inflate.ts';
import type { Chunk } from '../tile-layer.ts';
import { fromBase64 } from './base64.ts';
import type { Budget } from './budget.ts';
import { type Fields, shown } from './fields.ts';
import { unzstd } from './zstd.ts';

/** The most cells along a side, and the farthest that a chunk may lie from the origin. */
export const MAX_COORDINATE = 1 << 20;
export const MAX_CODE = 0xffffffff;

const SPACE = 0x20;
const COMMA = 0x2c;
const ZERO = 0x30;
const NO_BREAK_SPACE = 0xa0;

/** A tile layer's cells, in any encoding. */
export function readChunks(layer: Fields, map: Fields, budget: Budget): Chunk[] {
  const { data } = layer.values;
  const blank = typeof data === 'string' ? data.trim() === '' : !layer.has('data');
  const chunked = layer.has('chunks') || (blank && map.flag('infinite'));
  const base64 = layer.choice('encoding', ['csv', 'base64']) === 'base64';
  const compression = layer.choice('compression', ['none', 'zlib', 'gzip', 'zstd']);

  return (chunked ? layer.children('chunks', 'chunk') : [layer]).map((part) => {
    const [x, y] = ['x', 'y'].map((key) => part.whole(key, -MAX_COORDINATE, MAX_COORDINATE, 0));
    const [width, height] = ['width', 'height'].map((key) =>
      part.whole(key, 0, MAX_COORDINATE, chunked ? undefined : map.number(key)),
    );
    const count = width * height;
    budget.spend('cells', blockSpan(x, width) * blockSpan(y, height));
    if (!part.has('data')) throw part.error('has no "data".');
    const { data } = part.values;
    try {
      if (typeof data !== 'string') return { x, y, width, height, codes: fromList(data, count) };
      return { x, y, width, height, codes: base64 ? unpack(data, compression, count) : fromCsv(data, count) };
    } catch (cause) {
      const place = chunked ? `the chunk at (${x}, ${y}) of ${layer.place}` : layer.place;
      throw new Error(`in ${place}, of ${width} × ${height} tiles, ${(cause as Error).message}`, { cause });
    }
  });
}

/** A layer keeps its cells in blocks of 16 × 16, so a thin one takes more memory than its cells alone. */
function blockSpan(start: number, length: number): number {
  return 16 * Math.ceil(((start & 15) + length) / 16);
}

function checkCount(found: number, count: number): void {
  if (found !== count) throw new Error(`the data holds ${found} instead of ${count}.`);
}

function unpack(text: string, compression: string, count: number): Uint32Array {
  let bytes = fromBase64(text);
  if (compression !== 'none') bytes = (compression === 'zstd' ? unzstd : inflate)(bytes, count * 4);
  checkCount(bytes.length / 4, count);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const codes = new Uint32Array(count);
  for (let at = 0; at < count; at++) codes[at] = view.getUint32(at * 4, true);
  return codes;
}

function notATile(index: number, item: unknown): Error {
  return new Error(`entry ${index + 1} of the data is ${shown(item)}, not a tile's number.`);
}

/** Rows edited by hand gain or lose their last comma, so any run of commas and blanks parts two numbers. */
function fromCsv(text: string, count: number): Uint32Array {
  const codes = new Uint32Array(count);
  let found = 0;
  for (let at = 0; at < text.length; at++) {
    if (isGap(text.charCodeAt(at))) continue;
    const start = at;
    let code = 0;
    for (; at < text.length && !isGap(text.charCodeAt(at)); at++) {
      const digit = text.charCodeAt(at) - ZERO;
      code = digit >= 0 && digit <= 9 ? code * 10 + digit : Infinity;
    }
    if (code > MAX_CODE) throw notATile(found, text.slice(start, at));
    codes[found++] = code;
  }
  checkCount(found, count);
  return codes;
}

function isGap(character: number): boolean {
  return character === COMMA || character <= SPACE || character === NO_BREAK_SPACE;
}

function fromList(data: unknown, count: number): Uint32Array {
  if (!Array.isArray(data)) throw new Error(`the data is ${shown(data)}, not a list of tiles.`);
  checkCount(data.length, count);
  const codes = new Uint32Array(count);
  for (let at = 0; at < count; at++) {
    const item = data[at];
    const code = typeof item === 'string' && /^\s*\d+\s*$/.test(item) ? Number(item) : item;
    if (typeof code !== 'number' || code !== code >>> 0) throw notATile(at, item);
    codes[at] = code;
  }
  return codes;
}
