/** A position, in pixels. */
export interface Point {
  /** Pixels from the left. */
  x: number;
  /** Pixels from the top. */
  y: number;
}

/** An upright rectangle: its top left corner and its size, in pixels. */
export interface Box extends Point {
  /** The size across, in pixels. */
  width: number;
  /** The size down, in pixels. */
  height: number;
}

/** An upright rectangle by its edges. `right` and `bottom` are just outside it. */
export interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}
