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

/** Calls a function once, after this many seconds of the stage's time: the next step at the soonest. */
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

/** Calls a function each time this many seconds have passed on the stage, with the count so far: 1, 2, 3… */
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

/** Calls a function at each step of a stage, after its entities, with 1/60: the home of rules that draw nothing. */
export function everyStep(stage: Stage, call: (dt: number) => void): Task {
  const schedule = scheduleOf('everyStep', stage);
  checkFunction('everyStep', 'call', call);
  return schedule.add((_, dt) => call(dt));
}
