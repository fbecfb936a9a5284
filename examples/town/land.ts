import { type Cell, Isometric } from 'calque';

// ~ sea, = river, s sand, . meadow, 1 terrace, 2 summit; t oak, p and P pines, o and ^ rocks.
// The land only falls towards the viewer, so it hides nothing and can be one still picture.
const MAP = [
  '~~~~~~~~~~~~~~~~~~~~',
  '~~~~~~pp1p.t~~~~~~~~',
  '~~~P^P111p.tt.t~~~~~',
  '~~P^2P1111.....ts~~~',
  '~~^2P11111..t...ss~~',
  '~PP211111p.......s~~',
  '~pp11111.........ss~',
  '~p11111p.......t..s~',
  '~p1111p..........ss~',
  '~pp11............s~~',
  '~tp1p............s~~',
  '~t...............ss~',
  '~t.==t.......t....s~',
  '~t====..........tos~',
  '~~.t===t...=======~~',
  '~~t...======t...ss~~',
  '~~~t.t..........s~~~',
  '~~~~sst.....t.sos~~~',
  '~~~~~~sssssssss~~~~~',
  '~~~~~~~~~~~~~~~~~~~~',
];

/** The side of the map, in cells. */
export const SIZE = MAP.length;
/** The height of the lowest land, and of bridges, in pixels above the sea. */
export const SHORE = 4;
export const iso = new Isometric({ tileWidth: 32, x: 320, y: 30 });
export const CELLS: Cell[] = MAP.flatMap((line, row) => [...line].map((_, column) => ({ column, row })));

export const markAt = ({ column, row }: Cell): string => MAP[row]?.[column] ?? '~';
export const isWater = (cell: Cell): boolean => '~='.includes(markAt(cell));

/** The height at which things stand on a cell, in pixels. */
export function heightAt(cell: Cell): number {
  if ('2P^'.includes(markAt(cell))) return 22;
  return '1p'.includes(markAt(cell)) ? 11 : SHORE;
}

const HEIGHTS = MAP.map((line, row) => [...line].map((_, column) => heightAt({ column, row })));

/** The cell that shows at a pixel of the world, even out at sea. */
export const cellUnder = (x: number, y: number): Cell => iso.pickCell(x, y, HEIGHTS) ?? iso.cellAt(x, y, SHORE);

/** The middle of a cell, or of a square of cells, in the world. */
export const middleOf = (cell: Cell, size = 1) =>
  iso.toWorld(cell.column + size / 2, cell.row + size / 2, heightAt(cell));

/** The four cells beside one, the two nearer the viewer first. */
export const around = ({ column, row }: Cell): Cell[] => [
  { column, row: row + 1 },
  { column: column + 1, row },
  { column, row: row - 1 },
  { column: column - 1, row },
];

/** How many steps apart two cells are. */
export const distance = (a: Cell, b: Cell): number => Math.abs(a.column - b.column) + Math.abs(a.row - b.row);
