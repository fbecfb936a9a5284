import { type Color, Isometric, outlined, type Paint, Surface, toRgba } from 'calque';
import { INK, toward } from './palette.ts';

/** A place in a model: sixteenths of a cell down to the right, sixteenths down to the left, and pixels up. */
type Spot = [across: number, down: number, up: number];
/** A plot in sixteenths of a cell. */
type Plot = [across: number, down: number, width: number, depth: number];

/** A picture, and the pixel of it that goes on the middle of its plot. */
export interface Art {
  picture: Surface;
  x: number;
  y: number;
}

export const shaded = (color: Color, amount = 0.28): Color => toward(color, '#453a6b', amount);

/** Cuts off the empty margins, which the stage would otherwise erase at every frame. */
function trimmed({ picture, x, y }: Art): Art {
  let [left, top, right, bottom] = [picture.width, picture.height, 0, 0];
  for (let row = 0; row < picture.height; row++) {
    for (let column = 0; column < picture.width; column++) {
      if (toRgba(picture.getPixel(column, row)).a === 0) continue;
      [left, top, right, bottom] = [Math.min(left, column), Math.min(top, row), Math.max(right, column), row];
    }
  }
  const cut = new Surface(right - left + 1, bottom - top + 1);
  cut.blit(picture, -left, -top);
  return { picture: cut, x: x - left, y: y - top };
}

/** Draws a building from walls, roofs and windows, back to front, lit from the left. */
export class Model {
  readonly surface: Surface;
  readonly #iso: Isometric;
  readonly #size: number;

  /** An empty plot, `size` cells wide, with room for `height` pixels above its far corner. */
  constructor(size: number, height: number) {
    this.surface = new Surface(32 * size, 16 * size + height);
    this.#iso = new Isometric({ tileWidth: 32, x: 16 * size, y: height });
    this.#size = size;
  }

  at(...[across, down, up]: Spot): [number, number] {
    const { x, y } = this.#iso.toWorld(across / 16, down / 16, up);
    return [x, y];
  }

  face(paint: Paint, ...corners: Spot[]): void {
    this.surface.fillPolygon(
      corners.map((spot) => this.at(...spot)),
      paint,
    );
  }

  box([a, d, width, depth]: Plot, z: number, height: number, color: Color): void {
    const box = { column: a / 16, row: d / 16, columns: width / 16, rows: depth / 16, z, height };
    this.#iso.fillBlock(this.surface, box, { top: toward(color, 'white', 0.12), left: color, right: shaded(color) });
  }

  /** A patch, such as a door, on a wall that faces left. */
  onLeft([a, d, z]: Spot, width: number, height: number, color: Color): void {
    this.face(color, [a, d, z], [a + width, d, z], [a + width, d, z + height], [a, d, z + height]);
  }

  /** A patch on a wall that faces right. */
  onRight([a, d, z]: Spot, width: number, height: number, color: Color): void {
    this.face(color, [a, d, z], [a, d + width, z], [a, d + width, z + height], [a, d, z + height]);
  }

  /** Walls on a stone footing, under a tiled roof whose gable faces right. */
  house(plot: Plot, height: number, wall: Color, roof: Color, rise: number): void {
    const [a, d, width, depth] = plot;
    const [right, front, ridge] = [a + width, d + depth, d + depth / 2];
    this.box(plot, 0, 2, '#aaa197');
    this.box(plot, 2, height - 2, wall);
    this.onLeft([a, front, height - 3], width, 3, shaded(wall, 0.2));
    const top = height + rise;
    this.face(
      shaded(roof, 0.4),
      [a - 1, d - 1, height],
      [right + 1, d - 1, height],
      [right + 1, ridge, top],
      [a - 1, ridge, top],
    );
    this.face(
      shaded(wall),
      [right, d, height - 1],
      [right, front, height - 1],
      [right, front, height],
      [right, ridge, top - 1],
      [right, d, height],
    );
    const tiles = (x: number, y: number) => ((y - (x >> 1) + 300) % 3 ? roof : shaded(roof, 0.16));
    this.face(
      tiles,
      [a - 1, ridge, top],
      [right + 1, ridge, top],
      [right + 1, front + 1, height],
      [a - 1, front + 1, height],
    );
    this.surface.line(...this.at(a - 1, ridge, top), ...this.at(right, ridge, top), toward(roof, '#fff3d6', 0.4));
  }

  /** A roof that comes to a point. */
  spire([a, d, width, depth]: Plot, z: number, rise: number, color: Color): void {
    const tip: Spot = [a + width / 2, d + depth / 2, z + rise];
    this.face(color, [a, d + depth, z], [a + width, d + depth, z], tip);
    this.face(shaded(color), [a + width, d + depth, z], [a + width, d, z], tip);
  }

  /** The outlined picture. `under` draws what lies flat on the ground, which needs no outline. */
  finish(under?: (model: Model) => void): Art {
    const standing = outlined(this.surface, `${INK}b0`);
    this.surface.clear();
    under?.(this);
    const picture = new Surface(standing.width, standing.height);
    picture.blit(this.surface, 1, 1);
    picture.blit(standing, 0, 0);
    const [x, y] = this.at(8 * this.#size, 8 * this.#size, 0);
    return trimmed({ picture, x: x + 1, y: y + 1 });
  }
}
