import { type Box, clamp, type Point, round, Surface, withAlpha } from 'calque';
import type { StepPixel } from 'calque/classroom';
import { show } from '../shell/canvas.ts';
import { element } from '../shell/dom.ts';
import { svg } from '../shell/svg.ts';
import type { Overlay, Settings } from './scene.ts';
import { number } from './tables.ts';
import { text } from './text.ts';

const INK = '#5f7fd0';
export const WALL = 0x3a4052;
/** The room round the grid for the numbers of its axes, in cells. */
const MARGIN = { left: 1.1, right: 0.8, upright: 0.9 };

/** The magnified grid: Calque's pixels on a canvas, under the rules, numbers and marks. */
export class Board {
  readonly element: HTMLElement;
  readonly #bounds: Box;
  readonly #settings: Settings;
  readonly #view: Box;
  readonly #pixels: Surface;
  readonly #canvas = element('canvas', { 'aria-hidden': 'true' });
  readonly #drawing: Element;

  constructor(bounds: Box, settings: Settings) {
    const { width, height } = bounds;
    const view = {
      x: bounds.x - 0.5 - MARGIN.left,
      y: bounds.y - 0.5 - MARGIN.upright,
      width: width + MARGIN.left + MARGIN.right,
      height: height + 2 * MARGIN.upright,
    };
    [this.#bounds, this.#settings, this.#view] = [bounds, settings, view];
    this.#pixels = new Surface(width, height);
    const viewBox = `${view.x} ${view.y} ${view.width} ${view.height}`;
    this.#drawing = svg('svg', {
      viewBox,
      role: 'img',
      'aria-label': text().grid,
      'font-size': Math.max(0.4, height / 32),
    });
    this.element = element('div', { class: 'stepper-board' }, this.#canvas, this.#drawing);
    this.element.style.setProperty('--ratio', String(view.width / view.height));
    Object.assign(this.#canvas.style, {
      left: `${(100 * MARGIN.left) / view.width}%`,
      top: `${(100 * MARGIN.upright) / view.height}%`,
      width: `${(100 * width) / view.width}%`,
      height: `${(100 * height) / view.height}%`,
    });
  }

  /** The nearest pixel of the grid. */
  hold({ x, y }: Point): Point {
    const { x: left, y: top, width, height } = this.#bounds;
    return { x: clamp(round(x), left, left + width - 1), y: clamp(round(y), top, top + height - 1) };
  }

  pixelUnder({ clientX, clientY }: PointerEvent): Point {
    const box = this.element.getBoundingClientRect();
    const scale = this.#view.width / box.width;
    return this.hold({
      x: this.#view.x + (clientX - box.left) * scale,
      y: this.#flip(this.#view.y + (clientY - box.top) * scale),
    });
  }

  /** Centers an element on a pixel. */
  place({ style }: HTMLElement, { x, y }: Point): void {
    style.left = `${(100 * (x - this.#view.x)) / this.#view.width}%`;
    style.top = `${(100 * (this.#flip(y) - this.#view.y)) / this.#view.height}%`;
  }

  draw(plotted: StepPixel[], { paths, labels = [] }: Overlay): void {
    const { x: left, y: top, width, height } = this.#bounds;
    const { walls, yUp } = this.#settings;
    this.#pixels.clear('white');
    if (walls) this.#pixels.blit(walls, 0, 0);
    for (const { x, y, coverage = 1 } of plotted)
      this.#pixels.setPixel(x - left, y - top, withAlpha(INK, round(255 * coverage)));
    show(this.#canvas, this.#pixels);
    this.#canvas.style.scale = yUp ? '1 -1' : '';

    let rules = '';
    for (let x = 0; x <= width; x++) rules += `M${left + x - 0.5} ${top - 0.5}v${height}`;
    for (let y = 0; y <= height; y++) rules += `M${left - 0.5} ${top + y - 0.5}h${width}`;
    const shapes = Object.entries({ rules, ...paths }).map(([kind, d]) => svg('path', { class: kind, d }));
    const area = {
      x: left - 0.5,
      y: top - 0.5,
      width,
      height,
      viewBox: `${left - 0.5} ${top - 0.5} ${width} ${height}`,
    };
    this.#drawing.replaceChildren(
      svg('svg', area, svg('g', { transform: `matrix(1 0 0 ${yUp ? -1 : 1} 0 ${this.#flip(0)})` }, ...shapes)),
      ...[...this.#axes(), ...labels].map(({ x, y, text, kind }) =>
        svg('text', { x, y: this.#flip(y), class: kind }, text),
      ),
    );
  }

  #axes(): NonNullable<Overlay['labels']> {
    const { x: left, y: top, width, height } = this.#bounds;
    const tick = (x: number, y: number, value: number) => ({
      x,
      y,
      text: number(value),
      kind: value === 0 ? 'axis' : 'tick',
    });
    const columns = Array.from({ length: width }, (_, index) => left + index).filter((x) => width < 24 || x % 2 === 0);
    return [
      ...columns.map((x) => tick(x, top - 0.95, x)),
      ...Array.from({ length: height }, (_, index) => tick(left - 1.05, top + index, top + index)),
      { x: left + width - 0.1, y: top - 0.95, text: 'x', kind: 'axis' },
      { x: left - 1.05, y: top + height - 0.15, text: 'y', kind: 'axis' },
    ];
  }

  /** Between a row and its height on the screen, either way. */
  #flip(y: number): number {
    return this.#settings.yUp ? 2 * this.#bounds.y + this.#bounds.height - 1 - y : y;
  }
}

export function setWall(walls: Surface, { x, y }: Point, present: boolean): void {
  walls.fillRect(x, y, 1, 1, WALL, { blend: present ? 'normal' : 'erase' });
}

export function isWall(walls: Surface, { x, y }: Point): boolean {
  return walls.getPixel(x, y) === WALL;
}
