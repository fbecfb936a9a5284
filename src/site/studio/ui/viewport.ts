import { clamp, type Point, Surface } from 'calque';
import { show } from '../../shell/canvas.ts';
import { element } from '../../shell/dom.ts';
import type { Command } from './command.ts';
import { type Stroke, watchGestures } from './gestures.ts';
import { icons } from './icon.ts';
import { text } from './text.ts';
import './ui.css';

export type { Stroke };

/** Whole numbers and their inverses, so that every pixel is shown at the same size. */
const ZOOMS = [1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64];
/** This much of the content always stays in sight. */
const MIN_SHOWN = 32;
const FIT_MARGIN = 16;

export interface ViewportOptions {
  /** Its name for screen readers. */
  label: string;
  /** The size of what is edited, in its own pixels. */
  size(): { width: number; height: number };
  /** Draws the whole view. A point of the content is at `viewport.x + x * viewport.zoom` on the screen. */
  draw(screen: Surface, viewport: Viewport): void;
  /** Points are in the content's pixels, with their fractions. With no stroke returned, the pointer drags the view. */
  press?(point: Point, event: PointerEvent): Stroke | undefined;
  /** Also called during a stroke. There is no point once the pointer has left. */
  hover?(point: Point | undefined, event: PointerEvent): void;
  signal: AbortSignal;
}

/** A canvas that can be zoomed and dragged, over a picture or a map. It draws itself again after each pointer event. */
export class Viewport {
  readonly element: HTMLElement;
  readonly #canvas = element('canvas');
  readonly #options: ViewportOptions;
  #screen: Surface | undefined;
  #origin = { x: 0, y: 0 };
  #zoom = 1;
  /** What a pinch has asked for, between two of the allowed zooms. */
  #pinchedZoom = 1;
  /** Until the user moves the view, it follows the size of the window. */
  #isFitted = true;
  #isDrawAsked = false;

  constructor(options: ViewportOptions) {
    this.#options = options;
    const attributes = { class: 'viewport', tabindex: 0, role: 'application', 'aria-label': options.label };
    this.element = element('div', attributes, this.#canvas);
    const observer = new ResizeObserver(() => this.#resize());
    observer.observe(this.element);
    options.signal.addEventListener('abort', () => observer.disconnect());
    watchGestures(
      this.element,
      {
        press: (point, event) => this.#press(point, event),
        hover: (point, event) => {
          options.hover?.(point && this.toContent(point), event);
          this.redraw();
        },
        pan: (dx, dy) => this.panBy(dx, dy),
        pinch: (ratio, about) => this.#pinch(ratio, about),
        turnWheel: (direction, about) => this.zoomBy(direction, about),
      },
      options.signal,
    );
  }

  /** The screen's pixels for one of the content's. */
  get zoom(): number {
    return this.#zoom;
  }

  /** Where the content's top left corner is on the screen. */
  get x(): number {
    return Math.round(this.#origin.x);
  }

  get y(): number {
    return Math.round(this.#origin.y);
  }

  toContent({ x, y }: Point): Point {
    return { x: (x - this.x) / this.#zoom, y: (y - this.y) / this.#zoom };
  }

  /** Draws before the next frame is shown, once however often it is asked. */
  redraw(): void {
    if (this.#isDrawAsked) return;
    this.#isDrawAsked = true;
    requestAnimationFrame(() => {
      this.#isDrawAsked = false;
      this.#draw();
    });
  }

  /** Shows the whole content, as large as it can be. */
  fit(): void {
    const { width, height } = this.#options.size();
    const room = this.#canvas;
    const largest = Math.min((room.width - FIT_MARGIN) / width, (room.height - FIT_MARGIN) / height);
    this.#zoom = this.#pinchedZoom = ZOOMS.filter((zoom) => zoom <= largest).at(-1) ?? ZOOMS[0];
    this.#origin = { x: (room.width - width * this.#zoom) / 2, y: (room.height - height * this.#zoom) / 2 };
    this.#isFitted = true;
    this.redraw();
  }

  panBy(dx: number, dy: number): void {
    const { width, height } = this.#options.size();
    const keepInSight = (at: number, size: number, room: number): number => {
      const shown = Math.min(MIN_SHOWN, size, room / 2);
      return clamp(at, shown - size, room - shown);
    };
    this.#origin = {
      x: keepInSight(this.#origin.x + dx, width * this.#zoom, this.#canvas.width),
      y: keepInSight(this.#origin.y + dy, height * this.#zoom, this.#canvas.height),
    };
    this.#isFitted = false;
    this.redraw();
  }

  /** Goes `steps` zooms up or down, keeping a point of the screen still. */
  zoomBy(steps: number, about: Point = { x: this.#canvas.width / 2, y: this.#canvas.height / 2 }): void {
    this.#pinchedZoom = ZOOMS[clamp(ZOOMS.indexOf(this.#zoom) + steps, 0, ZOOMS.length - 1)];
    this.#pinch(1, about);
  }

  commands(): [zoomOut: Command, zoomIn: Command, fit: Command] {
    return [
      { label: text().zoomOut, icon: icons.zoomOut, keys: ['-'], run: () => this.zoomBy(-1) },
      { label: text().zoomIn, icon: icons.zoomIn, keys: ['+', '='], run: () => this.zoomBy(1) },
      { label: text().fit, icon: icons.fit, keys: ['0'], run: () => this.fit() },
    ];
  }

  #pinch(ratio: number, about: Point): void {
    const wanted = clamp(this.#pinchedZoom * ratio, ZOOMS[0], ZOOMS[ZOOMS.length - 1]);
    const distance = (zoom: number): number => Math.max(zoom / wanted, wanted / zoom);
    const zoom = ZOOMS.reduce((best, each) => (distance(each) < distance(best) ? each : best));
    const growth = 1 - zoom / this.#zoom;
    this.#pinchedZoom = wanted;
    this.#zoom = zoom;
    this.panBy((about.x - this.#origin.x) * growth, (about.y - this.#origin.y) * growth);
  }

  #press(point: Point, event: PointerEvent): Stroke | undefined {
    const stroke = this.#options.press?.(this.toContent(point), event);
    this.redraw();
    if (!stroke) return undefined;
    return {
      move: (to, moved) => stroke.move?.(this.toContent(to), moved),
      end: (to, released) => {
        stroke.end?.(this.toContent(to), released);
        this.redraw();
      },
      cancel: () => {
        stroke.cancel?.();
        this.redraw();
      },
    };
  }

  #resize(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    const old = this.#screen;
    // A hidden view keeps its place.
    if (width === 0 || height === 0 || (width === old?.width && height === old.height)) return;
    Object.assign(this.#canvas, { width, height });
    this.#screen = new Surface(width, height);
    if (this.#isFitted) this.fit();
    else this.panBy(0, 0);
    // At once, since a new size has emptied the canvas.
    this.#draw();
  }

  #draw(): void {
    if (!this.#screen || this.#options.signal.aborted) return;
    this.#options.draw(this.#screen, this);
    show(this.#canvas, this.#screen);
  }
}
