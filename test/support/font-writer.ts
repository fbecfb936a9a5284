// Writes a tiny outline font of our own, as TTF, WOFF or WOFF2.
import { brotliCompressSync, deflateSync } from 'node:zlib';

const u16 = (...values) => values.flatMap((value) => [(value >> 8) & 255, value & 255]);
const u32 = (...values) => values.flatMap((value) => u16(value >>> 16, value));
const ascii = (text) => [...Buffer.from(text)];
const zeros = (count) => Array(count).fill(0);
const padded = (bytes) => [...bytes, ...zeros(-bytes.length & 3)];
const box = (left, bottom, right, top) => [
  [left, bottom],
  [left, top],
  [right, top],
  [right, bottom],
];

/** The em is 800 units, so at size 8 a pixel is 100. A third number marks a control point. */
const GLYPHS = [
  { advance: 500, contours: [] },
  { character: ' ', advance: 300, contours: [] },
  {
    character: 'A',
    advance: 600,
    contours: [
      [
        [0, 0],
        [250, 700],
        [500, 0],
      ],
    ],
  },
  { character: 'H', advance: 500, contours: [box(0, 0, 100, 700), box(0, 300, 400, 400), box(300, 0, 400, 700)] },
  { character: 'O', advance: 600, contours: [box(0, 0, 500, 700), box(100, 100, 400, 600).reverse()] },
  { character: 'j', advance: 200, contours: [box(-200, -400, 300, -300), box(0, -300, 100, 500)] },
  { character: 'l', advance: 200, contours: [box(30, 0, 70, 700)] },
  { character: 'o', advance: 700, contours: [box(0, 0, 600, 600).map((point) => [...point, 1])] },
];

function outline({ contours }) {
  if (contours.length === 0) return [];
  const points = contours.flat();
  const ends = contours.map((_, index) => contours.slice(0, index + 1).flat().length - 1);
  const steps = (axis) => points.map((point, index) => point[axis] - (points[index - 1]?.[axis] ?? 0));
  const bounds = [Math.min, Math.max].flatMap((pick) =>
    [0, 1].map((axis) => pick(...points.map((point) => point[axis]))),
  );
  return padded([
    ...u16(contours.length, ...bounds, ...ends, 0),
    ...points.map((point) => (point[2] ? 0 : 1)),
    ...u16(...steps(0), ...steps(1)),
  ]);
}

function tables() {
  const outlines = GLYPHS.map(outline);
  const groups = GLYPHS.flatMap(({ character }, id) =>
    character ? u32(character.charCodeAt(0), character.charCodeAt(0), id) : [],
  );
  const leftOf = ({ contours }) => Math.min(1000, ...contours.flat().map(([x]) => x));
  return Object.entries({
    cmap: [...u16(0, 1, 3, 10), ...u32(12), ...u16(12, 0), ...u32(16 + groups.length, 0, GLYPHS.length - 1), ...groups],
    glyf: outlines.flat(),
    head: [
      ...u32(0x10000, 0, 0, 0x5f0f3cf5),
      ...u16(0, 800),
      ...zeros(16),
      ...u16(-200, -400, 600, 700, 0, 8, 2, 1, 0),
    ],
    hhea: [...u32(0x10000), ...u16(800, -200, 0, 700), ...zeros(22), ...u16(GLYPHS.length)],
    hmtx: GLYPHS.flatMap((glyph) => u16(glyph.advance, leftOf(glyph))),
    // One pair: A and O are 200 units closer.
    kern: u16(0, 1, 0, 20, 1, 1, 6, 0, 0, 2, 4, -200),
    loca: u32(0, ...outlines.map((_, index) => outlines.slice(0, index + 1).flat().length)),
    maxp: [...u32(0x10000), ...u16(GLYPHS.length, 32, 4), ...zeros(22)],
  });
}

/** A header and a list of tables, then the tables, each on a multiple of four bytes. */
function withTables(header, entrySize, entry, pack = (bytes) => bytes) {
  const all = tables();
  const [list, body] = [[], []];
  for (const [tag, bytes] of all) {
    const packed = pack(bytes);
    list.push(
      ...ascii(tag),
      ...entry(header.length + entrySize * all.length + body.length, packed.length, bytes.length),
    );
    body.push(...padded(packed));
  }
  return [...header, ...list, ...body];
}

const withLength = (bytes) => Uint8Array.from(bytes.toSpliced(8, 4, ...u32(bytes.length)));

export const ttf = () =>
  Uint8Array.from(withTables([...u32(0x10000), ...u16(8, 128, 3, 0)], 16, (at, length) => u32(0, at, length)));

export function woff() {
  const smaller = (bytes) => [bytes, [...deflateSync(Buffer.from(bytes))]].sort((a, b) => a.length - b.length)[0];
  const header = [...ascii('wOFF'), ...u32(0x10000, 0), ...u16(8), ...zeros(30)];
  return withLength(withTables(header, 20, (at, packed, length) => u32(at, packed, length, 0), smaller));
}

export function woff2() {
  const base128 = (value) => (value < 128 ? [value] : [128 | (value >> 7), value & 127]);
  const list = tables().flatMap(([tag, bytes]) => [
    /glyf|loca/.test(tag) ? 255 : 63,
    ...ascii(tag),
    ...base128(bytes.length),
  ]);
  const packed = brotliCompressSync(Buffer.from(tables().flatMap(([, bytes]) => bytes)));
  const header = [...ascii('wOF2'), ...u32(0x10000, 0), ...u16(8, 0), ...u32(0, packed.length), ...zeros(24)];
  return withLength(padded([...header, ...list, ...packed]));
}

/** A BMFont font of two letters, for a page of 6 × 3 pixels. */
export const fnt = (page = 'tiny.png') => `info face="Tiny Two" size=3 bold=0 charset= unicode=1 padding=0,0,0,0
common lineHeight=4 base=3 scaleW=6 scaleH=3 pages=1 packed=0
page id=0 file="${page}"
chars count=3
char id=32   x=0 y=0 width=0 height=0 xoffset=0 yoffset=0 xadvance=2 page=0 chnl=15
char id=76   x=0 y=0 width=3 height=3 xoffset=0 yoffset=0 xadvance=4 page=0 chnl=15
char id=84   x=3 y=0 width=3 height=3 xoffset=0 yoffset=-1 xadvance=4 page=0 chnl=15
kernings count=1
kerning first=76 second=84 amount=-2
`;
export const FNT_PAGE = ['#..###', '#...#.', '###.#.'];
