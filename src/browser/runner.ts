import * as hidden from '../basics/hidden.ts';
import { checkFunction, knownOptions, oneOf, refuse } from '../checks/values.ts';
import { Game } from '../game/game.ts';
import type { Devices } from '../game/input/host.ts';
import { StepClock } from '../game/step-clock.ts';
import type { Surface } from '../surface/surface.ts';
import type { Fit } from './fit.ts';
import { FrameCounter } from './frame-counter.ts';
import { FrameSource } from './frame-source.ts';
import { toggleFullScreen } from './full-screen.ts';
import { hasPage } from './has-page.ts';
import type { KeyScope } from './input/view.ts';
import { Presenter, type RendererName } from './presenter.ts';
import { tellAudience } from './sound/audience.ts';
import { Viewport } from './viewport.ts';

/** How `run` shows a game. */
export interface RunOptions {
  /** `'auto'`, the default, takes WebGL where there is a GPU and the canvas renderer elsewhere. */
  renderer?: RendererName | 'auto';
  /** How the picture fills the element. The default is `'whole'`. */
  fit?: Fit;
  /** When the game gets the keys. `'auto'`, the default, is `'page'` if it is alone there, and `'focus'` if not. */
  keys?: KeyScope;
  /** Shows the first frame and waits for `resume` or `step`. */
  paused?: boolean;
  /**
   * Receives the error that stopped the game, which then does not go to the console. The error always shows over the
   * picture too.
   */
  onError?: (error: unknown) => void;
}

/**
 * Plays a game inside an element, at 60 steps a second. Given an empty `document.body`, it fills the window.
 * @example
 * run(game, document.body);
 */
export function run(game: Game, element: HTMLElement, options: RunOptions = {}): Runner {
  if (!hasPage()) throw new Error('run: there is no page here. Call it in a browser, not in Node or a worker.');
  checkGame('run', game);
  if (!(element instanceof HTMLElement)) refuse('run', 'element', 'an element of the page', element);
  if (element instanceof HTMLCanvasElement) {
    throw new TypeError('run: element must be a container such as a <div>, not a <canvas>. The game brings its own.');
  }
  knownOptions('run', options, ['renderer', 'fit', 'keys', 'paused', 'onError']);
  const { renderer = 'auto', fit = 'whole', keys = 'auto', paused = false, onError = console.error } = options;
  oneOf('run', 'renderer', renderer, ['auto', 'webgl', 'canvas']);
  oneOf('run', 'fit', fit, ['whole', 'contain', 'cover']);
  oneOf('run', 'keys', keys, ['auto', 'page', 'focus']);
  if (typeof paused !== 'boolean') refuse('run', 'paused', 'true or false', paused);
  checkFunction('run', 'onError', onError);
  return new Runner(game, element, { renderer, fit, keys, paused, onError });
}

function checkGame(call: string, game: Game): void {
  if (!(game instanceof Game)) refuse(call, 'game', 'a Game', game);
}

/** A game playing in a page, as `run` returns it. */
export class Runner {
  /** Resolves once the first frame is in the canvas. Rejects only if the renderer cannot start. */
  readonly ready: Promise<void>;
  /** @internal Tells the debug overlay that a phase of a frame begins, or which one has ended. */
  [hidden.probe]: ((ended?: 'update' | 'draw' | 'upload') => void) | undefined;
  readonly #viewport: Viewport;
  readonly #presenter: Presenter;
  readonly #frames = new FrameSource();
  readonly #clock = new StepClock();
  readonly #counter = new FrameCounter();
  readonly #onError: (error: unknown) => void;
  readonly #keys: KeyScope;
  #game: Game;
  #input: Game[typeof hidden.input];
  #devices: Devices | undefined;
  #paused: boolean;
  #state: 'working' | 'failed' | 'destroyed' = 'working';
  #request = 0;

  /** @internal */
  constructor(game: Game, element: HTMLElement, options: Required<RunOptions>) {
    this.#game = game;
    this.#paused = options.paused;
    this.#onError = options.onError;
    this.#keys = options.keys;
    this.#viewport = new Viewport(element, game, options.fit);
    this.#presenter = new Presenter(this.canvas, options.renderer);
    this.#listenFor(game[hidden.input]);
    document.addEventListener('visibilitychange', this.#forgetTime);
    this.ready = this.#presenter.ready.then(() => this.#start());
    this.#presenter.ready.catch((error) => this.#fail(error));
    // The failure is reported above, so nobody is obliged to await `ready`.
    this.ready.catch(() => {});
    this.#tellSound();
  }

  /** The canvas, which has the game's size in pixels and is enlarged by CSS. */
  get canvas(): HTMLCanvasElement {
    return this.#viewport.canvas;
  }

  /** The renderer in use. */
  get renderer(): RendererName {
    return this.#presenter.name;
  }

  /** Whether the game waits for `resume` or `step`. It is still drawn, so changes made from outside show. */
  get paused(): boolean {
    return this.#paused;
  }

  /** Frames drawn per second, over the last half second. */
  get fps(): number {
    return this.#state === 'working' ? this.#counter.fps : 0;
  }

  /** The game being played. Setting another, of any size, keeps the canvas and the pause, and clears an error. */
  get game(): Game {
    return this.#game;
  }

  set game(game: Game) {
    checkGame('runner.game', game);
    this.#game = game;
    if (this.#state === 'destroyed') return;
    this.#state = 'working';
    this.#viewport.hideMessage();
    this.#viewport.resize(game);
    this.#tellSound();
    this.#listenFor(game[hidden.input]);
    this.#forgetTime();
  }

  /** Draws over each frame, in screen pixels. It gets a copy, so the game's own screen never holds its marks. */
  get overlay(): ((screen: Surface) => void) | undefined {
    return this.#frames.overlay;
  }

  set overlay(draw: ((screen: Surface) => void) | undefined) {
    if (draw !== undefined && typeof draw !== 'function') {
      refuse('runner.overlay', 'overlay', 'a function or undefined', draw);
    }
    this.#frames.overlay = draw;
  }

  /** Stops the game's time. */
  pause(): void {
    this.#paused = true;
    this.#tellSound();
  }

  /** Continues after a pause. The game does not try to catch up the time that it was paused. */
  resume(): void {
    if (this.#paused) this.#clock.reset();
    this.#paused = false;
    this.#tellSound();
  }

  /** Pauses, advances the game by one step of 1/60 s, and shows the result. */
  step(): void {
    this.pause();
    this.#devices?.poll();
    this.#attempt(() => this.#game.step(1));
    this.#draw();
  }

  /** Enters or leaves full screen. Browsers allow it only just after a key, a click or a touch. */
  toggleFullScreen(): void {
    toggleFullScreen(this.#viewport.frame);
  }

  /** Stops for good, and removes all that `run` added to the page. The game can be run again elsewhere. */
  destroy(): void {
    if (this.#state === 'destroyed') return;
    this.#state = 'destroyed';
    this.#tellSound();
    cancelAnimationFrame(this.#request);
    document.removeEventListener('visibilitychange', this.#forgetTime);
    this.#listenFor(undefined);
    this.#presenter.destroy();
    this.#viewport.destroy();
  }

  /** A hidden tab gets no frames, and its game should not race to catch up when it is back. */
  readonly #forgetTime = (): void => {
    this.#clock.reset();
    this.#counter.reset();
  };

  /** The listeners come with the input, so a game that has none does not carry them. */
  #listenFor(input: Game[typeof hidden.input]): void {
    if (input === this.#input) return;
    this.#devices?.detach();
    this.#input = input;
    this.#devices = input?.[hidden.attach]({ frame: this.#viewport.frame, canvas: this.canvas, keys: this.#keys });
  }

  #tellSound(): void {
    tellAudience(this, this.#state === 'destroyed' ? undefined : this.#game, this.#paused || this.#state === 'failed');
  }

  #start(): void {
    if (this.#state === 'destroyed') return;
    this.#request = requestAnimationFrame(this.#onFrame);
    this.#draw();
  }

  readonly #onFrame = (nowMs: number): void => {
    this.#request = requestAnimationFrame(this.#onFrame);
    this.#viewport.followPage();
    // A game may make its input late, once its files have loaded.
    this.#listenFor(this.#game[hidden.input]);
    this.#devices?.poll();
    const due = this.#clock.stepsDue(nowMs);
    // One step at a time, because any of them may pause the runner or give it another game.
    for (let step = 0; step < due && !this.#paused; step++) this.#attempt(() => this.#game.step(1));
    // A display faster than 60 Hz has frames with no step, and so nothing new to show.
    if (due === 0 && !this.#presenter.isBlank) return;
    this.#draw();
    this.#counter.count(nowMs);
  };

  #draw(): void {
    this.#attempt(() => {
      const { stage } = this.#game;
      const { screen, changed } = this.#paused ? this.#frames.still(stage) : this.#frames.moving(stage);
      this[hidden.probe]?.('draw');
      this.#presenter.show(screen, changed);
    }, 'upload');
  }

  /** Runs the game's code, unless it has been stopped, and stops it if it throws. */
  #attempt(action: () => void, phase: 'update' | 'upload' = 'update'): void {
    if (this.#state !== 'working') return;
    try {
      this[hidden.probe]?.();
      action();
      this[hidden.probe]?.(phase);
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    if (this.#state === 'working') this.#state = 'failed';
    this.#tellSound();
    this.#viewport.showError(error);
    this.#onError(error);
  }
}
