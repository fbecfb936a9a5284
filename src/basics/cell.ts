/** A place on a map's grid. Either number may be negative. */
export interface Cell {
  /** From 0 at the left; on an isometric map, it grows down and to the right. */
  column: number;
  /** From 0 at the top; on an isometric map, it grows down and to the left. */
  row: number;
}
