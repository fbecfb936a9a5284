import { type Point, pattern, Surface } from 'calque';
import { ARROWS } from '../../../shell/arrows.ts';
import { prefersReducedMotion } from '../../../shell/motion.ts';
import { icon, icons } from '../../ui/icon.ts';
import { Viewport } from '../../ui/viewport.ts';
import { type Display, fill } from './display.ts';
import { text } from './text.ts';

/** Something to look at. */
export interface Subject {
  width: number;
  height: number;
  /** Draws over a chequerboard, which shows what is transparent. */
  draw(screen: Surface, viewport: Viewport): void;
  /** Moves on by some seconds, and says whether that changed the picture. A still subject has none. */
  update?(seconds: number): boolean;
  hover?(point: Point): void;
}

/** How far an arrow key moves the view, in CSS pixels. */
const KEY_STEP = 48;
const LONGEST_STEP = 0.1;

function chequerboard(): Surface {
  const squares = new Surface(24, 24);
  squares.clear('#343b4d');
  squares.fillRect(0, 0, 12, 12, '#3d4559');
  squares.fillRect(12, 12, 12, 12, '#3d4559');
  return squares;
}

/** Shows a subject in a preview, with the tools that zoom it and pause it. */
export class Projector {
  readonly #display: Display;
  readonly #viewport: Viewport;
  readonly #squares = pattern(chequerboard());
  readonly #playButton: HTMLButtonElement;
  #subject: Subject | undefined;
  #isPlaying = !prefersReducedMotion();
  #isInSight = false;
  #request = 0;

  constructor(display: Display) {
    const { commands, workspace } = display;
    const viewport = new Viewport({
      label: text().view,
      size: () => this.#subject ?? { width: 1, height: 1 },
      draw: (screen) => this.#draw(screen),
      hover: (point) => point && this.#subject?.hover?.(point),
      signal: workspace.signal,
    });
    this.#display = display;
    this.#viewport = viewport;
    this.#playButton = commands.button({
      label: text().playOrPause,
      icon: icons.play,
      keys: ['Enter'],
      run: () => this.#toggle(),
    });
    for (const [key, [right, down] = [0, 0]] of Object.entries(ARROWS)) {
      commands.keys({ label: key, keys: [key], run: () => viewport.panBy(-right * KEY_STEP, -down * KEY_STEP) });
    }
    display.tools.prepend(this.#playButton, ...viewport.commands().map((command) => commands.button(command)));
    fill(display.main, viewport.element);
    const sight = new IntersectionObserver((entries) => {
      this.#isInSight = entries.at(-1)?.isIntersecting ?? false;
      this.#animate();
    });
    sight.observe(viewport.element);
    workspace.signal.addEventListener('abort', () => {
      sight.disconnect();
      cancelAnimationFrame(this.#request);
    });
  }

  /** The view stays where it is if the size is that of the last subject. */
  show(subject: Subject): void {
    const isSameSize = subject.width === this.#subject?.width && subject.height === this.#subject.height;
    this.#subject = subject;
    this.#playButton.hidden = !subject.update;
    this.#display.clearFailure();
    if (!isSameSize) this.#viewport.fit();
    this.redraw();
    this.#animate();
  }

  redraw(): void {
    this.#viewport.redraw();
  }

  #toggle(): void {
    this.#isPlaying = !this.#isPlaying;
    this.#animate();
  }

  #animate(): void {
    cancelAnimationFrame(this.#request);
    fill(this.#playButton, icon(this.#isPlaying ? icons.pause : icons.play));
    if (!this.#isPlaying || !this.#isInSight || !this.#subject?.update) return;
    let last: number | undefined;
    const step = (now: number): void => {
      if (this.#subject?.update?.(Math.min((now - (last ?? now)) / 1000, LONGEST_STEP))) this.redraw();
      last = now;
      this.#request = requestAnimationFrame(step);
    };
    this.#request = requestAnimationFrame(step);
  }

  #draw(screen: Surface): void {
    const { x, y, zoom } = this.#viewport;
    screen.clear();
    if (!this.#subject) return;
    screen.fillRect(x, y, this.#subject.width * zoom, this.#subject.height * zoom, this.#squares);
    try {
      this.#subject.draw(screen, this.#viewport);
    } catch (error) {
      cancelAnimationFrame(this.#request);
      this.#display.fail(error);
    }
  }
}
