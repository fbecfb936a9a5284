import { knownOptions, refuse, wholeInRange } from '../../checks/values.ts';
import { blankPicture, enlarge, evenSize, overBlack, type PictureSize } from '../../formats/enlarge.ts';
import { MAX_SCALE } from '../../formats/gif/encode.ts';
import { Game } from '../../game/game.ts';
import { FILM_RATE } from '../../game/sound/sample-track.ts';
import { STEPS_PER_SECOND } from '../../game/step-clock.ts';
import { Surface } from '../../surface/surface.ts';
import { listenTo } from './game-sound.ts';
import type { WebmWriter } from './webm-writer.ts';

/** How a video is recorded. */
export interface VideoOptions {
  /** A whole number that enlarges each pixel. The default is 1. An even one keeps the colours of pixel art sharp. */
  scale?: number;
}

/** If more pictures than this wait for the encoder, new ones are left out, so that memory does not fill up. */
const MAX_WAITING = 8;

type GameSound = ReturnType<typeof listenTo>;

/**
 * Records a game and its sound as a WebM video, in a page. It goes by the game's own time, so a pause or a slow
 * computer does not show in the video.
 * @example
 * const recorder = await VideoRecorder.start(game, { scale: 4 });
 * for (let step = 0; step < 300; step++) {
 *   game.step();
 *   await recorder.capture();
 * }
 * const video = await recorder.finish();
 */
export class VideoRecorder {
  readonly #game: Game;
  readonly #scale: number;
  readonly #size: PictureSize;
  readonly #writer: WebmWriter;
  readonly #sound: GameSound;
  readonly #start: number;
  /** The last picture. It is written when the next one says how long it lasts. */
  #held: { rgba: Uint8Array; step: number };
  #writing: Promise<void> = Promise.resolve();
  #waiting = 0;
  #hasEnded = false;

  /** Whether this browser can record. It needs WebCodecs, which a page on plain HTTP does not have. */
  static get isSupported(): boolean {
    return typeof VideoEncoder === 'function';
  }

  /** Loads the encoder, and starts a video with the game's screen as it is. */
  static async start(game: Game, options: VideoOptions = {}): Promise<VideoRecorder> {
    const call = 'VideoRecorder.start';
    if (!(game instanceof Game)) refuse(call, 'game', 'a Game', game);
    knownOptions(call, options, ['scale']);
    const scale = wholeInRange(call, 'scale', options.scale ?? 1, 1, MAX_SCALE);
    if (!VideoRecorder.isSupported) {
      throw new Error(`${call}: this page has no WebCodecs. Use a recent browser, and an https or localhost address.`);
    }
    // Only a module that imports nothing of Calque's may be loaded late, or bundlers wrap all that it shares.
    const { openWebm } = await import('./webm-writer.ts');
    const { width, height } = evenSize(game, scale);
    return new VideoRecorder(game, scale, await openWebm(width, height, FILM_RATE));
  }

  /** @internal */
  constructor(game: Game, scale: number, writer: WebmWriter) {
    if (!writer) throw new TypeError('new VideoRecorder: use await VideoRecorder.start(game).');
    this.#game = game;
    this.#scale = scale;
    this.#size = evenSize(game, scale);
    this.#writer = writer;
    this.#start = game.steps;
    this.#held = { rgba: this.#copyOf(game.stage.render()), step: 0 };
    this.#sound = listenTo(game);
  }

  /** The length of the video so far, in seconds. */
  get duration(): number {
    return this.#step / STEPS_PER_SECOND;
  }

  /**
   * Adds the game's screen, which shows until the next capture. If you have already drawn the screen, pass it. Wait for
   * the result if you can: otherwise, pictures are left out whenever the encoder falls behind.
   */
  capture(screen?: Surface): Promise<void> {
    this.#checkOpen('capture');
    const { width, height } = this.#game;
    if (screen !== undefined && !(screen instanceof Surface && screen.width === width && screen.height === height)) {
      refuse('recorder.capture', 'screen', `a Surface of ${width} × ${height}`, screen);
    }
    if (this.#step > this.#held.step && this.#waiting < MAX_WAITING) {
      const next = { rgba: this.#copyOf(screen ?? this.#game.stage.render()), step: this.#step };
      this.#writeHeld(next.step);
      this.#held = next;
    }
    return this.#writing;
  }

  /** Ends the video at the game's present step, and gives the file. */
  async finish(): Promise<Blob> {
    this.#checkOpen('finish');
    // A video needs at least one picture.
    const end = Math.max(this.#step, 1);
    if (end > this.#held.step) this.#writeHeld(end);
    this.#end();
    await this.#writing;
    return this.#writer.finish();
  }

  /** Ends the recording with no file. After `finish`, it does nothing. */
  cancel(): void {
    if (this.#hasEnded) return;
    this.#end();
    this.#writing.finally(() => this.#writer.cancel()).catch(() => {});
  }

  get #step(): number {
    return this.#game.steps - this.#start;
  }

  #copyOf(screen: Surface): Uint8Array {
    return overBlack(enlarge(screen, this.#scale, blankPicture(this.#size)));
  }

  #writeHeld(endStep: number): void {
    const { rgba, step } = this.#held;
    const [start, end] = [step / STEPS_PER_SECOND, endStep / STEPS_PER_SECOND];
    this.#waiting++;
    this.#writing = this.#writing.then(async () => {
      await this.#writer.addPicture(rgba, start, end - start);
      await this.#writer.addSound(await this.#sound.soundtrack.mixTo(end), start);
      this.#waiting--;
    });
    // `finish` reports a failure too, so nobody is obliged to await a capture.
    this.#writing.catch(() => {});
  }

  #end(): void {
    this.#hasEnded = true;
    this.#sound.stop();
  }

  #checkOpen(method: string): void {
    if (this.#hasEnded) throw new Error(`recorder.${method}: this video has ended. Start a new one.`);
  }
}
