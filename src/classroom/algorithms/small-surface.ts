import { refuse, wholeInRange } from '../../checks/values.ts';
import { Surface } from '../../surface/surface.ts';

/** Every step holds its own copy of a queue or a screen, so traces are for small pictures. */
const LONGEST_SIDE = 128;

/** Refuses what is not a surface small enough to trace. */
export function checkSmallSurface(call: string, name: string, surface: Surface): void {
  if (!(surface instanceof Surface)) refuse(call, name, 'a Surface', surface);
  wholeInRange(call, `the width of ${name}`, surface.width, 0, LONGEST_SIDE);
  wholeInRange(call, `the height of ${name}`, surface.height, 0, LONGEST_SIDE);
}
