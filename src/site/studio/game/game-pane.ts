import type { Editor } from '../editor/editor.ts';
import { element } from '../../shell/dom.ts';
import { prefersReducedMotion } from '../../shell/motion.ts';
import { button } from '../../shell/widgets.ts';
import { ConsoleView } from './console-view.ts';
import { downloadSketch } from './download.ts';
import { Player } from './player.ts';
import type { Ending } from './sandbox.ts';
import { hasStalled, noteStalled, type Sketch } from './sketches.ts';
import { text } from './text.ts';

/** The running game, its buttons, its error and its console. */
export class GamePane {
  readonly element: HTMLElement;
  readonly #sketch: Sketch;
  readonly #editor: Editor;
  readonly #player: Player;
  readonly #console: ConsoleView;
  readonly #view = element('div', { class: 'playground-view', role: 'figure', 'aria-label': text().game });
  readonly #status = element('p', { class: 'note', role: 'status' });
  readonly #problem = element('div', { class: 'playground-problem', role: 'alert' });
  readonly #buttons = {
    pause: button(text().pause, () => this.#player.setPaused(this.#player.state !== 'paused')),
    step: button(text().step, () => this.#player.step()),
    stop: button(text().stop, () => this.#stop()),
    fullScreen: button(text().fullScreen, () => this.#player.toggleFullScreen()),
    png: button(text().png, () => this.#savePng(), { title: text().pngHint }),
    film: button(text().film, () => this.#player.toggleFilm(), { title: text().filmHint }),
  };
  /** The code of the latest run. */
  #code: string | undefined;

  constructor(sketch: Sketch, editor: Editor) {
    this.#sketch = sketch;
    this.#editor = editor;
    this.#console = new ConsoleView((line) => editor.goToLine(line));
    this.#player = new Player(this.#view, {
      onChange: () => this.refresh(),
      onLog: (log) => this.#console.add(log),
      // Noted beforehand, in case the sketch takes the tab down with it.
      onSuspect: (isSuspect) => noteStalled(this.#code ?? '', isSuspect),
      onEnd: (ending) => this.#showEnding(ending),
      onGif: (bytes) => downloadSketch(sketch.name, 'gif', bytes, 'image/gif'),
    });
    const { pause, step, stop, fullScreen, png, film } = this.#buttons;
    const run = button(text().run, () => this.run(), { class: 'button primary', title: text().runKeys });
    this.element = element(
      'section',
      { class: 'playground-game', 'aria-label': text().game },
      element(
        'div',
        { class: 'row' },
        run,
        pause,
        step,
        stop,
        element('span', { class: 'gap' }),
        fullScreen,
        png,
        film,
      ),
      this.#view,
      this.#status,
      this.#problem,
      this.#console.element,
    );
  }

  /** Runs a sketch that has just been opened, unless it got stuck the last time. */
  open(): void {
    if (hasStalled(this.#sketch.code)) this.#problem.replaceChildren(element('p', {}, `⚠ ${text().stalled}`));
    else this.run(prefersReducedMotion());
    this.refresh();
  }

  run(paused = false): void {
    // First, since the end of a run is noted against its own code.
    this.#player.stop();
    this.#code = this.#sketch.code;
    this.#console.clear();
    this.#problem.replaceChildren();
    this.#editor.clearError();
    this.#player.start(this.#code, { paused });
  }

  refresh(): void {
    const { state, isFilming, hasPicture, usesInput } = this.#player;
    const { pause, step, stop, fullScreen, png, film } = this.#buttons;
    const isLive = state === 'running' || state === 'paused';
    const isEdited = this.#code !== undefined && this.#code !== this.#sketch.code;
    const hint = isEdited ? text().edited : isLive && usesInput && text().clickToPlay;
    const status = [isFilming ? text().filming : text().states[state], hint].filter(Boolean).join(' · ');
    if (this.#status.textContent !== status) this.#status.textContent = status;
    this.element.dataset.state = state;
    pause.textContent = state === 'paused' ? text().resume : text().pause;
    film.textContent = isFilming ? text().endFilm : text().film;
    for (const each of [pause, step, film]) each.disabled = !isLive;
    for (const each of [fullScreen, png]) each.disabled = !hasPicture;
    stop.disabled = state === 'stopped';
  }

  destroy(): void {
    this.#player.destroy();
  }

  #stop(): void {
    this.#player.stop();
    // The button that had the focus is now disabled.
    this.element.querySelector('button')?.focus();
  }

  #savePng(): void {
    const bytes = this.#player.toPng();
    if (bytes) downloadSketch(this.#sketch.name, 'png', bytes, 'image/png');
  }

  #showEnding({ cause, detail = '', line: reported }: Ending): void {
    const message = text().endings[cause](detail);
    // A bracket left open is found one line past the end.
    const line = reported && Math.min(reported, (this.#code ?? '').split('\n').length);
    if (document.fullscreenElement) void document.exitFullscreen();
    this.#problem.replaceChildren(element('p', {}, `✗ ${message}`));
    if (!line) return;
    this.#problem.append(button(text().line(line), () => this.#editor.goToLine(line), { class: 'line-link' }));
    // After an edit, that line may hold something else.
    if (this.#code === this.#sketch.code) this.#editor.markError(line, message);
  }
}
