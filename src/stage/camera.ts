import type { Point } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import { round } from '../basics/scalar.ts';
import { checkPoint } from '../checks/geometry.ts';
import { inRange } from '../checks/values.ts';

const LEAST_ZOOM = 0.01;
const MOST_ZOOM = 1000;
/** A layer that would be enlarged more than this is touching the camera. */
const MOST_SCALE = 1e6;

/** A layer, as far as the camera needs to know one. */
interface Plane extends Point {
  readonly parallax: number | Point;
}

/** How a layer lies on the screen: its point (0, 0) is at (x, y), and it is `scale` times its own size. */
export interface Framing extends Point {
  readonly scale: number;
}

const WORLD: Plane = { x: 0, y: 0, parallax: 1 };

/**
 * Which part of the world a stage shows.
 * @example
 * stage.camera.x = hero.x - stage.width / 2;
 * stage.camera.zoom = 2;
 */
export class Camera {
  /** The world position of the screen's left edge at a zoom of 1, in pixels. */
  x = 0;
  /** The world position of the screen's top edge at a zoom of 1, in pixels. */
  y = 0;
  /** @internal Added to `x` and `y` in frames only, so that a shake can leave nothing behind. */
  [hidden.shakeX] = 0;
  /** @internal */
  [hidden.shakeY] = 0;
  readonly #screen: { readonly width: number; readonly height: number };
  #zoom = 1;

  /** @internal */
  constructor(screen: { readonly width: number; readonly height: number }) {
    this.#screen = screen;
  }

  /**
   * How many times larger the main layer looks, from 0.01 to 1000. It starts at 1. The camera moves in toward the middle
   * of the screen, so far layers grow less than near ones, and a layer whose parallax is 0 does not grow at all.
   */
  get zoom(): number {
    return this.#zoom;
  }

  set zoom(zoom: number) {
    this.#zoom = inRange('stage.camera', 'zoom', zoom, LEAST_ZOOM, MOST_ZOOM);
  }

  /**
   * The point of the world that a point of the screen shows. A shake is left out, so that it cannot spoil an aim.
   * @example
   * const topLeft = stage.camera.toWorld({ x: 0, y: 0 });
   */
  toWorld(point: Point): Point {
    checkPoint('camera.toWorld', 'point', point);
    const { x, y, scale } = this[hidden.locate](WORLD, 0);
    return { x: (point.x - x) / scale, y: (point.y - y) / scale };
  }

  /**
   * The point of the screen that shows a point of the world. A shake is left out.
   * @example
   * const { x, y } = stage.camera.toScreen(hero);
   */
  toScreen(point: Point): Point {
    checkPoint('camera.toScreen', 'point', point);
    const { x, y, scale } = this[hidden.locate](WORLD, 0);
    return { x: point.x * scale + x, y: point.y * scale + y };
  }

  /** @internal The camera's whole formula. The scale is 0 for a layer that it has passed. */
  [hidden.locate]({ x, y, parallax }: Plane, shake = 1): Framing {
    const zoom = this.#zoom;
    const parallaxX = typeof parallax === 'number' ? parallax : parallax.x;
    const parallaxY = typeof parallax === 'number' ? parallax : parallax.y;
    // A shake is measured on the screen, so a zoom does not make it stronger.
    const across = (this.x + (shake * this[hidden.shakeX]) / zoom) * parallaxX;
    const down = (this.y + (shake * this[hidden.shakeY]) / zoom) * parallaxY;
    // This is 1 / (1 − k·(1 − 1/zoom)) for a parallax k, written so as to be exact when k is 0 or 1.
    const scale = zoom === 1 ? 1 : zoom / (parallaxX + zoom * (1 - parallaxX));
    // The scroll is rounded as a coordinate is, so whatever the camera follows keeps its place on the screen.
    if (scale === 1) return { x: round(x) - round(across), y: round(y) - round(down), scale };
    // Under a zoom, nothing is rounded: the zoom would enlarge the rounding, and the picture would tremble.
    const shown = scale > 0 && scale < MOST_SCALE ? Math.max(scale, LEAST_ZOOM) : 0;
    const [middleX, middleY] = [this.#screen.width / 2, this.#screen.height / 2];
    return { x: middleX + (x - across - middleX) * shown, y: middleY + (y - down - middleY) * shown, scale: shown };
  }
}
