import type { Point } from '../../basics/box.ts';
import type { Cell } from '../../basics/cell.ts';
import { round } from '../../basics/scalar.ts';
import { finite, knownOptions, refuse } from '../../checks/values.ts';
import { type Color, rgba, toRgba } from '../../color/color.ts';
import { parseColor } from '../../color/parse.ts';
import type { Paint } from '../../surface/paint.ts';
import type { Surface } from '../../surface/surface.ts';
import type { Entity } from '../entity.ts';
import type { DrawOrder } from '../order.ts';
import { backToFront } from './back-to-front.ts';
import { fullBox, type IsoBox } from './iso-box.ts';

/** The size and place of an isometric grid. */
export interface IsometricOptions {
  /** A diamond's size across, an even number of pixels. The default is 32. */
  tileWidth?: number;
  /** A diamond's size down, an even number of pixels. The default is half the width. */
  tileHeight?: number;
  /** Where the top corner of cell (0, 0) is in the world, in pixels from the left. The default is 0. */
  x?: number;
  /** The same, in pixels from the top. */
  y?: number;
}

/** One of the three sides of a block that show. */
export type BlockFace = 'top' | 'left' | 'right';

type Corners = [x: number, y: number][];

const FACES: readonly BlockFace[] = ['top', 'left', 'right'];
const LIGHT = { top: 1, left: 0.8, right: 0.6 };

/** A grid of diamonds. Columns run down to the right, rows down to the left, and `z` is a height in pixels. */
export class Isometric {
  /** A diamond's size across, in pixels. */
  readonly tileWidth: number;
  /** A diamond's size down, in pixels. */
  readonly tileHeight: number;
  readonly #x: number;
  readonly #y: number;

  /** Makes a grid that has no edges. It holds no tiles: it only converts positions, draws, and sorts entities. */
  constructor(options: IsometricOptions = {}) {
    knownOptions('new Isometric', options, ['tileWidth', 'tileHeight', 'x', 'y']);
    this.tileWidth = evenSize('tileWidth', options.tileWidth ?? 32);
    this.tileHeight = evenSize('tileHeight', options.tileHeight ?? this.tileWidth / 2);
    this.#x = round(finite('new Isometric', 'x', options.x ?? 0));
    this.#y = round(finite('new Isometric', 'y', options.y ?? 0));
  }

  /**
   * An order for `layer.order`. It draws entities from back to front, by their `isoBox`. Entities without one are drawn
   * last.
   */
  readonly order: DrawOrder = (entities: (Entity & { isoBox?: IsoBox })[]) => {
    const boxed: Entity[] = [];
    const others: Entity[] = [];
    const boxes: Required<IsoBox>[] = [];
    for (const entity of entities) {
      const { isoBox } = entity;
      (isoBox ? boxed : others).push(entity);
      if (isoBox) boxes.push(fullBox('isometric order', isoBox));
    }
    return backToFront(boxes, this.tileHeight)
      .map((index) => boxed[index])
      .concat(others);
  };

  /** Where a point of the grid is in the world, in pixels. The middle of a cell is at column + 0.5, row + 0.5. */
  toWorld(column: number, row: number, z = 0): Point {
    finite('toWorld', 'column', column);
    finite('toWorld', 'row', row);
    return {
      x: this.#x + ((column - row) * this.tileWidth) / 2,
      y: this.#y + ((column + row) * this.tileHeight) / 2 - finite('toWorld', 'z', z),
    };
  }

  /** The reverse of `toWorld`: the fractional column and row that show at a world point, at the height `z`. */
  toGrid(x: number, y: number, z = 0): Cell {
    return this.#toGrid('toGrid', x, y, z);
  }

  /** The cell whose diamond, as `fillTile` draws it at the height `z`, holds this pixel of the world. */
  cellAt(x: number, y: number, z = 0): Cell {
    const whole = (name: string, value: number): number => round(finite('cellAt', name, value));
    const { column, row } = this.#toGrid('cellAt', whole('x', x), whole('y', y), whole('z', z));
    // A pixel on an edge belongs to the diamond on its right. Adding 0 turns −0 into 0.
    return { column: Math.floor(column) + 0, row: Math.ceil(row) - 1 };
  }

  /** Which side of a block, as `fillBlock` draws it, holds this pixel of the world, if any does. */
  faceAt(x: number, y: number, box: IsoBox): BlockFace | undefined {
    return this.#faceAt('faceAt', x, y, box);
  }

  /**
   * Returns the nearest of `things` whose `isoBox` covers this pixel of the world. Things without an `isoBox` are
   * ignored.
   */
  pick<T extends object>(x: number, y: number, things: Iterable<T>): T | undefined {
    if (!(Symbol.iterator in Object(things))) refuse('pick', 'things', 'an array, such as layer.entities', things);
    const hits: T[] = [];
    const boxes: Required<IsoBox>[] = [];
    for (const thing of things) {
      const { isoBox } = thing as { isoBox?: IsoBox };
      if (!isoBox || !this.#faceAt('pick', x, y, isoBox)) continue;
      hits.push(thing);
      boxes.push(fullBox('pick', isoBox));
    }
    return hits[backToFront(boxes, this.tileHeight)[hits.length - 1]];
  }

  /**
   * Returns the nearest cell that covers this pixel of the world. Each cell counts as a block that is
   * `heights[row][column]` pixels high.
   */
  pickCell(x: number, y: number, heights: readonly ArrayLike<number | undefined>[]): Cell | undefined {
    if (!Array.isArray(heights)) refuse('pickCell', 'heights', 'an array of rows of numbers', heights);
    finite('pickCell', 'y', y);
    // Only two cells of each row lie above or below the pixel.
    const shift = Math.floor((round(finite('pickCell', 'x', x)) - this.#x) / (this.tileWidth / 2));
    for (let row = heights.length - 1; row >= 0; row--) {
      for (const column of [row + shift + 1, row + shift]) {
        const height = heights[row]?.[column];
        if (height !== undefined && this.#faceAt('pickCell', x, y, { column, row, height })) return { column, row };
      }
    }
    return undefined;
  }

  /** Fills a cell's diamond, `z` pixels above the ground. Neighbours leave no gap and no overlap. */
  fillTile(screen: Surface, column: number, row: number, color: Paint, z = 0): void {
    screen.fillPolygon(this.#faces('fillTile', { column, row, z, height: 0 }).top, color);
  }

  /**
   * Fills the three visible sides of a box. If you give one colour, the top takes it and the other sides are darker.
   */
  fillBlock(screen: Surface, box: IsoBox, color: Color | Record<BlockFace, Paint>): void {
    const faces = this.#faces('fillBlock', box);
    for (const face of FACES) {
      screen.fillPolygon(faces[face], typeof color === 'object' && color ? color[face] : shade(color, LIGHT[face]));
    }
  }

  #toGrid(call: string, x: number, y: number, z: number): Cell {
    const { tileWidth, tileHeight } = this;
    // One division, last, so that a point on an edge gives a whole number exactly.
    const across = (finite(call, 'x', x) - this.#x) * tileHeight;
    const down = (finite(call, 'y', y) + finite(call, 'z', z) - this.#y) * tileWidth;
    return { column: (down + across) / (tileWidth * tileHeight), row: (down - across) / (tileWidth * tileHeight) };
  }

  #faceAt(call: string, x: number, y: number, box: IsoBox): BlockFace | undefined {
    const faces = this.#faces(call, box);
    return FACES.find((face) => holds(faces[face], round(finite(call, 'x', x)), round(finite(call, 'y', y))));
  }

  /** Place and size are rounded apart, so that a moving block keeps its shape. */
  #faces(call: string, box: IsoBox): Record<BlockFace, Corners> {
    const { column, row, z, columns, rows, height } = fullBox(call, box);
    const far = this.toWorld(column, row);
    const [x, y] = [round(far.x), round(far.y) - round(z + height)];
    const drop = round(z + height) - round(z);
    const [rightX, rightY] = [x + round((columns * this.tileWidth) / 2), y + round((columns * this.tileHeight) / 2)];
    const [leftX, leftY] = [x - round((rows * this.tileWidth) / 2), y + round((rows * this.tileHeight) / 2)];
    const [nearX, nearY] = [leftX + rightX - x, leftY + rightY - y];
    const wall = (endX: number, endY: number): Corners => [
      [endX, endY],
      [nearX, nearY],
      [nearX, nearY + drop],
      [endX, endY + drop],
    ];
    const top: Corners = [
      [x, y],
      [rightX, rightY],
      [nearX, nearY],
      [leftX, leftY],
    ];
    return { top, left: wall(leftX, leftY), right: wall(rightX, rightY) };
  }
}

function evenSize(name: string, size: number): number {
  const isEven = typeof size === 'number' && size > 0 && size % 2 === 0;
  return isEven ? size : refuse('new Isometric', name, 'an even number of pixels, 2 or more', size);
}

function shade(color: Color, light: number): Color {
  const { r, g, b, a } = toRgba(parseColor(color, 'fillBlock', 'color'));
  return rgba(round(r * light), round(g * light), round(b * light), a);
}

/** The rule of `fillPolygon`, for one pixel: an odd number of edges cross its row at it or to its left. */
function holds(corners: Corners, x: number, y: number): boolean {
  let inside = false;
  for (const [index, [x0, y0]] of corners.entries()) {
    const [x1, y1] = corners[(index + 1) % corners.length];
    if (y0 <= y !== y1 <= y && x0 + ((y - y0) * (x1 - x0)) / (y1 - y0) <= x) inside = !inside;
  }
  return inside;
}
