import type { Surface } from '../surface/surface.ts';

/** Anything on a stage. It never declares its bounds: the stage learns them from its drawing calls. */
export interface Entity {
  /** Draws it, in world coordinates. This may run any number of times for a step, so it should change nothing. */
  draw(screen: Surface): void;
  /** Moves it on by `dt` seconds, which in a game is always 1/60. */
  update?(dt: number): void;
}
