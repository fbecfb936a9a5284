import type { Bitmap } from './art.ts';

/** @internal What shows where an answer draws a transparent pixel: magenta, which no picture here uses. */
export const HOLE = 0xff00ff;

/** @internal The start of a driver whose answer copies pixels: `paint` is `plot`, but makes a drawn `null` visible. */
export const PAINT = `const paint = ((put) => function plot(x, y, color) {
  put(x, y, color === null ? ${HOLE} : color);
})(plot);`;

/** @internal The start of a driver that draws sprites: `drawBitmap` draws one, and `wipe` puts back what was under them. */
export const SPRITES = `const { drawBitmap, wipe } = ((plot, read) => {
  let under = [];
  return {
    drawBitmap({ width, height, pixels }, left, top) {
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          const color = pixels[y * width + x];
          if (color === null) continue;
          under.push(read(left + x, top + y), top + y, left + x);
          plot(left + x, top + y, color);
        }
      }
    },
    wipe() {
      while (under.length > 0) plot(under.pop(), under.pop(), under.pop());
    },
  };
})(plot, read);`;

/** @internal The grid's twin outside the sandbox, on which a mistake is acted out. */
export class Screen {
  readonly pixels: (number | null)[];
  readonly #width: number;
  readonly #height: number;

  constructor({ width, height, pixels }: Bitmap) {
    this.pixels = [...pixels];
    this.#width = width;
    this.#height = height;
  }

  plot(x: number, y: number, color: number | null | undefined): void {
    if (color === undefined || x < 0 || x >= this.#width || y < 0 || y >= this.#height) return;
    this.pixels[y * this.#width + x] = color ?? HOLE;
  }

  /** Fills a rectangle from a function of the position within it, which gives `undefined` to leave a pixel alone. */
  fill(
    left: number,
    top: number,
    { width, height }: { width: number; height: number },
    colorAt: (x: number, y: number) => number | null | undefined,
  ): this {
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) this.plot(left + x, top + y, colorAt(x, y));
    }
    return this;
  }

  drawBitmap(sprite: Bitmap, left: number, top: number): this {
    return this.fill(left, top, sprite, (x, y) => sprite.pixels[y * sprite.width + x] ?? undefined);
  }
}
