import * as hidden from '../basics/hidden.ts';
import { pixel } from '../checks/geometry.ts';
import { finite } from '../checks/values.ts';
import type { BlitOptions } from '../surface/blit.ts';
import type { Surface } from '../surface/surface.ts';
import type { Frame } from './frame.ts';
import { NO_TINT, type SpriteLook } from './look.ts';
import type { Stance } from './stance.ts';

const CALL = 'Sprite.draw';

// Shared by all sprites, of which a game may draw ten thousand a frame.
const shared: BlitOptions = {};

/** Blits a frame, with only the options that change something. */
export function drawFrame(screen: Surface, frame: Frame, stance: Stance, look: SpriteLook | undefined): void {
  if (look && !look.visible) return;
  const { flipX, flipY, scale, rotation, opacity } = stance;
  const anchor = stance.anchor ?? frame.anchor;
  // Under a transform, a fraction of a pixel may show.
  const isExact = screen[hidden.view].matrix !== undefined;
  const x = isExact ? finite(CALL, 'x', stance.x) : pixel(CALL, 'x', stance.x);
  const y = isExact ? finite(CALL, 'y', stance.y) : pixel(CALL, 'y', stance.y);
  if (!(look || anchor || flipX || flipY) && scale === 1 && rotation === 0 && opacity === 1) {
    screen.blit(frame, x, y);
    return;
  }
  const options: BlitOptions = look ? { ...shared, ...look } : shared;
  if (look?.tint === NO_TINT) options.tint = undefined;
  options.anchor = anchor;
  options.flipX = flipX;
  options.flipY = flipY;
  options.scale = scale === 1 ? undefined : scale;
  options.rotation = rotation === 0 ? undefined : rotation;
  options.opacity = opacity;
  screen.blit(frame, x, y, options);
}
