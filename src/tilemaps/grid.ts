import type { Edges, Point } from '../basics/box.ts';
import type { Cell } from '../basics/cell.ts';
import { include, noEdges } from '../basics/edges.ts';
import type * as hidden from '../basics/hidden.ts';

/**
 * How a map's cells are arranged. `'orthogonal'` is a grid of squares. `'isometric'` is diamonds that form one large
 * diamond. `'staggered'` is diamonds in shifted rows. `'hexagonal'` is hexagons.
 */
export type Orientation = 'orthogonal' | 'isometric' | 'staggered' | 'hexagonal';

/** @internal */
export interface GridData {
  orientation?: Orientation;
  renderOrder?: 'right-down' | 'right-up' | 'left-down' | 'left-up';
  rows: number;
  tileWidth: number;
  tileHeight: number;
  staggerAxis?: 'x' | 'y';
  staggerIndex?: 'odd' | 'even';
  hexSideLength?: number;
}

/** @internal */
export type Visit = (column: number, row: number) => void;

/** @internal The geometry of one orientation. A cell's box is the upright rectangle round it. */
export interface MapGrid {
  /** The size of a cell's box, in pixels. */
  readonly width: number;
  readonly height: number;
  left(column: number, row: number): number;
  top(column: number, row: number): number;
  cellAt(x: number, y: number): Cell;
  /** Visits in drawing order at least every cell whose box has its top left within `area`. */
  visit(area: Edges, visit: Visit): void;
  /** Where a point in the objects' coordinates lies in the world. */
  project(x: number, y: number): Point;
}

/** @internal The part of a `Tilemap` that says where things lie. */
export interface MapGeometry {
  readonly orientation: Orientation;
  readonly [hidden.grid]: MapGrid;
}

/** @internal */
export function makeGrid(data: GridData): MapGrid {
  const { orientation = 'orthogonal' } = data;
  if (orientation === 'orthogonal') return orthogonalGrid(data);
  return orientation === 'isometric' ? isometricGrid(data) : staggeredGrid(data);
}

/** Adding 0 turns −0 into 0. */
const floor = (value: number): number => Math.floor(value) + 0;
const unprojected = (x: number, y: number): Point => ({ x, y });

function orthogonalGrid({ tileWidth: width, tileHeight: height, renderOrder = 'right-down' }: GridData): MapGrid {
  const leftward = renderOrder.startsWith('left');
  const upward = renderOrder.endsWith('up');
  return {
    width,
    height,
    left: (column) => column * width,
    top: (_, row) => row * height,
    cellAt: (x, y) => ({ column: floor(x / width), row: floor(y / height) }),
    visit({ left, top, right, bottom }, visit) {
      const [firstColumn, lastColumn] = [Math.ceil(left / width), floor(right / width)];
      const [firstRow, lastRow] = [Math.ceil(top / height), floor(bottom / height)];
      for (let down = 0; down <= lastRow - firstRow; down++) {
        for (let across = 0; across <= lastColumn - firstColumn; across++) {
          visit(leftward ? lastColumn - across : firstColumn + across, upward ? lastRow - down : firstRow + down);
        }
      }
    },
    project: unprojected,
  };
}

function isometricGrid({ tileWidth: width, tileHeight: height, rows }: GridData): MapGrid {
  // The top corner of cell (0, 0), placed so that the map's left corner is at x = 0.
  const apex = floor((rows * width) / 2);
  return {
    width,
    height,
    left: (column, row) => apex + ((column - row - 1) * width) / 2,
    top: (column, row) => ((column + row) * height) / 2,
    cellAt: (x, y) => ({ column: floor(y / height + (x - apex) / width), row: floor(y / height - (x - apex) / width) }),
    visit({ left, top, right, bottom }, visit) {
      // A line of the screen holds the cells with one sum of column and row.
      for (let sum = Math.ceil((2 * top) / height); sum <= (2 * bottom) / height; sum++) {
        const middle = (sum + 1) / 2;
        const last = middle + (right - apex) / width;
        for (let column = floor(middle + (left - apex) / width); column <= last; column++) visit(column, sum - column);
      }
    },
    // Tiled measures objects along both axes in units of a cell's height.
    project: (x, y) => ({ x: apex + ((x - y) * width) / (2 * height), y: (x + y) / 2 }),
  };
}

/** Hexagons in bands, every other band shifted by half a cell. A diamond is a hexagon with two sides of no length. */
function staggeredGrid(data: GridData): MapGrid {
  const bandsAreColumns = data.staggerAxis === 'x';
  const [fullLength, fullThickness] = bandsAreColumns
    ? [data.tileHeight, data.tileWidth]
    : [data.tileWidth, data.tileHeight];
  const side = data.orientation === 'hexagonal' ? Math.max(0, data.hexSideLength ?? 0) : 0;
  // Tiled drops a pixel where it must, so that half a cell and both tips are whole.
  const length = Math.max(2, fullLength & ~1);
  const tip = Math.trunc((Math.max(2, fullThickness) - side) / 2);
  const step = tip + side;
  const [width, height] = bandsAreColumns ? [step + tip, length] : [length, step + tip];
  const shiftedParity = data.staggerIndex === 'even' ? 0 : 1;
  const shift = (band: number): number => ((band & 1) === shiftedParity ? length / 2 : 0);
  return {
    width,
    height,
    left: (column, row) => (bandsAreColumns ? column * step : column * length + shift(row)),
    top: (column, row) => (bandsAreColumns ? row * length + shift(column) : row * step),
    cellAt(x, y) {
      const [along, across] = bandsAreColumns ? [y, x] : [x, y];
      let band = floor(across / step);
      const place = (along - shift(band)) / length;
      // Beside a cell's tip lie the tips of the band before.
      if (across - band * step < tip * Math.abs(2 * (place - floor(place)) - 1)) band--;
      const index = floor((along - shift(band)) / length);
      return bandsAreColumns ? { column: band, row: index } : { column: index, row: band };
    },
    visit({ left, top, right, bottom }, visit) {
      if (!bandsAreColumns) {
        for (let row = floor(top / step); row * step <= bottom; row++) {
          for (let column = floor(left / length); column * length <= right; column++) visit(column, row);
        }
        return;
      }
      const first = floor(left / step);
      for (let row = floor(top / length); row * length <= bottom; row++) {
        // The higher half of a row is behind the lower.
        for (const start of shift(first) ? [first + 1, first] : [first, first + 1]) {
          for (let column = start; column * step <= right; column += 2) visit(column, row);
        }
      }
    },
    project: unprojected,
  };
}

/** @internal The pixels that a rectangle of cells covers. */
export function areaOf(grid: MapGrid, cells: Edges): Edges {
  const area = noEdges();
  // The extremes are at the corners, or next to them where bands are shifted.
  const ends = (first: number, end: number): number[] => [
    first,
    Math.min(first + 1, end - 1),
    Math.max(end - 2, first),
    end - 1,
  ];
  for (const row of ends(cells.top, cells.bottom)) {
    for (const column of ends(cells.left, cells.right)) {
      const [left, top] = [grid.left(column, row), grid.top(column, row)];
      include(area, { left, top, right: left + grid.width, bottom: top + grid.height });
    }
  }
  return area;
}
