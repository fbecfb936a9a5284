import { boxOf } from '../../basics/edges.ts';
import * as hidden from '../../basics/hidden.ts';
import { boundsOf, compose, cornersOf, isSquare, lengthScale, type Matrix, transformed } from '../../basics/matrix.ts';
import { round } from '../../basics/scalar.ts';
import type { Body } from '../../game/collision/body.ts';
import type { Framing } from '../../stage/camera.ts';
import type { Entity } from '../../stage/entity.ts';
import { ancestorsOf, matrixAround, parentOf, withDescendants } from '../../stage/groups/family.ts';
import type { Stage } from '../../stage/stage.ts';
import type { Surface } from '../../surface/surface.ts';

const HITBOX = '#3dff6e';
const BODY = '#3de1ff';
/** Slopes are shown this many pixels round each body. */
const SLOPE_REACH = 48;
/** A dark line round the bright one shows on any picture. */
const EDGE = '#000000a0';

/** Outlines each entity's `hitbox` and `body`, where its layer puts them on the screen. */
export function drawHitboxes(screen: Surface, { layers, camera }: Stage): void {
  for (const layer of layers) {
    const framing = camera[hidden.locate](layer);
    if (!layer.visible || framing.scale === 0) continue;
    for (const entity of withDescendants(layer.entities)) {
      if (ancestorsOf(entity).some((group) => !group.visible)) continue;
      const { body, hitbox } = entity as Entity & { body?: unknown; hitbox?: unknown };
      // Physics knows nothing of groups, so a body is always in the world.
      outlineSlopes(screen, framing, body as Body | undefined);
      outline(screen, framing, body, BODY);
      if (parentOf(entity)) outlineInGroup(screen, framing, matrixAround(entity), hitbox);
      else outline(screen, framing, hitbox, HITBOX);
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

/** A slope's line may differ from its picture, which would otherwise be hard to see. */
function outlineSlopes(screen: Surface, { x, y, scale }: Framing, body: Body | undefined): void {
  if (!body?.[hidden.mover] || !Number.isFinite(body.x + body.y + body.width + body.height)) return;
  const [left, top] = [body.x - SLOPE_REACH, body.y - SLOPE_REACH];
  const area = { left, top, right: body.x + body.width + SLOPE_REACH, bottom: body.y + body.height + SLOPE_REACH };
  for (const { from, to } of body[hidden.mover].surroundings.near(area).flatMap(({ slants }) => slants ?? [])) {
    screen.line(x + from.x * scale, y + from.y * scale, x + to.x * scale, y + to.y * scale, BODY);
  }
}

/** A child's hitbox is in the coordinates in which the child draws. */
function outlineInGroup(screen: Surface, framing: Framing, matrix: Matrix, shape: unknown): void {
  const { x, y, width, height, radius } = Object(shape) as Record<string, number>;
  if (!Number.isFinite(x) || !Number.isFinite(y)) return;
  const edges = { left: x, top: y, right: x + width, bottom: y + height };
  if (isSize(radius)) {
    const [cx, cy] = transformed(matrix, [x, y]);
    outline(screen, framing, { x: cx, y: cy, radius: radius * lengthScale(matrix) }, HITBOX);
  } else if (isSquare(matrix) && isSize(width) && isSize(height)) {
    outline(screen, framing, boxOf(boundsOf(matrix, edges)), HITBOX);
  } else if (isSize(width) && isSize(height)) {
    const toScreen = compose([framing.scale, 0, 0, framing.scale, framing.x, framing.y], matrix);
    const flat = transformed(toScreen, cornersOf(edges));
    const corners = [0, 2, 4, 6].map((at) => flat.slice(at, at + 2));
    screen.polygon(corners, EDGE, { width: 3 });
    screen.polygon(corners, HITBOX);
  }
}

const isSize = (value: number): boolean => Number.isFinite(value) && value >= 0;
