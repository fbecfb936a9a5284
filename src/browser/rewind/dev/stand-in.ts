import { Game } from '../../../game/game.ts';
import { Input } from '../../../game/input/input.ts';
import type { Rewinder } from '../../../rewind/rewinder.ts';
import { Surface } from '../../../surface/surface.ts';

/** What the runner plays while the player does not have the game: it shows the run's pictures, and passes time on. */
export class StandInGame extends Game {
  readonly #rewinder: Rewinder;
  readonly #picture: Surface;
  #failure: { error: unknown } | undefined;

  constructor(rewinder: Rewinder, { width, height }: Game) {
    super({ width, height });
    this.#rewinder = rewinder;
    // It keeps the arrows from scrolling the page, and lets the debug overlay save the run.
    new Input(this, { touchControls: [] }).toReplay = () => rewinder.bookmark().run;
    this.#picture = new Surface(width, height);
    this.stage.add({
      draw: (screen) => {
        if (this.#failure) throw this.#failure.error;
        const picture = rewinder.picture();
        if (picture) this.hold(picture);
        screen.blit(this.#picture, 0, 0);
      },
    });
  }

  override get steps(): number {
    return this.#rewinder.state.step;
  }

  override step(count = 1): void {
    this.#rewinder.advance(count);
  }

  get hasFailed(): boolean {
    return this.#failure !== undefined;
  }

  /** Shows this until the run has a picture, which it has not while it catches up. */
  hold(picture: Surface): void {
    this.#picture.clear();
    this.#picture.blit(picture, 0, 0);
  }

  /** Has the runner report the error, as it would the game's own. */
  fail(error: unknown): void {
    this.#failure = { error };
  }
}
