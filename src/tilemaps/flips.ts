/** How a tile is mirrored or turned. They apply in the order listed. */
export interface TileFlips {
  /** Swaps its rows with its columns; with `flipX`, that is a quarter turn clockwise. Not on hexagonal maps. */
  transpose?: boolean;
  /** Mirrors it left to right. */
  flipX?: boolean;
  /** Mirrors it top to bottom. */
  flipY?: boolean;
  /** Turns it 60° clockwise. Only on hexagonal maps. */
  turn60?: boolean;
  /** Turns it 120° clockwise. Only on hexagonal maps. */
  turn120?: boolean;
}

// A cell's code is Tiled's: the tile's id, or 0 for none, under four bits of flips.
const FLIP_X = 0x80000000;
const FLIP_Y = 0x40000000;
/** On a hexagonal map, this bit is the turn of 60°. */
const TRANSPOSE = 0x20000000;
const TURN_120 = 0x10000000;
export const ID_MASK = 0x0fffffff;

export function flipsOf(code: number, hexagonal: boolean): Required<TileFlips> {
  return {
    transpose: !hexagonal && (code & TRANSPOSE) !== 0,
    flipX: (code & FLIP_X) !== 0,
    flipY: (code & FLIP_Y) !== 0,
    turn60: hexagonal && (code & TRANSPOSE) !== 0,
    turn120: hexagonal && (code & TURN_120) !== 0,
  };
}

export function codeOf(id: number, { transpose, flipX, flipY, turn60, turn120 }: TileFlips): number {
  const mirrors = (flipX ? FLIP_X : 0) | (flipY ? FLIP_Y : 0);
  return (id | mirrors | (transpose || turn60 ? TRANSPOSE : 0) | (turn120 ? TURN_120 : 0)) >>> 0;
}
