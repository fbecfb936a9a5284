/** Which part of the world a stage shows. */
export class Camera {
  /** The world position of the screen's left edge, in pixels. */
  x = 0;
  /** The world position of the screen's top edge, in pixels. */
  y = 0;
  /** @internal Added to `x` and `y` in frames only, so that a shake can leave nothing behind. */
  shakeX = 0;
  /** @internal */
  shakeY = 0;
}
