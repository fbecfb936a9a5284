// Two bones and the line from the shoulder to the target make a triangle. All three sides are known, so the law of
// cosines gives the angle at the elbow. The whole arm is then turned until its tip points at the target.
import type { Point } from '../../basics/box.ts';
import { clamp, wrap } from '../../basics/scalar.ts';
import { checkPoint } from '../../checks/geometry.ts';
import { knownOptions, refuse } from '../../checks/values.ts';
import { atan2, hypot } from '../../math/trigonometry.ts';
import { Group } from './group.ts';

/** The options of `reach`. */
export interface ReachOptions {
  /** Which way the joint bends: 1 is clockwise, the default, and −1 is the other way. It is mirrored with the figure. */
  bend?: 1 | -1;
}

/**
 * Turns two bones, so that the tip of the second is on `target`, a point of the world. `lower` is a group inside the
 * group `upper`, and `tip` is a point of `lower`, such as a hand. Returns false if the tip can only come near.
 * @example
 * const thigh = stage.add(new Group({ x: 80, y: 40 }));
 * const shin = thigh.add(new Group({ y: 12 }));
 * reach(thigh, shin, { x: 0, y: 12 }, { x: 86, y: 60 });
 */
export function reach(upper: Group, lower: Group, tip: Point, target: Point, options: ReachOptions = {}): boolean {
  if (!(upper instanceof Group)) refuse('reach', 'upper', 'a Group', upper);
  if (!(lower instanceof Group && lower.parent === upper)) {
    refuse('reach', 'lower', 'a Group that is a child of upper', lower);
  }
  checkPoint('reach', 'tip', tip);
  checkPoint('reach', 'target', target);
  knownOptions('reach', options, ['bend']);
  const { bend = 1 } = options;
  if (bend !== 1 && bend !== -1) refuse('reach', 'bend', '1 or -1', bend);

  // Everything is measured in the upper bone, with both bones unturned.
  upper.rotation = 0;
  lower.rotation = 0;
  const goal = upper.toLocal(target);
  const joint = upper.toLocal(lower.toWorld({ x: 0, y: 0 }));
  const end = upper.toLocal(lower.toWorld(tip));
  const forearm = { x: end.x - joint.x, y: end.y - joint.y };
  const [first, second, distance] = [joint, forearm, goal].map(({ x, y }) => hypot(x, y));

  const wanted = (distance * distance - first * first - second * second) / (2 * first * second);
  const cosine = Number.isFinite(wanted) ? clamp(wanted, -1, 1) : 1;
  const sine = bend * Math.sqrt(1 - cosine * cosine);
  const turn = angleOf(goal) - angleOf(joint) - atan2(second * sine, first + second * cosine);
  lower.rotation = shortest(atan2(sine, cosine) + angleOf(joint) - angleOf(forearm));
  upper.rotation = shortest(isMirrored(upper) ? -turn : turn);
  const reached = lower.toWorld(tip);
  return hypot(reached.x - target.x, reached.y - target.y) < 1e-4;
}

const angleOf = ({ x, y }: Point): number => atan2(y, x);
const shortest = (angle: number): number => wrap(angle + Math.PI, 2 * Math.PI) - Math.PI;

function isMirrored({ scale, flipX }: Group): boolean {
  return (typeof scale === 'object' && scale.x * scale.y < 0) !== Boolean(flipX);
}
