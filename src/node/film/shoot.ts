import type { Game } from '../../game/game.ts';
import { STEPS_PER_SECOND } from '../../game/step-clock.ts';
import type { Surface } from '../../surface/surface.ts';
import { ProgressBar } from '../progress.ts';

/** What the command line asks for. */
export interface FilmPlan {
  readonly output: string;
  readonly skip: number;
  readonly steps: number;
  readonly fps: number;
  readonly scale: number;
  readonly drawAll: boolean;
}

/** One picture of a film. */
export interface FilmShot {
  /** It changes when the next shot is taken. */
  readonly screen: Surface;
  /** The steps until the next shot. */
  readonly steps: number;
  /** How long it shows, in sixtieths of a whole picture's time. Only the last can have under 60. */
  readonly ticks: number;
}

/** Steps played between two looks at the progress. */
const STRIDE = 60;

/** A film starts with the screen as it is, so it has a picture even with no step. */
export const pictureCount = ({ steps, fps }: FilmPlan): number =>
  Math.max(1, Math.ceil(((steps - 0.5) * fps) / STEPS_PER_SECOND));

/** Plays a game as a plan says, and shows the progress. */
export class Shoot {
  readonly game: Game;
  readonly plan: FilmPlan;
  readonly #progress = new ProgressBar('Recording');
  #played = 0;

  constructor(game: Game, plan: FilmPlan) {
    this.game = game;
    this.plan = plan;
  }

  /** Plays the next few of the steps that come before the film, and says whether there were any. */
  skipSome(): boolean {
    const count = Math.min(STRIDE, this.plan.skip - this.#played);
    if (count > 0) this.#play(count);
    return count > 0;
  }

  *shots(): Generator<FilmShot> {
    while (this.skipSome());
    if (this.plan.drawAll) this.game.stage.render();
    const { steps, fps } = this.plan;
    const stepOf = (index: number): number => Math.min(steps, Math.round((index * STEPS_PER_SECOND) / fps));
    for (let index = 0; index < pictureCount(this.plan); index++) {
      const ticksLeft = steps * fps - index * STEPS_PER_SECOND;
      const shot = {
        steps: stepOf(index + 1) - stepOf(index),
        ticks: Math.min(ticksLeft || Infinity, STEPS_PER_SECOND),
      };
      yield { screen: this.game.stage.render(), ...shot };
      this.#play(shot.steps);
      if (this.plan.drawAll) this.game.stage.render();
    }
  }

  /** Clears the progress bar. */
  end(): void {
    this.#progress.clear();
  }

  #play(count: number): void {
    const { game, plan } = this;
    this.#progress.show(this.#played && this.#played / (plan.skip + plan.steps));
    this.#played += count;
    if (!plan.drawAll) game.step(count);
    for (let done = 0; plan.drawAll && done < count; done++) {
      game.stage.render();
      game.step();
    }
  }
}
