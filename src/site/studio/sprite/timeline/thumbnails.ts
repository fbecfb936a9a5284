import { Surface } from 'calque';
import { show } from '../../../shell/canvas.ts';
import type { Editing } from '../editing.ts';
import type { SpriteDocument } from '../file/document.ts';
import { looksAlike } from '../file/frame-pictures.ts';

/** A larger sprite is shrunk to this. It is twice what shows, so that thin lines fade and do not vanish. */
const SIDE = 96;
/** The rest of each animation frame is left to the canvas. */
const BUDGET_MS = 4;

/** Draws the small pictures of frames: only those that are in sight and out of date, and a few at a time. */
export class Thumbnails {
  readonly #editing: Editing;
  readonly #observer: IntersectionObserver;
  readonly #inSight = new Set<HTMLCanvasElement>();
  readonly #drawnFrom = new WeakMap<HTMLCanvasElement, SpriteDocument>();
  #request = 0;

  constructor(editing: Editing, strip: HTMLElement, signal: AbortSignal) {
    this.#editing = editing;
    const onSight = (entries: IntersectionObserverEntry[]): void => {
      for (const { target, isIntersecting } of entries) {
        this.#inSight[isIntersecting ? 'add' : 'delete'](target as HTMLCanvasElement);
      }
      this.#drawSoon();
    };
    this.#observer = new IntersectionObserver(onSight, { root: strip, rootMargin: '0px 120px' });
    editing.onChange(() => this.#drawSoon());
    signal.addEventListener('abort', () => this.#observer.disconnect());
  }

  /** Keeps a canvas showing the frame at a position. */
  add(canvas: HTMLCanvasElement, frame: number): void {
    canvas.dataset.frame = String(frame);
    this.#observer.observe(canvas);
  }

  #drawSoon(): void {
    this.#request ||= requestAnimationFrame(() => {
      this.#request = 0;
      const end = performance.now() + BUDGET_MS;
      for (const canvas of this.#inSight) {
        if (performance.now() > end) return this.#drawSoon();
        this.#draw(canvas, Number(canvas.dataset.frame));
      }
    });
  }

  #draw(canvas: HTMLCanvasElement, frame: number): void {
    const { sprite } = this.#editing;
    const old = this.#drawnFrom.get(canvas);
    if (frame >= sprite.frames.length) return;
    if (old && looksAlike(old, sprite) && old.frames[frame].cels === sprite.frames[frame].cels) return;
    this.#drawnFrom.set(canvas, sprite);
    const scale = Math.min(1, SIDE / Math.max(sprite.width, sprite.height));
    const small = new Surface(Math.ceil(sprite.width * scale), Math.ceil(sprite.height * scale));
    small.blit(this.#editing.picture(frame), 0, 0, { scale });
    show(canvas, small);
    canvas.classList.toggle('shrunk', Math.max(small.width, small.height) > SIDE / 2);
  }
}
