import { knownOptions, notNegative } from '../../math/check.ts';
import { Random, type Seed } from '../../math/random.ts';
import { round } from '../../math/scalar.ts';
import type { Stage } from '../../stage/stage.ts';
import { scheduleOf, type Task } from './schedule.ts';
import { stepsIn } from './timers.ts';

/** How the view shakes. */
export interface ShakeOptions {
  /** How far it jumps at first, in pixels. By default, 4. */
  strength?: number;
  /** How long it takes to die down, in seconds. By default, 0.3. */
  duration?: number;
  /** Picks the jumps. `game.random` is never used. */
  seed?: Seed;
}

/** For each stage, how far each of its shakes now reaches. */
const reaches = /* @__PURE__ */ new WeakMap<Stage, Map<Task, number>>();

/** Shakes the view, without changing `camera.x` or `camera.y`. Of several shakes at once, the strongest shows. */
export function shake(stage: Stage, options: ShakeOptions = {}): Task {
  const schedule = scheduleOf('shake', stage);
  knownOptions('shake', options, ['strength', 'duration', 'seed']);
  const strength = notNegative('shake', 'strength', options.strength ?? 4);
  const steps = stepsIn('shake', 'duration', options.duration ?? 0.3);
  const random = new Random(options.seed);
  const { camera } = stage;
  const all = reaches.get(stage) ?? new Map<Task, number>();
  reaches.set(stage, all);
  let left = steps;
  const job = schedule.add(() => {
    if (left === 0) return job.cancel();
    const reach = (strength * left) / steps;
    all.set(job, reach);
    left--;
    for (const other of all.values()) if (other > reach) return;
    // Changing sides at each step reads as a jolt, where plain noise may drift.
    camera.shakeX = round(reach * random.between(0.5, 1)) * (left % 2 ? -1 : 1);
    camera.shakeY = round(reach * random.between(-1, 1));
  }, 'camera');
  job.cancel = () => {
    job.active = false;
    if (all.delete(job) && all.size === 0) camera.shakeX = camera.shakeY = 0;
  };
  return job;
}
