// Writes small Aseprite files, chunk by chunk, as the format's specification lays them out.
import { deflateSync } from 'node:zlib';

const word = (value) => [value & 255, (value >> 8) & 255];
const long = (value) => [...word(value), ...word(value >> 16)];
const zeros = (count) => Array(count).fill(0);
const text = (value) => [...word(Buffer.byteLength(value)), ...Buffer.from(value)];
const packed = (bytes) => [...deflateSync(Uint8Array.from(bytes))];
const chunk = (type, ...parts) => [...long(parts.flat().length + 6), ...word(type), ...parts.flat()];

export const layer = ({ flags = 1, type = 0, depth = 0, mode = 0, opacity = 255 } = {}) =>
  chunk(
    0x2004,
    [flags, type, depth, 0, 0, mode].flatMap(word),
    opacity,
    zeros(3),
    text('Calque é'),
    type === 2 ? long(0) : [],
  );

/** One row of `pixels` (each an array of bytes), a `link` to a frame, or one row of `tiles`. */
export function cel(index, { x = 0, y = 0, opacity = 255, z = 0, pixels, raw, link, tiles }) {
  const start = (type) => [...[index, x, y].flatMap(word), opacity, ...word(type), ...word(z), ...zeros(5)];
  if (pixels) {
    return chunk(0x2005, start(raw ? 0 : 2), word(pixels.length), word(1), raw ? pixels.flat() : packed(pixels.flat()));
  }
  if (!tiles) return chunk(0x2005, start(1), word(link));
  const masks = [0x1fffffff, 0x80000000, 0x40000000, 0x20000000].flatMap(long);
  return chunk(0x2005, start(3), [tiles.length, 1, 32].flatMap(word), masks, zeros(10), packed(tiles.flatMap(long)));
}

/** An empty tile, then one square tile. */
export function tileset(side, pixels, flags = 6) {
  const data = packed([...zeros(pixels.flat().length), ...pixels.flat()]);
  return chunk(
    0x2023,
    [0, flags, 2].flatMap(long),
    word(side),
    word(side),
    zeros(16),
    text(''),
    long(data.length),
    data,
  );
}

export const palette = (...colors) =>
  chunk(
    0x2019,
    [colors.length, 0, colors.length - 1].flatMap(long),
    zeros(8),
    colors.flatMap((color) => [0, 0, ...color]),
  );

export const tags = (...list) =>
  chunk(
    0x2018,
    word(list.length),
    zeros(8),
    list.flatMap(([name, from, to, direction = 0, repeat = 0]) => [
      ...word(from),
      ...word(to),
      direction,
      ...word(repeat),
      ...zeros(10),
      ...text(name),
    ]),
  );

/** Each key is `[frame, x, y, width, height, pivotX, pivotY]`. */
export const slice = (name, ...keys) =>
  chunk(0x2022, [keys.length, 2, 0].flatMap(long), text(name), keys.flat().flatMap(long));

/** Each frame is an array of chunks. The first lasts 50 ms, the second 100, and so on. */
export function aseprite({ width = 1, height = 1, depth = 32, flags = 1, transparent = 0 }, ...frames) {
  const body = frames.flatMap((chunks, index) => [
    ...long(chunks.flat().length + 16),
    ...[0xf1fa, chunks.length, 50 * (index + 1), 0].flatMap(word),
    ...long(chunks.length),
    ...chunks.flat(),
  ]);
  const header = [
    ...long(body.length + 128),
    ...[0xa5e0, frames.length, width, height, depth].flatMap(word),
    ...long(flags),
  ];
  return Uint8Array.from([...header, ...zeros(10), transparent, ...zeros(99), ...body]);
}
