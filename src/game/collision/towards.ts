import type { Point } from '../../basics/box.ts';
import { checkPoint } from '../../checks/geometry.ts';
import { finite, notNegative } from '../../checks/values.ts';
import { hypot } from '../../math/trigonometry.ts';
import { type Collider, edgesOf, hitboxOf } from './hitbox.ts';

/** The middle of a thing's shape. A sprite with no shape is at its own (x, y). */
function middleOf(call: string, name: string, thing: Collider): Point {
  const { hitbox, body, frame } = Object(thing);
  if (frame && !hitbox && !body) {
    checkPoint(call, name, thing as Point);
    return thing as Point;
  }
  const { left, top, right, bottom } = edgesOf(hitboxOf(call, name, thing));
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

function wayBetween(call: string, from: Collider, to: Collider): [dx: number, dy: number, length: number] {
  const [start, end] = [middleOf(call, 'from', from), middleOf(call, 'to', to)];
  return [end.x - start.x, end.y - start.y, hypot(end.x - start.x, end.y - start.y)];
}

/**
 * The distance in pixels between the middles of two things. Each can be a point, a shape, a body or a sprite.
 * @example
 * if (distanceBetween(body, { x: 100, y: 60 }) < 20) score += 1;
 */
export function distanceBetween(from: Collider, to: Collider): number {
  return wayBetween('distanceBetween', from, to)[2];
}

/**
 * The direction from the middle of one thing to the middle of another. Its length is 1, so you can multiply it by a
 * speed. It is (0, 0) if they are in the same place.
 * @example
 * const { x, y } = directionTo(body, { x: 100, y: 60 });
 * body.vx = 40 * x;
 * body.vy = 40 * y;
 */
export function directionTo(from: Collider, to: Collider): Point {
  const [dx, dy, length] = wayBetween('directionTo', from, to);
  return { x: length && dx / length, y: length && dy / length };
}

/**
 * Moves a thing at most `distance` pixels, so that its middle goes towards the middle of `to`, and never past it. Walls
 * stop a body, or a thing that has one. Returns whether it has arrived.
 * @example
 * game.onStep((dt) => moveTowards(body, { x: 100, y: 60 }, 40 * dt));
 */
export function moveTowards(thing: Collider, to: Collider, distance: number): boolean {
  const [dx, dy, length] = wayBetween('moveTowards', thing, to);
  const part = notNegative('moveTowards', 'distance', distance) < length ? distance / length : 1;
  const { body, hitbox } = Object(thing);
  const moved = body?.width === undefined ? ('x' in thing ? thing : hitbox) : body;
  if (moved.moveBy) moved.moveBy(dx * part, dy * part);
  else Object.assign(moved, { x: moved.x + dx * part, y: moved.y + dy * part });
  return wayBetween('moveTowards', thing, to)[2] < 1e-6;
}

/**
 * Returns a number that is at most `step` nearer to `target` than `value` is, and never past it.
 * @example
 * game.onStep((dt) => {
 *   body.vx = approach(body.vx, 90 * input.axis('left', 'right'), 400 * dt);
 * });
 */
export function approach(value: number, target: number, step: number): number {
  const gap = finite('approach', 'target', target) - finite('approach', 'value', value);
  return Math.abs(gap) <= notNegative('approach', 'step', step) ? target : value + Math.sign(gap) * step;
}
