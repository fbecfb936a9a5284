// Timers, tweens and camera movements are all tasks in the schedule of a stage. They count that stage's steps and never
// read a clock. So they wait while the stage is frozen, and do exactly the same in a replay.
import * as hidden from '../../basics/hidden.ts';
import { refuse } from '../../checks/values.ts';
import { Stage } from '../../stage/stage.ts';

/** Something that goes on from step to step. It waits while its stage is frozen, and ends with it. */
export interface Task {
  /** False once it has finished or been cancelled. */
  readonly active: boolean;
  /** Stops it for good, where it is. That is safe at any time. */
  cancel(): void;
}

/** A task as its schedule holds it. */
export interface Job {
  active: boolean;
  cancel(): void;
}

interface Entry {
  readonly job: Job;
  readonly born: number;
  readonly run: (steps: number, dt: number) => void;
}

type StepPhase = 'first' | 'logic' | 'sequences' | 'camera' | 'last';

/**
 * What a stage does at each step. The pointer is read `first`, while everything is where the player saw it. Once the
 * entities have updated come the logic, the sequences and the camera. What follows the pointer moves `last`.
 */
export class Schedule {
  /** Hears of each task that comes. */
  onAdd: (() => void) | undefined;
  #step = 0;
  #moment: object | undefined;
  readonly #phases: Record<StepPhase, Entry[]> = { first: [], logic: [], sequences: [], camera: [], last: [] };

  /** How many steps have begun. */
  get step(): number {
    return this.#step;
  }

  get isEmpty(): boolean {
    return Object.values(this.#phases)
      .flat()
      .every(({ job }) => !job.active);
  }

  /** The timers and tweens that it holds. */
  get jobs(): Job[] {
    return this.#phases.logic.map(({ job }) => job);
  }

  /** From the next step on, calls `run` with the number of steps since now: 1, 2, 3… */
  add(run: Entry['run'], phase: StepPhase = 'logic'): Job {
    this.onAdd?.();
    const job: Job = {
      active: true,
      cancel() {
        job.active = false;
      },
    };
    // The camera does not wait: it must show this very step.
    this.#phases[phase].push({ job, run, born: phase === 'camera' || phase === 'last' ? -1 : this.#step });
    return job;
  }

  /** The same object all through a step, and another in the next. */
  get moment(): object {
    this.#moment ??= {};
    return this.#moment;
  }

  beginStep(): void {
    this.#step++;
    this.#moment = undefined;
    this.#phases.first = this.#run(this.#phases.first, 0);
  }

  endStep(dt: number): void {
    this.#phases.logic = this.#run(this.#phases.logic, dt);
    this.#phases.sequences = this.#run(this.#phases.sequences, dt);
    this.#phases.camera = this.#run(this.#phases.camera, dt);
    this.#phases.last = this.#run(this.#phases.last, dt);
  }

  cancelAll(): void {
    for (const { job } of Object.values(this.#phases).flat()) job.cancel();
  }

  #run(entries: Entry[], dt: number): Entry[] {
    let anyEnded = false;
    for (const { job, born, run } of entries) {
      if (job.active && born < this.#step) run(this.#step - born, dt);
      anyEnded ||= !job.active;
    }
    return anyEnded ? entries.filter(({ job }) => job.active) : entries;
  }
}

/** A stage's schedule, made when it is first needed. */
export function scheduleOf(call: string, stage: Stage): Schedule {
  if (!(stage instanceof Stage)) refuse(call, 'stage', 'a Stage, such as game.stage', stage);
  stage[hidden.schedule] ??= new Schedule();
  return stage[hidden.schedule] as Schedule;
}
