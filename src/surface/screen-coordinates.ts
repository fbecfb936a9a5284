import * as hidden from '../basics/hidden.ts';
import type { Surface } from './surface.ts';

/** Calls `draw` with no origin and no transform, for what stays in its place whatever the camera does. */
export function inScreenCoordinates(screen: Surface, draw: () => void): void {
  screen.withOrigin(0, 0, () => {
    // This view is a copy, which lasts for this call only.
    const view = screen[hidden.view];
    view.matrix = undefined;
    view.setOrigin(0, 0);
    draw();
  });
}
