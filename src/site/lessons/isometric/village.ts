import { type Cell, Isometric, Surface } from 'calque';

export const SIDE = 6;
const STOREY = 14;
const NIGHT = '#1d2b4a';
const COLORS = ['#ffd166', '#ef8354', '#9ec9f0', '#d9a5e0'];
export const TALLEST = COLORS.length;

export interface Tower extends Cell {
  storeys: number;
}

export const ORDERS = {
  placed: () => 0,
  nearFirst: (a: Cell, b: Cell) => b.column + b.row - (a.column + a.row),
  farFirst: (a: Cell, b: Cell) => a.column + a.row - (b.column + b.row),
};

export const iso = new Isometric({ tileWidth: 48, x: 208, y: 68 });

/** Towers in no useful order. */
export function village(): Tower[] {
  const towers = [
    [4, 4, 1],
    [2, 2, 3],
    [1, 1, 4],
    [4, 2, 2],
    [3, 1, 3],
    [2, 4, 2],
    [1, 3, 4],
    [3, 3, 2],
    [1, 5, 1],
    [5, 1, 1],
  ];
  return towers.map(([column, row, storeys]) => ({ column, row, storeys }));
}

function cells(): Cell[] {
  return Array.from({ length: SIDE * SIDE }, (_, index) => ({ column: index % SIDE, row: Math.floor(index / SIDE) }));
}

function grass({ column, row }: Cell): string {
  return (column + row) % 2 ? '#6fb35a' : '#7fc468';
}

function ground(): Surface {
  const picture = new Surface(416, 234);
  picture.clear(NIGHT);
  iso.fillBlock(picture, { column: 0, row: 0, columns: SIDE, rows: SIDE, z: -8, height: 8 }, '#a5714b');
  for (const cell of cells()) iso.fillTile(picture, cell.column, cell.row, grass(cell));
  return picture;
}

/** The towers in the order given, each with its column + row on its roof. */
export function skyline(towers: Tower[]): Surface {
  const picture = ground();
  for (const { column, row, storeys } of towers) {
    const height = storeys * STOREY;
    iso.fillBlock(picture, { column, row, height }, COLORS[storeys - 1]);
    const { x, y } = iso.toWorld(column + 0.5, row + 0.5, height);
    picture.text(String(column + row), x, y, NIGHT, { align: 'center', verticalAlign: 'middle' });
  }
  return picture;
}

/** The towers' plots with their storeys, both as diamonds and on a square map, with one cell outlined in each. */
export function plan(towers: Tower[], chosen: Cell): Surface {
  const picture = ground();
  const [left, top, side] = [18, 18, 12];
  for (const cell of cells()) {
    const tower = towers.find(({ column, row }) => column === cell.column && row === cell.row);
    const color = tower ? COLORS[tower.storeys - 1] : grass(cell);
    iso.fillTile(picture, cell.column, cell.row, color);
    picture.fillRect(left + cell.column * side, top + cell.row * side, side, side, color);
  }
  const label = (index: number, x: number, y: number): void =>
    picture.text(String(index), x, y, '#dfe4f0', { align: 'center', verticalAlign: 'middle' });
  for (let index = 0; index < SIDE; index++) {
    label(index, left + (index + 0.5) * side, top - 7);
    label(index, left - 7, top + (index + 0.5) * side);
    for (const { x, y } of [iso.toWorld(index + 0.5, -0.5), iso.toWorld(-0.5, index + 0.5)]) label(index, x, y);
  }
  for (const { column, row, storeys } of towers) {
    const { x, y } = iso.toWorld(column + 0.5, row + 0.5);
    picture.text(String(storeys), x, y, NIGHT, { align: 'center', verticalAlign: 'middle' });
  }
  const corners = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].map(([right, down]) => iso.toWorld(chosen.column + right, chosen.row + down));
  picture.polygon(
    corners.map(({ x, y }) => [x, y]),
    'white',
    { width: 2 },
  );
  picture.fillCircle(corners[0].x, corners[0].y, 2, NIGHT);
  picture.rect(left + chosen.column * side, top + chosen.row * side, side, side, 'white', { width: 2 });
  return picture;
}
