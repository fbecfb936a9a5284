import type { Box } from '../basics/box.ts';
import { refuse } from '../checks/values.ts';
import type { Surface } from '../surface/surface.ts';

/** Marks the rectangles of `stage.erased` in pink. It is meant for `runner.overlay`, which draws on a copy. */
export function drawErased(screen: Surface, erased: readonly Box[]): void {
  if (!Array.isArray(erased)) refuse('drawErased', 'erased', 'an array of rectangles, such as stage.erased', erased);
  for (const { x, y, width, height } of erased) {
    screen.fillRect(x, y, width, height, '#ff2d8530');
    screen.rect(x, y, width, height, '#ff2d85');
  }
}
