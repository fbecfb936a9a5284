import { originOf } from '../../stage/camera.ts';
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
    if (!layer.visible) continue;
    const { x, y } = originOf(camera, layer);
    screen.withOrigin(x, y, () => {
      for (const { body, hitbox } of layer.entities as (Entity & { body?: unknown; hitbox?: unknown })[]) {
        outline(screen, body, BODY);
        outline(screen, hitbox, HITBOX);
      }
    });
  }
}

/** These fields are the game's own, and may hold anything: what is not a box or a circle is passed over. */
function outline(screen: Surface, shape: unknown, color: string): void {
  if (typeof shape !== 'object' || shape === null) return;
  const { x, y, width, height, radius } = shape as Record<string, number>;
  if (!Number.isFinite(x) || !Number.isFinite(y)) return;
  if (isSize(radius)) {
    screen.circle(x, y, radius + 1, EDGE);
    screen.circle(x, y, radius, color);
  } else if (isSize(width) && isSize(height)) {
    screen.rect(x - 1, y - 1, width + 2, height + 2, EDGE);
    screen.rect(x, y, width, height, color);
  }
}

const isSize = (value: number): boolean => Number.isFinite(value) && value >= 0;
