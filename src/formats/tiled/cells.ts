import type { Chunk } from '../../sprites/tilemap/tile-layer.ts';
import { inflate } from '../inflate.ts';
import { fromBase64 } from './base64.ts';
import type { Budget } from './budget.ts';
import { type Fields, shown } from './fields.ts';
import { unzstd } from './zstd.ts';

/** The most cells along a side, and the farthest that a chunk may lie from the origin. */
export const MAX_COORDINATE = 1 << 20;
export const MAX_CODE = 0xffffffff;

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
    budget.spend('cells', count);
    if (!part.has('data')) throw part.error('has no "data".');
    const { data } = part.values;
    try {
      const codes = base64 && typeof data === 'string' ? unpack(data, compression, count) : fromList(data, count);
      return { x, y, width, height, codes };
    } catch (cause) {
      const place = chunked ? `the chunk at (${x}, ${y}) of ${layer.place}` : layer.place;
      throw new Error(`in ${place}, of ${width} × ${height} tiles, ${(cause as Error).message}`, { cause });
    }
  });
}

function checkCount(found: number, count: number): void {
  if (found !== count) throw new Error(`the data holds ${found} tiles instead of ${count}.`);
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

function fromList(data: unknown, count: number): Uint32Array {
  // Rows edited by hand gain or lose their last comma. The count still catches a missing tile.
  const items = typeof data === 'string' ? (data.match(/[^\s,]+/g) ?? []) : data;
  if (!Array.isArray(items)) throw new Error(`the data is ${shown(data)}, not a list of tiles.`);
  checkCount(items.length, count);
  const codes = new Uint32Array(count);
  for (let at = 0; at < count; at++) {
    const item = items[at];
    const code = typeof item === 'string' && /^\s*\d+\s*$/.test(item) ? Number(item) : item;
    if (typeof code !== 'number' || code !== code >>> 0) {
      throw new Error(`entry ${at + 1} of the data is ${shown(item)}, not a tile's number.`);
    }
    codes[at] = code;
  }
  return codes;
}
