import type { Game } from '../../game/game.ts';
import type { Surface } from '../../surface/surface.ts';
import { VideoRecorder } from '../video/video-recorder.ts';

const LONGEST_SECONDS = 180;
const USUAL_SIZE = { width: 1280, height: 720 };
const LARGEST_SCALE = 16;

/** A video player blurs what it enlarges, so a small game is enlarged here, by an even number. */
function scaleFor({ width, height }: Game): number {
  const fit = Math.min(USUAL_SIZE.width / width, USUAL_SIZE.height / height, LARGEST_SCALE);
  return fit < 1.5 ? 1 : 2 * Math.round(fit / 2);
}

/** A video of a game in the making. It starts once the encoder has loaded. */
export class VideoFilm {
  readonly game: Game;
  readonly #started: Promise<VideoRecorder>;
  #recorder: VideoRecorder | undefined;
  #hasFailed = false;

  constructor(game: Game) {
    this.game = game;
    this.#started = VideoRecorder.start(game, { scale: scaleFor(game) });
    this.#started.then((recorder) => (this.#recorder = recorder), this.#fail);
  }

  /** Whether it is time to call `finish`, which also reports a failure. */
  get isOver(): boolean {
    return this.#hasFailed || (this.#recorder?.duration ?? 0) >= LONGEST_SECONDS;
  }

  get hasStarted(): boolean {
    return this.#recorder !== undefined;
  }

  add(screen: Surface): void {
    this.#recorder?.capture(screen).catch(this.#fail);
  }

  async finish(): Promise<Blob> {
    return (this.#recorder ?? (await this.#started)).finish();
  }

  readonly #fail = (): void => {
    this.#hasFailed = true;
  };
}
