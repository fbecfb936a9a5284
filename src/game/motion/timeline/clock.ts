import { clamp, round } from '../../../basics/scalar.ts';
import { STEPS_PER_SECOND } from '../../step-clock.ts';
import { countUpTo, HAIR } from './sorted.ts';

/** A stretch of a timeline that a step has played. It does not hold its start, unless the playing begins there. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly holdsStart: boolean;
}

/** A shorter loop would go round too often in one step, so it stands still. */
const SHORTEST_LOOP = 0.001;

/** A time that is all but a whole number of steps becomes exactly that, so that errors never add up. */
function tidy(seconds: number): number {
  const nearest = round(seconds * STEPS_PER_SECOND) / STEPS_PER_SECOND;
  return Math.abs(seconds - nearest) < HAIR ? nearest : seconds;
}

/** Where a timeline has got to. */
export class Clock {
  time: number;
  #hasMoved = false;

  constructor(time: number) {
    this.time = time;
  }

  /** Takes one step, and gives what it went through: several stretches if it went round a loop. */
  advance(speed: number, duration: number, loop: boolean): Stretch[] {
    const [start, end] = speed < 0 ? [duration, 0] : [0, duration];
    const stretches: Stretch[] = [];
    let from = this.time;
    let to = tidy(from + speed / STEPS_PER_SECOND);
    let holdsStart = !this.#hasMoved;
    const hasArrived = (): boolean => (to - end) * Math.sign(speed) > -HAIR;
    while (loop && duration >= SHORTEST_LOOP && speed !== 0 && hasArrived()) {
      stretches.push({ from, to: end, holdsStart });
      [from, to, holdsStart] = [start, tidy(to + start - end), true];
    }
    this.time = speed !== 0 && hasArrived() ? end : clamp(to, 0, duration);
    this.#hasMoved = true;
    return [...stretches, { from, to: this.time, holdsStart }];
  }
}

/** The events of a stretch, in the order in which it meets them. */
export function eventsIn<T extends { at: number }>(events: readonly T[], { from, to, holdsStart }: Stretch): T[] {
  const margin = holdsStart ? -HAIR : HAIR;
  if (from <= to) return events.slice(countUpTo(events, from + margin), countUpTo(events, to + HAIR));
  return events.slice(countUpTo(events, to - HAIR), countUpTo(events, from - margin)).reverse();
}
