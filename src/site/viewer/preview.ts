import { type Box, clamp, Game, pattern, type Stage, Surface } from 'calque';
import { type Runner, run } from 'calque/browser';
import { ARROWS } from '../shell/arrows.ts';
import { element } from '../shell/dom.ts';
import { prefersReducedMotion } from '../shell/motion.ts';
import { button } from '../shell/widgets.ts';
import { text } from './text.ts';

/** Something to look at. */
export interface Scene {
  /** What it covers, in world pixels. */
  bounds: Box;
  /** The colour behind it. By default, a chequerboard shows what is transparent. */
  background?: number;
  /** Puts it on a stage. Each zoom has a stage of its own size. */
  addTo(stage: Stage): void;
}

const ZOOMS = [0.25, 0.5, 1, 2, 3, 4, 6, 8, 12, 16];
/** How far an arrow key moves the view, in CSS pixels. */
const KEY_STEP = 48;

function checkerboard(side: number): Surface {
  const squares = new Surface(2 * side, 2 * side);
  squares.clear('#343b4d');
  squares.fillRect(0, 0, side, side, '#3d4559');
  squares.fillRect(side, side, side, side, '#3d4559');
  return squares;
}

/** A window onto a scene, which moves and zooms by pointer or keyboard. */
export class Preview {
  readonly #view = element('div', {
    class: 'viewer-view',
    tabindex: 0,
    role: 'application',
    'aria-label': text().view,
  });
  readonly #readout = element('span', { class: 'readout' });
  readonly #pause = button('', () => this.#setPaused(!this.#paused));
  readonly element = element(
    'div',
    { class: 'stack' },
    this.#view,
    element(
      'div',
      { class: 'row' },
      this.#pause,
      button('−', () => this.#zoomBy(-1), { 'aria-label': text().zoomOut }),
      button('+', () => this.#zoomBy(1), { 'aria-label': text().zoomIn }),
      button(text().fit, () => this.#fit()),
      this.#readout,
    ),
  );
  readonly #sizes = new ResizeObserver(() => this.redraw());
  readonly #onError: (error: unknown) => void;
  #runner: Runner | undefined;
  #scene: Scene | undefined;
  #center = { x: 0, y: 0 };
  #zoom = 1;
  #paused = false;

  /** `onError` is told when a scene cannot be drawn. */
  constructor(onError: (error: unknown) => void) {
    this.#onError = onError;
    const view = this.#view;
    let last: PointerEvent | undefined;
    view.addEventListener('pointerdown', (event) => {
      view.setPointerCapture(event.pointerId);
      last = event;
    });
    view.addEventListener('pointermove', (event) => {
      if (last?.pointerId !== event.pointerId || !view.hasPointerCapture(event.pointerId)) return;
      this.#move(last.clientX - event.clientX, last.clientY - event.clientY);
      last = event;
    });
    view.addEventListener('keydown', (event) => this.#onKey(event));
    this.#sizes.observe(view);
    this.#setPaused(prefersReducedMotion());
  }

  /** Shows a scene whole, or as much of it as can be. The preview must be in the page. */
  show(scene: Scene): void {
    this.#scene = scene;
    this.#fit();
  }

  destroy(): void {
    this.#sizes.disconnect();
    this.#runner?.destroy();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey) return;
    const arrow = ARROWS[event.key];
    if (arrow) this.#move(arrow[0] * KEY_STEP, arrow[1] * KEY_STEP);
    else if (['+', '=', '-'].includes(event.key)) this.#zoomBy(event.key === '-' ? -1 : 1);
    else return;
    event.preventDefault();
  }

  #setPaused(paused: boolean): void {
    this.#paused = paused;
    this.#pause.textContent = paused ? text().play : text().pause;
    if (paused) this.#runner?.pause();
    else this.#runner?.resume();
  }

  #fit(): void {
    if (!this.#scene) return;
    const { x, y, width, height } = this.#scene.bounds;
    const room = Math.min(this.#view.clientWidth / width, this.#view.clientHeight / height);
    this.#zoom = ZOOMS.findLast((zoom) => zoom <= room) ?? ZOOMS[0];
    this.#center = { x: x + width / 2, y: y + height / 2 };
    this.redraw();
  }

  #zoomBy(steps: number): void {
    this.#zoom = ZOOMS[ZOOMS.indexOf(this.#zoom) + steps] ?? this.#zoom;
    this.redraw();
  }

  #move(right: number, down: number): void {
    if (!this.#scene || !this.#runner) return;
    const { x, y, width, height } = this.#scene.bounds;
    const center = this.#center;
    center.x = clamp(center.x + right / this.#zoom, x, x + width);
    center.y = clamp(center.y + down / this.#zoom, y, y + height);
    const { stage } = this.#runner.game;
    stage.camera.x = Math.round(center.x - stage.width / 2);
    stage.camera.y = Math.round(center.y - stage.height / 2);
  }

  redraw(): void {
    if (!this.#scene || this.#view.clientWidth === 0) return;
    const [width, height] = [this.#view.clientWidth, this.#view.clientHeight].map((side) =>
      Math.ceil(side / this.#zoom),
    );
    const game = new Game({ width, height });
    const squares = checkerboard(Math.ceil(12 / this.#zoom));
    game.stage.background.surface.fillRect(0, 0, width, height, this.#scene.background ?? pattern(squares));
    this.#scene.addTo(game.stage);
    if (this.#runner) this.#runner.game = game;
    else this.#runner = run(game, this.#view, { fit: 'cover', paused: this.#paused, onError: this.#onError });
    this.#readout.textContent = `× ${this.#zoom.toLocaleString(document.documentElement.lang)}`;
    this.#move(0, 0);
  }
}
