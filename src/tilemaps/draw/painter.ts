import type { Edges } from '../../basics/box.ts';
import type { Recolor } from '../../pixels/blit.ts';
import type { Surface } from '../../surface/surface.ts';

/** Draws any part of one layer of a map, and knows what has changed. Areas are in the layer's own pixels. */
export interface Painter {
  /** Whether there is nothing to draw anywhere. */
  readonly empty: boolean;
  /** Catches up with the layer and with the time, in seconds, and reports at least whatever that changes in `area`. */
  advance(time: number, area: Edges, changed: (place: Edges) => void): void;
  /** Draws whatever reaches into `area`, as of the last `advance`. The caller clips. */
  paint(target: Surface, area: Edges, recolor?: Recolor): void;
}
