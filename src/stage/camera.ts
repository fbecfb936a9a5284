/** Which part of the world a stage shows. */
export class Camera {
  /** The world position of the screen's left edge, in pixels. */
  x = 0;
  /** The world position of the screen's top edge, in pixels. */
  y = 0;
}
