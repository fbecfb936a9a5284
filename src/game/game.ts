import { knownOptions, wholeInRange } from '../math/check.ts';
import { Random } from '../math/random.ts';
import type { Seed } from '../math/seed.ts';
import { Stage } from '../stage/stage.ts';
import { surfaceSize } from '../surface/arguments.ts';
import { STEPS_PER_SECOND } from './step-clock.ts';

/** What a new game needs. */
export interface GameOptions {
  /** The screen's size across, in pixels. */
  width: number;
  /** The screen's size down, in pixels. */
  height: number;
  /** Starts `game.random`. Without one, every run is the same. */
  seed?: Seed;
}

/** A stage that moves on in fixed steps, 60 to a second. A module that exports one by default runs anywhere. */
export class Game {
  /** The screen's size across, in pixels. */
  readonly width: number;
  /** The screen's size down, in pixels. */
  readonly height: number;
  /** What the game shows. */
  readonly stage: Stage;
  /** Seeded random numbers. Use these rather than `Math.random`, and a run can be repeated exactly. */
  readonly random: Random;
  #steps = 0;

  /** A game with an empty stage. */
  constructor(options: GameOptions) {
    knownOptions('new Game', options, ['width', 'height', 'seed']);
    [this.width, this.height] = surfaceSize('new Game', options.width, options.height);
    this.stage = new Stage(this.width, this.height);
    this.random = new Random(options.seed);
  }

  /** How many steps it has finished. */
  get steps(): number {
    return this.#steps;
  }

  /** The game's own time, in seconds: `steps` / 60. */
  get time(): number {
    return this.#steps / STEPS_PER_SECOND;
  }

  /** Updates every entity `count` times, by 1/60 second each time. It draws nothing: `stage.render()` does. */
  step(count = 1): void {
    wholeInRange('game.step', 'count', count, 0, Number.MAX_SAFE_INTEGER);
    for (let done = 0; done < count; done++) {
      this.stage.update(1 / STEPS_PER_SECOND);
      this.#steps++;
    }
  }
}
