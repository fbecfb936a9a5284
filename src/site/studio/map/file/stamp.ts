import { wrap } from 'calque';

// A code is a tile's id under Tiled's flip bits. A tile is first transposed, and then flipped.
export const ID_MASK = 0x0fffffff;
const FLIP_X = 0x80000000;
const FLIP_Y = 0x40000000;
/** On a hexagonal map, this bit is a turn of 60°. */
const TRANSPOSE = 0x20000000;
const TURN_120 = 0x10000000;

/** What the brush paints: a block of codes, row by row. A code of 0 is a hole, which leaves the map as it is. */
export interface Stamp {
  columns: number;
  rows: number;
  codes: readonly number[];
}

export function flipsOf(code: number, isHexagonal = false) {
  const has = (bit: number): boolean => (code & bit) !== 0;
  const turns = isHexagonal ? { turn60: has(TRANSPOSE), turn120: has(TURN_120) } : { transpose: has(TRANSPOSE) };
  return { flipX: has(FLIP_X), flipY: has(FLIP_Y), ...turns };
}

/** The stamp repeats without end. */
export const codeAt = ({ columns, rows, codes }: Stamp, column: number, row: number): number =>
  codes[wrap(row, rows) * columns + wrap(column, columns)];

export function makeStamp(columns: number, rows: number, at: (column: number, row: number) => number): Stamp {
  const codes = Array.from({ length: columns * rows }, (_, index) => at(index % columns, Math.floor(index / columns)));
  return { columns, rows, codes };
}

const toggled = (code: number, bits: number): number => code && (code ^ bits) >>> 0;

export const flippedX = (stamp: Stamp): Stamp =>
  makeStamp(stamp.columns, stamp.rows, (column, row) => toggled(codeAt(stamp, -1 - column, row), FLIP_X));

export const flippedY = (stamp: Stamp): Stamp =>
  makeStamp(stamp.columns, stamp.rows, (column, row) => toggled(codeAt(stamp, column, -1 - row), FLIP_Y));

/** A quarter turn clockwise. */
export const turned = (stamp: Stamp): Stamp =>
  makeStamp(stamp.rows, stamp.columns, (column, row) => {
    const code = codeAt(stamp, row, -1 - column);
    const { flipX, flipY } = flipsOf(code);
    return toggled(code, TRANSPOSE | (flipX === flipY ? FLIP_X : FLIP_Y));
  });
