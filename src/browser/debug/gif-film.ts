import { GifRecorder } from '../../formats/gif/encode.ts';
import type { Game } from '../../game/game.ts';
import { STEPS_PER_SECOND } from '../../game/step-clock.ts';
import type { Surface } from '../../surface/surface.ts';

const LONGEST_SECONDS = 30;
/** A GIF cannot show 60 pictures a second. */
const STEPS_PER_PICTURE = 2;

/** A GIF of a game in the making. It goes by the game's time, so a pause or a slow machine leaves no trace. */
export class GifFilm {
  readonly game: Game;
  readonly #recorder = new GifRecorder();
  readonly #start: number;
  #filmedTo: number;

  constructor(game: Game) {
    this.game = game;
    this.#start = this.#filmedTo = game.steps;
    this.#recorder.add(game.stage.render(), STEPS_PER_PICTURE / STEPS_PER_SECOND);
  }

  get isOver(): boolean {
    return this.game.steps - this.#start >= LONGEST_SECONDS * STEPS_PER_SECOND;
  }

  add(screen: Surface): void {
    const steps = this.game.steps - this.#filmedTo;
    if (steps < STEPS_PER_PICTURE) return;
    this.#recorder.add(screen, Math.min(steps / STEPS_PER_SECOND, LONGEST_SECONDS));
    this.#filmedTo += steps;
  }

  async finish(): Promise<Blob> {
    return new Blob([this.#recorder.finish()], { type: 'image/gif' });
  }
}
