import type { Game } from 'calque';
import { VideoRecorder } from 'calque/browser';

const MAX_VIDEO_SECONDS = 5 * 60;
/** A small screen is enlarged to about this, since a video player would blur it. */
const WANTED_SIDE = 1000;

/** A video of a game. It can be ended while its encoder is still loading. */
export class Video {
  readonly #starting: Promise<VideoRecorder>;
  #recorder: VideoRecorder | undefined;

  constructor(game: Game, onFailure: () => void) {
    // An even scale keeps colours sharp.
    const scale = 2 * Math.min(4, Math.floor(WANTED_SIDE / 2 / Math.max(game.width, game.height))) || 1;
    this.#starting = VideoRecorder.start(game, { scale });
    this.#starting.then((recorder) => (this.#recorder = recorder), onFailure);
  }

  get isFull(): boolean {
    return (this.#recorder?.duration ?? 0) >= MAX_VIDEO_SECONDS;
  }

  capture(): void {
    void this.#recorder?.capture();
  }

  async finish(): Promise<Blob> {
    // With no wait if it can, so that the video ends before the game's sounds are stopped.
    return (this.#recorder ?? (await this.#starting)).finish();
  }
}
