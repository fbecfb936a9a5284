import * as hidden from '../../basics/hidden.ts';
import { round } from '../../basics/scalar.ts';
import { knownOptions, notNegative } from '../../checks/values.ts';
import { Random, type Seed } from '../../math/random.ts';
import type { Stage } from '../../stage/stage.ts';
import { scheduleOf, type Task } from './schedule.ts';
import { stepsIn } from './timers.ts';

/** How the view shakes. */
export interface ShakeOptions {
  /** How far it jumps at first, in pixels of the screen. By default, 4. */
  strength?: number;
  /** How long it takes to die down, in seconds. By default, 0.3. */
  duration?: number;
  /** The seed of its random movements. It never uses `game.random`. */
  seed?: Seed;
}

/** How far each shake of a stage reaches, in the order in which they run. */
class Reaches {
  readonly all = new Map<Task, number>();
  #step = 0;
  /** In this step: the longest reach so far, and for each shake the longest of those that have yet to run. */
  #earlier = 0;
  readonly #later = new Map<Task, number>();

  /** Notes a shake's reach in a step, and says whether no other reaches further. */
  leads(task: Task, reach: number, step: number): boolean {
    if (step !== this.#step) this.#begin(step);
    this.all.set(task, reach);
    this.#earlier = Math.max(this.#earlier, reach);
    return reach >= Math.max(this.#earlier, this.#later.get(task) ?? 0);
  }

  #begin(step: number): void {
    this.#step = step;
    this.#earlier = 0;
    this.#later.clear();
    let longest = 0;
    for (const [task, reach] of [...this.all].reverse()) {
      this.#later.set(task, longest);
      longest = Math.max(longest, reach);
    }
  }
}

const reachesOf = /* @__PURE__ */ new WeakMap<Stage, Reaches>();

/**
 * Shakes the view, without changing `camera.x` or `camera.y`. If several shakes run at once, only the strongest shows.
 * @example
 * shake(stage, { strength: 6, duration: 0.4 });
 */
export function shake(stage: Stage, options: ShakeOptions = {}): Task {
  const schedule = scheduleOf('shake', stage);
  knownOptions('shake', options, ['strength', 'duration', 'seed']);
  const strength = notNegative('shake', 'strength', options.strength ?? 4);
  const steps = stepsIn('shake', 'duration', options.duration ?? 0.3);
  const random = new Random(options.seed);
  const { camera } = stage;
  const reaches = reachesOf.get(stage) ?? new Reaches();
  reachesOf.set(stage, reaches);
  let left = steps;
  const job = schedule.add((step) => {
    if (left === 0) return job.cancel();
    const reach = (strength * left) / steps;
    left--;
    if (!reaches.leads(job, reach, step)) return;
    // Changing sides at each step reads as a jolt, where plain noise may drift.
    camera[hidden.shakeX] = round(reach * random.between(0.5, 1)) * (left % 2 ? -1 : 1);
    camera[hidden.shakeY] = round(reach * random.between(-1, 1));
  }, 'camera');
  job.cancel = () => {
    job.active = false;
    if (reaches.all.delete(job) && reaches.all.size === 0) camera[hidden.shakeX] = camera[hidden.shakeY] = 0;
  };
  return job;
}
