// The verbs that the story is written with. Each only adds keys to the timeline. Times are in seconds.
import type { Ease, Group, Point, Timeline } from 'calque';
import type { Cast } from './cast.ts';
import { type Pose, poses } from './poses.ts';
import { type Robot, STAND } from './robot.ts';
import { GROUND } from './scenery.ts';
import { effects } from './score.ts';

/** A scale that keeps the area: below 1 it squashes, and above 1 it stretches. */
export const squash = (amount: number) => ({ scale: { x: 1 / amount, y: amount } });

export function movesOn(film: Timeline, { robot, dust }: Cast) {
  const move = <T extends object>(start: number, duration: number, target: T, values: Partial<T>, ease?: Ease) =>
    film.to(target, values, { start, duration, ease: ease ?? 'sineInOut' });
  const cut = <T extends object>(at: number, target: T, values: Partial<T>) => move(at, 0, target, values);

  /** The antenna and the scarf come to each pose late, and go too far. Animators call this follow-through. */
  function act(start: number, seconds: number, pose: Pose, face?: Robot['face'], ease: Ease = 'quadOut'): void {
    const { droop, scarf, ...body } = { ...STAND, ...pose };
    move(start, seconds, robot.pose, body, ease);
    move(start + 0.1, seconds, robot.pose, { droop, scarf }, 'backOut');
    if (face) cut(start, robot, { face });
  }

  /** A throw, which rises to the row `top` and comes down at (x, y). */
  function arc(start: number, seconds: number, target: Point, x: number, top: number, y: number) {
    move(start, seconds, target, { x }, 'linear');
    move(start, seconds / 2, target, { y: top }, 'quadOut');
    move(start + seconds / 2, seconds / 2, target, { y }, 'quadIn');
  }

  /** Knocks some fields out of place, and lets them spring back. */
  function spring<T extends object>(at: number, seconds: number, target: T, values: Partial<T>): void {
    film.seek(at);
    const rest = { ...values };
    for (const field in values) rest[field] = target[field];
    move(at, 0.08, target, values, 'quadOut');
    move(at + 0.08, seconds, target, rest, 'elasticOut');
  }

  /** Dust or sparks, which spread and fade. */
  function burst(at: number, puff: Group, x: number, y: number, scale = 1): void {
    cut(at, puff, { x, y, scale: scale / 2, opacity: 1 });
    move(at, 0.35, puff, { scale: 1.3 * scale }, 'cubicOut');
    move(at + 0.15, 0.2, puff, { opacity: 0 });
  }

  /** The robot stretches as it goes up, and squashes as it lands. */
  function jump(at: number, seconds: number, x: number, top: number, y: number, inAir: Pose): void {
    arc(at, seconds, robot, x, top, y);
    act(at, 0.08, poses.leap);
    act(at + 0.12, seconds / 2 - 0.08, inAir);
    act(at + seconds - 0.12, 0.12, { ...poses.startle, scarf: 0.9 });
    act(at + seconds, 0.08, poses.crouch);
    if (y === GROUND) burst(at + seconds, dust, x, y, seconds + 0.3);
    film.at(at, effects.jump).at(at + seconds, effects.land);
  }

  return { move, cut, act, arc, spring, burst, jump };
}
