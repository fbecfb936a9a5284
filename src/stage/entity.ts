import type { Surface } from '../surface/surface.ts';

/**
 * Anything on a stage: an object with a `draw` method. You never give its size, because the stage sees where it draws.
 */
export interface Entity {
  /**
   * Draws it, in world coordinates. The stage may call this any number of times in one step, so it should not change
   * anything.
   */
  draw(screen: Surface): void;
  /** Moves it on by `dt` seconds, which in a game is always 1/60. */
  update?(dt: number): void;
}
