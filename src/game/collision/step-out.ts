import type { Box } from '../../basics/box.ts';
import { isInside } from './contact.ts';
import { edgesOf } from './hitbox.ts';
import type { Barrier, Surroundings } from './obstacles.ts';
import { gapToSlant } from './slants.ts';

/** The barriers that a box is partly inside, except the one-way ones. */
export function barriersOver(obstacles: Surroundings, box: Box): Barrier[] {
  return obstacles.near(edgesOf(box)).filter((barrier) => !barrier.obstacle.oneWay && isInside(box, barrier));
}

/** Takes a box that is partly inside something to the nearest free place within its own size. Says whether it is free. */
export function stepOut(obstacles: Surroundings, box: Box, isAllowed: (place: Box) => boolean = () => true): boolean {
  const barriers = barriersOver(obstacles, box);
  if (barriers.length === 0) return true;
  const { x, y, width, height } = box;
  const slants = barriers.flatMap((barrier) => barrier.slants ?? []);
  const xs = new Set([x, ...barriers.flatMap((barrier) => [barrier.left - width, barrier.right])]);
  const ys = new Set([y, ...barriers.flatMap((barrier) => [barrier.top - height, barrier.bottom])]);
  for (const slant of slants) ys.add(y - gapToSlant(box, slant) / slant.normal.y);
  const away = (place: Box): number => Math.abs(place.x - x) + Math.abs(place.y - y);
  const free = [...xs]
    .flatMap((left) => [...ys].map((top) => ({ x: left, y: top, width, height })))
    .filter((place) => away(place) <= Math.max(width, height) && isAllowed(place))
    .sort((a, b) => away(a) - away(b))
    .find((place) => barriersOver(obstacles, place).length === 0);
  if (free) [box.x, box.y] = [free.x, free.y];
  return free !== undefined;
}
