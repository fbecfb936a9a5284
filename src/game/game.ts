import * as hidden from '../basics/hidden.ts';
import { Listeners } from '../basics/listeners.ts';
import { surfaceSize } from '../checks/geometry.ts';
import { checkFunction, knownOptions, refuse, wholeInRange } from '../checks/values.ts';
import { Random } from '../math/random.ts';
import type { Seed } from '../math/seed.ts';
import { Stage } from '../stage/stage.ts';
import { currentSession, giveSoundsTo, whileStepping } from './ambient.ts';
import type { Devices } from './input/host.ts';
import type { Session } from './session.ts';
import { STEPS_PER_SECOND } from './step-clock.ts';

/** What a new game needs. */
export interface GameOptions {
  /** The screen's size across, in pixels. */
  width: number;
  /** The screen's size down, in pixels. */
  height: number;
  /** Decides which numbers `game.random` gives. Without a seed, they are the same in every run. */
  seed?: Seed;
}

/** An `Input`, as far as a game needs to know one. A game that has none does not ship that class. */
interface GameInput {
  [hidden.beginStep](): void;
  [hidden.endStep](): void;
  [hidden.attach](view: unknown): Devices | undefined;
}

/**
 * A stage that moves forward in fixed steps, 60 each second. Make it the default export of your module, and it can run
 * anywhere.
 * @example
 * const game = new Game({ width: 320, height: 180 });
 * game.stage.background.surface.clear('skyblue');
 * export default game;
 */
export class Game {
  /** The screen's size across, in pixels. */
  readonly width: number;
  /** The screen's size down, in pixels. */
  readonly height: number;
  /** Seeded random numbers. Use these rather than `Math.random`, and a run can be repeated exactly. */
  readonly random: Random;
  /** @internal */
  readonly [hidden.seed]: Seed | undefined;
  /** @internal What must be up to date before any of the game's own code runs in a step. */
  [hidden.input]: GameInput | undefined;
  /** @internal */
  readonly [hidden.session]: Session = currentSession();
  #stage: Stage;
  #steps = 0;
  readonly #listeners = new Listeners<{ call: (dt: number) => void }>();

  /** A game with an empty stage. */
  constructor(options: GameOptions) {
    knownOptions('new Game', options, ['width', 'height', 'seed']);
    [this.width, this.height] = surfaceSize('new Game', options.width, options.height);
    this.#stage = new Stage(this.width, this.height);
    this[hidden.seed] = (this[hidden.session].replay ?? options).seed;
    this.random = new Random(this[hidden.seed]);
    giveSoundsTo(this);
  }

  /** What the game updates and shows. It can be set to another stage of the same size. */
  get stage(): Stage {
    return this.#stage;
  }

  set stage(stage: Stage) {
    if (!(stage instanceof Stage) || stage.width !== this.width || stage.height !== this.height) {
      refuse('game.stage', 'stage', `a Stage of ${this.width} × ${this.height}`, stage);
    }
    this.#stage = stage;
  }

  /** How many steps it has finished. */
  get steps(): number {
    return this.#steps;
  }

  /** The game's own time, in seconds: `steps` / 60. */
  get time(): number {
    return this.#steps / STEPS_PER_SECOND;
  }

  /**
   * Calls a function at each step, before the entities update. The function receives the length of a step, 1/60 second.
   * Returns a function that cancels this.
   * @example
   * game.onStep((dt) => {
   *   hero.x += 30 * dt; // 30 pixels a second
   * });
   */
  onStep(call: (dt: number) => void): () => void {
    checkFunction('game.onStep', 'call', call);
    return this.#listeners.add({ call });
  }

  /** Updates every entity `count` times, by 1/60 second each time. It draws nothing: `stage.render()` does. */
  step(count = 1): void {
    wholeInRange('game.step', 'count', count, 0, Number.MAX_SAFE_INTEGER);
    whileStepping(this, () => {
      for (let done = 0; done < count; done++) {
        this[hidden.input]?.[hidden.beginStep]();
        for (const { call } of this.#listeners.list) call(1 / STEPS_PER_SECOND);
        this.#stage.update(1 / STEPS_PER_SECOND);
        this.#steps++;
        this[hidden.input]?.[hidden.endStep]();
      }
    });
  }
}
