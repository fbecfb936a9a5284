// How a box moves without passing through walls, however fast it goes. Each block is enlarged by the size of the box,
// so that the box can be treated as a point that follows a ray. The box stops at the first block on that ray. It loses
// the part of its move that goes into the block, and the rest of the move is tried again along the block's side.
import type { Box, Edges } from '../../basics/box.ts';
import { round } from '../../basics/scalar.ts';
import { edgesOf } from './hitbox.ts';
import { type Block, HAIR, type Obstacles } from './obstacles.ts';
import { type Ray, rayAlong, span } from './raycast.ts';

/** A side of a body. */
export type Side = 'left' | 'right' | 'top' | 'bottom';

/** Whether a block can stop this move. */
export type Counts = (block: Block) => boolean;

/** How much of a box's width lies over or under a block; negative for a gap. */
export const sharedWidth = (box: Box, block: Edges): number =>
  Math.min(box.x + box.width - block.left, block.right - box.x);
export const sharedHeight = (box: Box, block: Edges): number =>
  Math.min(box.y + box.height - block.top, block.bottom - box.y);
export const isInside = (box: Box, block: Edges): boolean =>
  sharedWidth(box, block) > HAIR && sharedHeight(box, block) > HAIR;

/** From one side of a box to the facing side of a block. */
export function gapTo(box: Box, side: Side, block: Edges): number {
  if (side === 'left') return box.x - block.right;
  if (side === 'right') return block.left - box.x - box.width;
  return side === 'top' ? box.y - block.bottom : block.top - box.y - box.height;
}

export const isAcross = (side: Side): boolean => side === 'left' || side === 'right';

/** The blocks that lie flat against one side of a box, the one nearest its middle first. */
export function touching(box: Box, side: Side, blocks: readonly Block[]): Block[] {
  const shared = isAcross(side) ? sharedHeight : sharedWidth;
  return blocks
    .filter((block) => faces(side, block) && Math.abs(gapTo(box, side, block)) <= HAIR && shared(box, block) > HAIR)
    .sort((a, b) => shared(box, b) - shared(box, a));
}

export const faces = (side: Side, block: Block): boolean => side === 'bottom' || !block.obstacle.oneWay;

/** Drops the error that sums of fractions gather, so that ten steps of 0.1 make exactly 1. */
function tidy(value: number): number {
  const near = round(value * 256) / 256;
  return Math.abs(value - near) < 1e-9 ? near : value;
}

/** A block that stopped a box, and the side of the box that met it. */
export interface Stop {
  side: Side;
  block: Block;
}

/** Moves a box in a straight line until something stops it, then along that thing. Returns what stopped it. */
export function slide(obstacles: Obstacles, box: Box, dx: number, dy: number, counts: Counts): Stop[] {
  const stops: Stop[] = [];
  // Each stop takes away one axis, so this runs at most twice.
  while (dx !== 0 || dy !== 0) {
    const ray = rayAlong('move', box, dx, dy);
    const first = firstImpact(obstacles, box, ray, counts);
    if (!first) {
      box.x = tidy(box.x + dx);
      box.y = tidy(box.y + dy);
      break;
    }
    const { side, block, distance } = first;
    // The blocked axis is set from the block's own edge, so that resting against it never creeps.
    if (isAcross(side)) {
      box.x = side === 'left' ? block.right : block.left - box.width;
      box.y += ray.dy * distance;
      [dx, dy] = [0, dy - ray.dy * distance];
    } else {
      box.x += ray.dx * distance;
      box.y = side === 'top' ? block.bottom : block.top - box.height;
      [dx, dy] = [dx - ray.dx * distance, 0];
    }
    const flat = touching(box, side, obstacles.near(edgesOf(box)).filter(counts));
    for (const each of flat.length > 0 ? flat : [block]) stops.push({ side, block: each });
  }
  return stops;
}

interface Impact {
  side: Side;
  block: Block;
  distance: number;
  /** Corner meets corner, as at a joint between two tiles. A flat face met at the same moment comes first. */
  corner: boolean;
}

function firstImpact(obstacles: Obstacles, box: Box, ray: Ray, counts: Counts): Impact | undefined {
  let first: Impact | undefined;
  const rank = ({ distance, corner }: Impact): number => distance + (corner ? 4 * HAIR : 0);
  obstacles.along(ray, box.width, box.height, (block) => {
    const impact = counts(block) ? impactOn(box, ray, block) : undefined;
    if (impact && (!first || rank(impact) < rank(first))) first = impact;
    return first ? Math.min(ray.length, rank(first)) : ray.length;
  });
  return first;
}

function impactOn(box: Box, ray: Ray, block: Block): Impact | undefined {
  // The block is made a tiny bit smaller, so that it does not stop a box that only slides past it.
  const [enterX, leaveX] = span(box.x, ray.dx, block.left - box.width + HAIR, block.right - HAIR);
  const [enterY, leaveY] = span(box.y, ray.dy, block.top - box.height + HAIR, block.bottom - HAIR);
  const enter = Math.max(enterX, enterY);
  if (enter < 0 || enter > ray.length || enter >= Math.min(leaveX, leaveY)) return undefined;
  const sideX = ray.dx > 0 ? 'right' : 'left';
  const sideY = ray.dy > 0 ? 'bottom' : 'top';
  const [gapX, gapY] = [gapTo(box, sideX, block), gapTo(box, sideY, block)];
  const toX = enterX < 0 ? -Infinity : Math.max(0, gapX / Math.abs(ray.dx));
  const toY = enterY < 0 ? -Infinity : Math.max(0, gapY / Math.abs(ray.dy));
  const distance = Math.max(toX, toY);
  const corner =
    gapX - Math.abs(ray.dx) * distance >= -HAIR && gapY - Math.abs(ray.dy) * distance >= -HAIR && toX >= 0 && toY >= 0;
  const side = corner || toY >= toX ? sideY : sideX;
  return faces(side, block) ? { side, block, distance, corner } : undefined;
}

/** The blocks that a box is partly inside, except the one-way ones. */
export function blocksOver(obstacles: Obstacles, box: Box): Block[] {
  return obstacles.near(edgesOf(box)).filter((block) => !block.obstacle.oneWay && isInside(box, block));
}

/** Takes a box that is partly inside something to the nearest free place within its own size. Says whether it is free. */
export function stepOut(obstacles: Obstacles, box: Box, isAllowed: (place: Box) => boolean = () => true): boolean {
  const blocks = blocksOver(obstacles, box);
  if (blocks.length === 0) return true;
  const { x, y, width, height } = box;
  const xs = new Set([x, ...blocks.flatMap((block) => [block.left - width, block.right])]);
  const ys = new Set([y, ...blocks.flatMap((block) => [block.top - height, block.bottom])]);
  const away = (place: Box): number => Math.abs(place.x - x) + Math.abs(place.y - y);
  const free = [...xs]
    .flatMap((left) => [...ys].map((top) => ({ x: left, y: top, width, height })))
    .filter((place) => away(place) <= Math.max(width, height) && isAllowed(place))
    .sort((a, b) => away(a) - away(b))
    .find((place) => blocksOver(obstacles, place).length === 0);
  if (free) [box.x, box.y] = [free.x, free.y];
  return free !== undefined;
}
