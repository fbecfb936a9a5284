import * as hidden from '../../basics/hidden.ts';
import { round } from '../../basics/scalar.ts';
import type { Framing } from '../../stage/camera.ts';
import type { Entity } from '../../stage/entity.ts';
import type { Stage } from '../../stage/stage.ts';
import type { Surface } from '../../surface/surface.ts';

const HITBOX = '#3dff6e';
const BODY = '#3de1ff';
/** A dark line round the bright one shows on any picture. */
const EDGE = '#000000a0';

/** Outlines each entity's `hitbox` and `body`, where its layer puts them on the screen. */
export function drawHitboxes(screen: Surface, { layers, camera }: Stage): void {
  for (const layer of layers) {
    const framing = camera[hidden.locate](layer);
    if (!layer.visible || framing.scale === 0) continue;
    for (const { body, hitbox } of layer.entities as (Entity & { body?: unknown; hitbox?: unknown })[]) {
      outline(screen, framing, body, BODY);
      outline(screen, framing, hitbox, HITBOX);
    }
  }
}

/**
 * These fields are the game's own, and may hold anything: what is not a box or a circle is passed over. The shape is
 * zoomed, but its line stays thin.
 */
function outline(screen: Surface, framing: Framing, shape: unknown, color: string): void {
  if (typeof shape !== 'object' || shape === null) return;
  const { x, y, width, height, radius } = shape as Record<string, number>;
  if (!Number.isFinite(x) || !Number.isFinite(y)) return;
  const { scale } = framing;
  const [left, top] = [framing.x + x * scale, framing.y + y * scale];
  if (isSize(radius)) {
    // A circle lies round the middle of its centre pixel.
    const shift = (scale - 1) / 2;
    screen.circle(left + shift, top + shift, radius * scale + shift + 1, EDGE);
    screen.circle(left + shift, top + shift, radius * scale + shift, color);
  } else if (isSize(width) && isSize(height)) {
    // Under a zoom, a rectangle's edges are rounded, and not its size.
    const columns = scale === 1 ? width : round(left + width * scale) - round(left);
    const rows = scale === 1 ? height : round(top + height * scale) - round(top);
    screen.rect(left - 1, top - 1, columns + 2, rows + 2, EDGE);
    screen.rect(left, top, columns, rows, color);
  }
}

const isSize = (value: number): boolean => Number.isFinite(value) && value >= 0;
