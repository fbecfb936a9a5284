import type { Edges, Point } from '../../basics/box.ts';
import { checkPoint } from '../../checks/geometry.ts';
import { finite, refuse } from '../../checks/values.ts';
import { hypot } from '../../math/trigonometry.ts';
import { type Collider, edgesOf, type Hitbox, hitboxOf, isBox, isMask, radiusOf, somePixel } from './hitbox.ts';

/** Where a ray first meets something. */
export interface RayHit extends Point {
  /** From the ray's start, in pixels. */
  distance: number;
  /**
   * The direction that points straight out of the side that was hit. Its length is 1. It is (0, 0) if the ray starts
   * inside the shape.
   */
  normal: Point;
}

/** A straight course: a start, a direction of length 1 (or 0), and a length in pixels. */
export interface Ray extends Point {
  dx: number;
  dy: number;
  length: number;
}

export interface Crossing {
  distance: number;
  normal: Point;
  /** At a joint between two boxes, one is met by a corner, and the other's face has the true normal. */
  corner?: boolean;
}

/**
 * Finds the first of `targets` on the straight line between two points, if there is one. If two are equally near, it
 * chooses the one that is earlier in the list.
 */
export function raycast<T extends Collider>(
  from: Point,
  to: Point,
  targets: Iterable<T>,
): (RayHit & { target: T }) | undefined {
  const ray = rayBetween('raycast', from, to);
  if (typeof targets?.[Symbol.iterator] !== 'function') refuse('raycast', 'targets', 'an array or a set', targets);
  let first: (Crossing & { target: T }) | undefined;
  for (const target of targets) {
    const crossing = crossShape(ray, hitboxOf('raycast', 'target', target));
    if (crossing && isSooner(crossing, first)) first = { ...crossing, target };
  }
  return first && { ...hitOf(ray, first), target: first.target };
}

export function rayBetween(call: string, from: Point, to: Point): Ray {
  checkPoint(call, 'from', from);
  checkPoint(call, 'to', to);
  return rayAlong(call, from, to.x - from.x, to.y - from.y);
}

export function rayAlong(call: string, { x, y }: Point, across: number, down: number): Ray {
  const length = finite(call, 'the distance', hypot(across, down));
  return { x, y, dx: length && across / length, dy: length && down / length, length };
}

export function hitOf(ray: Ray, { distance, normal }: Crossing): RayHit {
  return { x: ray.x + ray.dx * distance, y: ray.y + ray.dy * distance, distance, normal };
}

export function isSooner(crossing: Crossing, than: Crossing | undefined): boolean {
  if (!than || crossing.distance < than.distance) return true;
  return crossing.distance === than.distance && Boolean(than.corner) && !crossing.corner;
}

/** The distances at which a course enters and leaves `min` ≤ value < `max` on one axis. */
export function span(start: number, direction: number, min: number, max: number): [enter: number, leave: number] {
  if (direction === 0) return start >= min && start < max ? [-Infinity, Infinity] : [Infinity, -Infinity];
  const [toMin, toMax] = [(min - start) / direction, (max - start) / direction];
  return direction > 0 ? [toMin, toMax] : [toMax, toMin];
}

export function crossBox(ray: Ray, box: Edges): Crossing | undefined {
  const [enterX, leaveX] = span(ray.x, ray.dx, box.left, box.right);
  const [enterY, leaveY] = span(ray.y, ray.dy, box.top, box.bottom);
  const [enter, leave] = [Math.max(enterX, enterY), Math.min(leaveX, leaveY)];
  // Grazing a corner counts, or a ray would slip between two tiles that meet there.
  if (enter > leave || leave <= 0 || enter > ray.length) return undefined;
  if (enter < 0) return inside();
  const normal = enterX > enterY ? { x: -Math.sign(ray.dx), y: 0 } : { x: 0, y: -Math.sign(ray.dy) };
  return { distance: enter + 0, normal, corner: enterX === enterY };
}

const inside = (): Crossing => ({ distance: 0, normal: { x: 0, y: 0 } });

function crossShape(ray: Ray, shape: Hitbox): Crossing | undefined {
  if (!isMask(shape)) return isBox(shape) ? crossBox(ray, edgesOf(shape)) : crossCircle(ray, shape, radiusOf(shape));
  const edges = edgesOf(shape);
  if (!crossBox(ray, edges)) return undefined;
  let first: Crossing | undefined;
  somePixel(shape, edges, (left, top) => {
    const crossing = crossBox(ray, { left, top, right: left + 1, bottom: top + 1 });
    if (crossing && isSooner(crossing, first)) first = crossing;
    return false;
  });
  return first;
}

function crossCircle(ray: Ray, center: Point, radius: number): Crossing | undefined {
  const [x, y] = [center.x - ray.x, center.y - ray.y];
  if (hypot(x, y) < radius) return inside();
  const ahead = x * ray.dx + y * ray.dy;
  const aside = x * ray.dy - y * ray.dx;
  if (ahead <= 0 || Math.abs(aside) >= radius) return undefined;
  const halfChord = Math.sqrt((radius - aside) * (radius + aside));
  const distance = Math.max(0, ahead - halfChord);
  if (distance > ray.length) return undefined;
  const normal = {
    x: (0 - halfChord * ray.dx - aside * ray.dy) / radius,
    y: (0 - halfChord * ray.dy + aside * ray.dx) / radius,
  };
  return { distance, normal };
}
