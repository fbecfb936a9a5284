import type { Point } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import { round } from '../basics/scalar.ts';

/**
 * Which part of the world a stage shows.
 * @example
 * stage.camera.x = hero.x - stage.width / 2;
 */
export class Camera {
  /** The world position of the screen's left edge, in pixels. */
  x = 0;
  /** The world position of the screen's top edge, in pixels. */
  y = 0;
  /** @internal Added to `x` and `y` in frames only, so that a shake can leave nothing behind. */
  [hidden.shakeX] = 0;
  /** @internal */
  [hidden.shakeY] = 0;
}

/** A layer, as far as the camera needs to know one. */
interface Plane extends Point {
  readonly parallax: number | Point;
}

const WORLD: Plane = { x: 0, y: 0, parallax: 1 };

/** The pixel of the screen on which a layer's point (0, 0) falls. This is the camera's whole formula. */
export function originOf(camera: Camera, { x, y, parallax }: Plane, shaken = true): Point {
  const across =
    (camera.x + (shaken ? camera[hidden.shakeX] : 0)) * (typeof parallax === 'number' ? parallax : parallax.x);
  const down =
    (camera.y + (shaken ? camera[hidden.shakeY] : 0)) * (typeof parallax === 'number' ? parallax : parallax.y);
  // The scroll is rounded as a coordinate is, so whatever the camera follows keeps its place on the screen.
  return { x: round(x) - round(across), y: round(y) - round(down) };
}

/** The point of the world that a pixel of the screen shows. A shake is left out, so that it cannot spoil an aim. */
export function toWorld(camera: Camera, { x, y }: Point): Point {
  const origin = originOf(camera, WORLD, false);
  return { x: x - origin.x, y: y - origin.y };
}
