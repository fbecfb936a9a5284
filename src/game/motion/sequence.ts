// A sequence runs after the timers and tweens of its stage, so it goes on in the very step in which its wait ends. Its
// clock keeps the fractions of a step that its waits leave, so roundings never add up.
import { round } from '../../basics/scalar.ts';
import { notNegative, refuse } from '../../checks/values.ts';
import type { Stage } from '../../stage/stage.ts';
import { STEPS_PER_SECOND } from '../step-clock.ts';
import { type Job, type Schedule, scheduleOf, type Task } from './schedule.ts';

/** What a sequence can yield: seconds, a task, several tasks at once, or a function that must become true. */
export type Wait = number | Task | readonly Task[] | (() => unknown);

type Script = Generator<Wait, unknown, undefined>;

const CALL = 'sequence';
/** More yields than this in one step can only be a loop that never waits. */
const MAX_YIELDS = 10_000;

const isTask = (value: unknown): value is Task =>
  typeof (value as Task)?.active === 'boolean' && typeof (value as Task).cancel === 'function';
const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1);
const tasksIn = (wait: unknown): Task[] => [wait].flat().filter(isTask);

/** For a task, the sequences that wait for it. */
const waiters = /* @__PURE__ */ new WeakMap<Task, Set<Sequence>>();

function refuseWait(name: string, expectation: string, value: unknown): never {
  const wrap = ' To run another generator, write yield* other(), or yield sequence(stage, other).';
  const play = typeof (value as { seek?: unknown })?.seek === 'function' ? ' Yield timeline.play(stage).' : '';
  const step = value === undefined ? ' To wait for one step, yield 1 / 60.' : '';
  refuse(CALL, name, expectation, value, kindOf(value).startsWith('Generator') ? wrap : play || step);
}

class Sequence {
  readonly job: Job;
  readonly #schedule: Schedule;
  readonly #script: Script;
  /** The step that the script has reached, with its fraction. */
  #clock: number;
  #wait: Wait = 0;
  #isRunning = false;

  constructor(schedule: Schedule, script: Script) {
    this.#schedule = schedule;
    this.#script = script;
    this.#clock = schedule.step;
    this.job = schedule.add(() => this.resume(), 'sequences');
    this.job.cancel = () => {
      this.job.active = false;
      // A generator cannot be closed from inside itself, so `resume` does that at its next yield.
      if (!this.#isRunning) this.#close();
    };
  }

  resume(): void {
    if (this.#isRunning) return;
    this.#isRunning = true;
    try {
      this.#runUntilWait();
    } catch (error) {
      this.job.active = false;
      throw error;
    } finally {
      this.#isRunning = false;
      if (!this.job.active) this.#close();
    }
    if (this.job.active) return;
    // A sequence that waits for this one may have had its turn in this step already.
    for (const waiter of waiters.get(this.job) ?? []) if (waiter.#schedule === this.#schedule) waiter.resume();
  }

  #runUntilWait(): void {
    for (let yields = 0; this.job.active && this.#isWaitOver() && this.job.active; yields++) {
      if (yields > MAX_YIELDS) {
        throw new RangeError(
          `${CALL}: it has yielded ${MAX_YIELDS} times in one step, and never waits. A time of 0, a finished task ` +
            'and a function that is already true do not wait. Put a wait in its loop, such as yield 1 / 60.',
        );
      }
      // A wait for a task or a function takes whole steps, which the clock has not counted.
      if (round(this.#clock) < this.#schedule.step) this.#clock = this.#schedule.step;
      // A question that is yielded with no star still gives its answer.
      const { answer } = this.#wait as { answer?: undefined };
      this.#wait = 0;
      const { done, value } = this.#script.next(answer);
      if (done) this.job.active = false;
      else this.#beginWait(value);
    }
  }

  #beginWait(wait: Wait): void {
    this.#wait = wait;
    if (typeof wait === 'number') this.#clock += notNegative(CALL, 'the seconds to wait', wait) * STEPS_PER_SECOND;
    else if (Array.isArray(wait)) {
      for (const item of wait) if (!isTask(item)) refuseWait('each item of a yielded array', 'a task', item);
    } else if (!isTask(wait) && kindOf(wait) !== 'Function') {
      refuseWait('what it yields', 'seconds, a task, an array of tasks or a plain function', wait);
    }
    for (const task of tasksIn(wait)) waiters.set(task, (waiters.get(task) ?? new Set()).add(this));
  }

  #isWaitOver(): boolean {
    const wait = this.#wait;
    if (typeof wait === 'number') return round(this.#clock) <= this.#schedule.step;
    if (typeof wait !== 'function') return tasksIn(wait).every((task) => !task.active);
    const answer = wait();
    if (answer instanceof Promise) refuse(CALL, 'the result of a yielded function', 'true or false', answer);
    return Boolean(answer);
  }

  /** Cancels what it waits for, and runs the script's `finally` blocks. Each one stops at its first yield. */
  #close(): void {
    const tasks = tasksIn(this.#wait);
    this.#wait = 0;
    this.#isRunning = true;
    for (const task of tasks) task.cancel();
    for (let yields = 0; yields < MAX_YIELDS; yields++) if (this.#script.return(undefined).done) break;
  }
}

/**
 * Runs a generator as a cut-scene. It starts at once, and waits at each `yield`: for seconds, for a task, for all the
 * tasks of an array, or until a function returns true. Cancelling it also cancels the tasks that it waits for.
 * @example
 * sequence(stage, function* () {
 *   yield tween(stage, hero, { x: 200 }, { duration: 2 });
 *   yield 0.5;
 *   yield fadeOut(stage);
 * });
 */
export function sequence(stage: Stage, script: () => Generator<Wait, unknown, undefined>): Task {
  const schedule = scheduleOf(CALL, stage);
  if (kindOf(script).startsWith('Async')) {
    throw new TypeError(
      `${CALL}: its function cannot be async. Write function* () { … }, and yield in place of await.`,
    );
  }
  if (typeof script !== 'function') {
    const hint = kindOf(script) === 'Generator' ? ' Give the function, and do not call it: () => intro(hero).' : '';
    refuse(CALL, 'script', 'a generator function, written function* () { … }', script, hint);
  }
  const started = script();
  if (kindOf(started) !== 'Generator') {
    throw new TypeError(`${CALL}: its function never yields a wait. Write it with a star: function* () { yield 1; }.`);
  }
  const running = new Sequence(schedule, started);
  running.resume();
  return running.job;
}
