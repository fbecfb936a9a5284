import * as hidden from '../../../basics/hidden.ts';
import { giveSoundsTo } from '../../../game/ambient.ts';
import type { Game } from '../../../game/game.ts';
import type { RewindCommand } from '../../../rewind/messages.ts';
import { answer, type RewindQuestion } from '../../../rewind/questions.ts';
import type { Rewinder } from '../../../rewind/rewinder.ts';
import { pageLanguage } from '../../debug/labels.ts';
import { isMac } from '../../input/platform.ts';
import type { Runner } from '../../runner.ts';
import { RewindBar } from '../bar.ts';
import type { RewindHost } from '../host.ts';
import type { KeptTools } from './across-reloads.ts';
import { BarDock } from './dock.ts';
import { StandInGame } from './stand-in.ts';
import type { UserLines } from './user-lines.ts';

/** Joins a run, its bar and the page's runner. While the player has the game, the runner plays it as it always does. */
export class PageTools implements RewindHost {
  readonly language = pageLanguage();
  /** A reload by hand does it, so no key is taken from the game. */
  readonly afreshKey = isMac() ? '⌘R' : 'F5';
  readonly view: HTMLElement;
  readonly #runner: Runner;
  readonly #rewinder: Rewinder;
  readonly #standIn: StandInGame;
  readonly #bar: RewindBar;
  readonly #dock: BarDock;
  readonly #lines: UserLines;
  readonly #library: object;
  #shown: Game;
  #keepsPlace: boolean;
  #wasPaused: boolean;
  #hasEnded = false;

  constructor(runner: Runner, rewinder: Rewinder, kept: KeptTools, lines: UserLines, library: object) {
    this.view = runner.canvas.parentElement as HTMLElement;
    this.#runner = runner;
    this.#rewinder = rewinder;
    this.#lines = lines;
    this.#library = library;
    this.#shown = runner.game;
    this.#keepsPlace = kept.keepsPlace;
    this.#standIn = new StandInGame(rewinder, runner.game);
    // A new game takes the sounds.
    giveSoundsTo(runner.game);
    if (kept.place?.isPaused) runner.pause();
    this.#wasPaused = runner.paused;
    this.#bar = new RewindBar(this);
    this.#dock = new BarDock(this.view, this.#bar.element, () => runner.paused);
    rewinder.loaded.then(() => {
      this.#bar.setOpen(kept.isOpen);
      this.#onFrame();
    });
  }

  get kept(): KeptTools {
    const place = this.#hasEnded ? undefined : { bookmark: this.#rewinder.bookmark(), isPaused: this.isPaused() };
    return { isOpen: this.#bar.isOpen, keepsPlace: this.#keepsPlace, place };
  }

  send(command: RewindCommand): void {
    this.#rewinder.command(command);
    this.#chooseGame();
  }

  async ask(question: RewindQuestion): Promise<unknown> {
    const reply = await answer(this.#rewinder, question, { lineOf: this.#lines.find, library: this.#library });
    await this.#lines.correct(reply);
    return reply;
  }

  isPaused(): boolean {
    return this.#runner.paused;
  }

  setPaused(isPaused: boolean): void {
    this.#runner[isPaused ? 'pause' : 'resume']();
    this.#followPause();
  }

  startAfresh(): void {
    this.#hasEnded = true;
    location.reload();
  }

  keepsPlace(): boolean {
    return this.#keepsPlace;
  }

  setKeepsPlace(keepsPlace: boolean): void {
    this.#keepsPlace = keepsPlace;
  }

  openSource(path: string, line: number): void {
    this.#lines.open(path, line);
  }

  show(game: Game): void {
    if (game === this.#shown) return;
    if (game === this.#standIn) this.#standIn.hold(this.#shown.stage[hidden.renderer].screen);
    this.#runner.game = this.#shown = game;
  }

  fail(error: unknown): void {
    this.#standIn.fail(error);
    this.show(this.#standIn);
  }

  #chooseGame(): void {
    const { game, cover, state } = this.#rewinder;
    this.show(game && state.isLive && !cover ? game : this.#standIn);
  }

  /** The debug overlay and the page's own code may also end a pause. */
  #followPause(): void {
    const hasResumed = this.#wasPaused && !this.isPaused();
    this.#wasPaused = this.isPaused();
    if (!hasResumed) return;
    this.send({ type: 'play' });
    if (!this.#rewinder.state.loop) this.#dock.giveKeysBack();
  }

  readonly #onFrame = (): void => {
    const [rewinder, bar] = [this.#rewinder, this.#bar];
    // The page has gone on to another game, or to none, and the run says nothing of that.
    if (this.#runner.game !== this.#shown || !this.view.parentNode) {
      this.#hasEnded = true;
      rewinder.destroy();
      bar.destroy();
      this.#dock.destroy();
      return;
    }
    requestAnimationFrame(this.#onFrame);
    this.#followPause();
    this.#chooseGame();
    bar.show(this.#standIn.hasFailed ? undefined : rewinder.state);
    this.#dock.show(bar.isOpen);
    if (bar.isOpen && this.#shown !== this.#standIn) this.#keepPicture();
  };

  #keepPicture(): void {
    const { pictures } = this.#rewinder;
    const { steps, stage } = this.#shown;
    try {
      if (pictures.nearest(steps, 0) === undefined) pictures.keep(steps, stage.render());
    } catch {
      // The runner draws the same step, and reports the error.
    }
  }
}
