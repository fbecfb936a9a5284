import { round } from '../../basics/scalar.ts';
import { checkFunction, finite, notNegative, refuse } from '../../checks/values.ts';
import type { Stage } from '../../stage/stage.ts';
import { STEPS_PER_SECOND } from '../step-clock.ts';
import { scheduleOf, type Task } from './schedule.ts';

/** A period shorter than a step calls several times in each, so it needs a floor. */
const SHORTEST_PERIOD = 0.001;

/** A time as the nearest whole number of steps. */
export function stepsIn(call: string, name: string, seconds: number): number {
  return round(notNegative(call, name, seconds) * STEPS_PER_SECOND);
}

/**
 * Calls a function once, after this many seconds of the stage's time. It always waits at least until the next step.
 * @example
 * after(stage, 2, () => stage.remove(hero));
 */
export function after(stage: Stage, seconds: number, call: () => void): Task {
  const schedule = scheduleOf('after', stage);
  const due = stepsIn('after', 'seconds', seconds);
  checkFunction('after', 'call', call);
  const job = schedule.add((steps) => {
    if (steps < due) return;
    job.cancel();
    call();
  });
  return job;
}

/**
 * Calls a function each time this many seconds have passed on the stage, with the count so far: 1, 2, 3…
 * @example
 * const timer = every(stage, 1, (count) => {
 *   if (count === 10) timer.cancel();
 * });
 */
export function every(stage: Stage, seconds: number, call: (count: number) => void): Task {
  const schedule = scheduleOf('every', stage);
  if (finite('every', 'seconds', seconds) < SHORTEST_PERIOD) {
    refuse('every', 'seconds', `${SHORTEST_PERIOD} or more`, seconds, ' To run at each step, use everyStep.');
  }
  checkFunction('every', 'call', call);
  let count = 0;
  const job = schedule.add((steps) => {
    // Each call is timed from the start, so roundings never add up.
    while (job.active && round((count + 1) * seconds * STEPS_PER_SECOND) <= steps) call(++count);
  });
  return job;
}

/**
 * Calls a function at each step of a stage, after its entities update. The function receives the length of a step, 1/60
 * second. Use it for the rules of your game that draw nothing.
 * @example
 * everyStep(stage, () => {
 *   if (hero.y > stage.height) scenes.restart();
 * });
 */
export function everyStep(stage: Stage, call: (dt: number) => void): Task {
  const schedule = scheduleOf('everyStep', stage);
  checkFunction('everyStep', 'call', call);
  return schedule.add((_, dt) => call(dt));
}
