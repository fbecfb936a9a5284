import type { Box } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { knownOptions, oneOf, refuse } from '../../checks/values.ts';
import { encodePng } from '../../formats/png/encode.ts';
import type { Game } from '../../game/game.ts';
import type { Input } from '../../game/input/input.ts';
import { drawErased } from '../../stage/draw-erased.ts';
import type { Surface } from '../../surface/surface.ts';
import { Runner } from '../runner.ts';
import { VideoRecorder } from '../video/video-recorder.ts';
import { FrameTimes, type Phase } from './frame-times.ts';
import { GifFilm } from './gif-film.ts';
import { drawHitboxes } from './hitboxes.ts';
import { pageLanguage } from './labels.ts';
import { type Action, Panel } from './panel.ts';
import { VideoFilm } from './video-film.ts';

/** The key that opens the debug overlay, and its language. */
export interface DebugOverlayOptions {
  /** The key that opens and closes it, as `KeyboardEvent.code` names it, or `false` for none. The default is `'F2'`. */
  key?: string | false;
  /** By default, the page's language, or else the browser's. */
  language?: 'en' | 'fr';
}

/** Figures that changed at every frame could not be read. */
const REFRESH_MS = 200;

/** A panel over a running game: frame times, erased rectangles, collision boxes, pause, step and captures. */
export class DebugOverlay {
  readonly #runner: Runner;
  readonly #panel: Panel;
  readonly #key: string | false;
  #times = new FrameTimes();
  #film: GifFilm | VideoFilm | undefined;
  /** The runner's own overlay, which this one stands in for and calls. */
  #beneath: ((screen: Surface) => void) | undefined;
  /** Whether the game has moved on since the last frame. */
  #hasStepped = false;
  #erased: Box[] | undefined;
  #refreshedAt = -Infinity;
  #isDestroyed = false;

  /** It starts closed, and costs nothing until its key or `open` shows it. */
  constructor(runner: Runner, options: DebugOverlayOptions = {}) {
    const call = 'new DebugOverlay';
    if (!(runner instanceof Runner)) refuse(call, 'runner', 'what run returns', runner);
    knownOptions(call, options, ['key', 'language']);
    const { key = 'F2', language = pageLanguage() } = options;
    if (key !== false && typeof key !== 'string') refuse(call, 'key', "a key's code, such as 'F2', or false", key);
    this.#runner = runner;
    this.#key = key;
    this.#panel = new Panel(oneOf(call, 'language', language, ['en', 'fr']), (action) => this.#act(action));
    addEventListener('keydown', this.#onKey, true);
  }

  /** Whether the panel shows. */
  get isOpen(): boolean {
    return this.#panel.root.isConnected;
  }

  /** Shows the panel. The game keeps the keyboard. */
  open(): void {
    if (this.isOpen || this.#isDestroyed) return;
    // Beside the canvas, it comes next for the Tab key, and follows the game into full screen.
    this.#runner.canvas.after(this.#panel.root);
    this.#times = new FrameTimes();
    this.#runner[hidden.probe] = this.#probe;
    this.#refresh();
  }

  /** Hides the panel and its marks. A GIF or a video being recorded is saved. */
  close(): void {
    const { root } = this.#panel;
    if (root.contains(document.activeElement)) this.#runner.canvas.focus({ preventScroll: true });
    root.remove();
    if (this.#runner[hidden.probe] === this.#probe) this.#runner[hidden.probe] = undefined;
    this.#standIn(false);
    this.#endFilm();
  }

  /** Closes it for good, and frees its key. */
  destroy(): void {
    this.#isDestroyed = true;
    this.close();
    removeEventListener('keydown', this.#onKey, true);
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const { code, target } = event;
    const isInPanel = target instanceof Node && this.#panel.root.contains(target);
    if (!this.#runner.canvas.isConnected || event.ctrlKey || event.metaKey || event.altKey) return;
    if (!isInPanel && isTyping(event)) return;
    if (code === this.#key || (code === 'Escape' && isInPanel)) {
      if (!event.repeat) this[this.isOpen ? 'close' : 'open']();
    } else if (this.isOpen && code === 'F8') {
      if (!event.repeat) this.#act('pause');
    } else if (this.isOpen && code === 'F9') this.#act('step');
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  readonly #probe = (ended?: Phase): void => {
    const times = this.#times;
    const { erased, boxes } = this.#panel;
    times.lap(ended);
    // An overlay makes the runner copy and upload whole frames, so there is none unless it is needed.
    if (!ended) this.#standIn(erased.checked || boxes.checked || this.#film !== undefined);
    if (ended === 'update') this.#hasStepped = true;
    if (ended !== 'upload') return;
    // A pause keeps the graph of the frames that led to it.
    if (this.#hasStepped) times.endFrame();
    else times.dropFrame();
    this.#hasStepped = false;
    if (performance.now() - this.#refreshedAt >= REFRESH_MS) this.#refresh();
  };

  #standIn(wanted: boolean): void {
    const runner = this.#runner;
    if (wanted === (runner.overlay === this.#mark)) return;
    if (wanted) this.#beneath = runner.overlay;
    runner.overlay = wanted ? this.#mark : this.#beneath;
    this.#erased = undefined;
  }

  readonly #mark = (screen: Surface): void => {
    const { game } = this.#runner;
    this.#times.lap('draw');
    if (this.#film?.game !== game || this.#film.isOver) this.#endFilm();
    this.#film?.add(screen);
    this.#beneath?.(screen);
    // A paused game is redrawn in place, which would hide what its last step erased.
    if (this.#hasStepped || !this.#erased) this.#erased = game.stage.erased;
    if (this.#panel.erased.checked) drawErased(screen, this.#erased);
    if (this.#panel.boxes.checked) drawHitboxes(screen, game.stage);
    this.#times.lap();
  };

  #refresh(): void {
    const { game, fps, paused } = this.#runner;
    const entities = game.stage.layers.reduce((count, layer) => count + layer[hidden.list].size, 0);
    this.#panel.showFigures(this.#times, { fps, entities, steps: game.steps });
    const film = this.#film;
    this.#panel.showState(paused, film && (film instanceof GifFilm ? 'gif' : 'video'));
    if (film instanceof VideoFilm) this.#panel.say(this.#panel.labels[film.hasStarted ? 'recording' : 'loading']);
    this.#refreshedAt = performance.now();
  }

  #act(action: Action): void {
    const runner = this.#runner;
    const { game } = runner;
    try {
      if (action === 'close') this.close();
      else if (action === 'pause') runner[runner.paused ? 'resume' : 'pause']();
      else if (action === 'step') runner.step();
      else if (action === 'png') this.#save(game, 'png', 'image/png', encodePng(game.stage.render()));
      else if (action === 'replay') this.#saveReplay(game);
      else if (this.#film) this.#endFilm();
      else if (action === 'gif') this.#film = new GifFilm(game);
      else if (VideoRecorder.isSupported) this.#film = new VideoFilm(game);
      else this.#panel.say(this.#panel.labels.noVideo);
    } catch (error) {
      // The game's own draw may be what is broken.
      this.#panel.say(String(error));
    }
    this.#refresh();
  }

  #saveReplay(game: Game): void {
    const input = game[hidden.input] as Input | undefined;
    if (input) this.#save(game, 'json', 'application/json', JSON.stringify(input.toReplay()));
    else this.#panel.say(this.#panel.labels.noInput);
  }

  #endFilm(): void {
    const film = this.#film;
    this.#film = undefined;
    if (!film) return;
    const { steps } = film.game;
    this.#panel.say(this.#panel.labels.saving);
    film.finish().then(
      (file) => this.#save({ steps }, film instanceof GifFilm ? 'gif' : 'webm', file.type, file),
      (error) => this.#panel.say(String(error)),
    );
  }

  #save({ steps }: Pick<Game, 'steps'>, extension: string, type: string, content: BlobPart): void {
    const link = document.createElement('a');
    link.download = `calque-${steps}.${extension}`;
    link.href = URL.createObjectURL(new Blob([content], { type }));
    link.click();
    // Safari asks first, and reads the file only once the player has agreed.
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    this.#panel.say(this.#panel.labels.saved + link.download);
  }
}

function isTyping(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches('input:not([data-calque-input], [type=range]), textarea, select'))
  );
}
