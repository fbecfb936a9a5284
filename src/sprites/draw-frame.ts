import type { Point } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import { pixel } from '../checks/geometry.ts';
import { finite } from '../checks/values.ts';
import type { BlitOptions } from '../surface/blit.ts';
import type { Surface } from '../surface/surface.ts';
import type { Frame } from './frame.ts';

/** Where and how a sprite shows its frame. */
interface Stance {
  readonly x: number;
  readonly y: number;
  readonly anchor: Point | undefined;
  readonly flipX: boolean;
  readonly flipY: boolean;
  readonly scale: number | Point;
  readonly rotation: number;
  readonly opacity: number;
}

const CALL = 'Sprite.draw';

// Shared by all sprites, of which a game may draw ten thousand a frame.
const options: BlitOptions = {};

/** Blits a frame, with only the options that change something. */
export function drawFrame(screen: Surface, frame: Frame, stance: Stance): void {
  const { flipX, flipY, scale, rotation, opacity } = stance;
  const anchor = stance.anchor ?? frame.anchor;
  // Under a transform, a fraction of a pixel may show.
  const isExact = screen[hidden.view].matrix !== undefined;
  const x = isExact ? finite(CALL, 'x', stance.x) : pixel(CALL, 'x', stance.x);
  const y = isExact ? finite(CALL, 'y', stance.y) : pixel(CALL, 'y', stance.y);
  if (!(anchor || flipX || flipY) && scale === 1 && rotation === 0 && opacity === 1) {
    screen.blit(frame, x, y);
    return;
  }
  options.anchor = anchor;
  options.flipX = flipX;
  options.flipY = flipY;
  options.scale = scale === 1 ? undefined : scale;
  options.rotation = rotation === 0 ? undefined : rotation;
  options.opacity = opacity;
  screen.blit(frame, x, y, options);
}
