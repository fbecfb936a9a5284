import { Surface } from 'calque';
import type { GridFrame } from 'calque/classroom';
import { show } from '../shell/canvas.ts';
import { element } from '../shell/dom.ts';
import { svg } from '../shell/svg.ts';

export type Pixel = [x: number, y: number];
export type Fault = 'missing' | 'extra' | 'miscolored';

/** Each fault has a shape as well as a colour, drawn in a square of side 1. */
const SIGNS: Record<Fault, string> = {
  missing: 'm.24 .5a.26 .26 0 1 0 .52 0a.26 .26 0 1 0 -.52 0',
  extra: 'm.26 .26l.48 .48m0 -.48l-.48 .48',
  miscolored: 'm.5 .24l.27 .5h-.54z',
};

/** Room for the coordinates, in CSS pixels. */
const LEFT = 20;
const TOP = 14;
const LARGEST_CELL = 30;

function signs(fault: Fault, pixels: Pixel[]): SVGElement {
  const path = (shape: string): string => pixels.map(([x, y]) => `M${x} ${y}${shape}`).join('');
  return svg(
    'g',
    { class: `fault ${fault}` },
    svg('path', { d: path('h1v1h-1z') }),
    svg('path', { d: path(SIGNS[fault]) }),
  );
}

/** A fault's sign, for a legend. */
export function faultSign(fault: Fault): SVGElement {
  return svg('svg', { viewBox: '0 0 1 1', width: 16, height: 16, 'aria-hidden': 'true' }, signs(fault, [[0, 0]]));
}

/** Shows a frame's pixels on a canvas. */
export function paint(canvas: HTMLCanvasElement, { width, height, pixels }: GridFrame): void {
  const surface = new Surface(width, height);
  for (const [at, color] of pixels.entries()) surface.setPixel(at % width, Math.floor(at / width), color);
  show(canvas, surface);
}

const range = (end: number, step = 1): number[] => Array.from({ length: Math.ceil(end / step) }, (_, at) => at * step);

function coordinates(width: number, height: number, cell: number): SVGElement[] {
  const stepFor = (room: number): number => [1, 2, 5, 10, 20].find((step) => step * cell >= room) ?? 50;
  const label = (value: number, x: number, y: number, anchor: string): SVGElement =>
    svg('text', { x, y, 'text-anchor': anchor }, String(value));
  return [
    ...range(width, stepFor(width > 10 ? 17 : 11)).map((x) => label(x, LEFT + (x + 0.5) * cell, TOP - 4, 'middle')),
    ...range(height, stepFor(12)).map((y) => label(y, LEFT - 4, TOP + (y + 0.5) * cell + 3.5, 'end')),
  ];
}

function ruling(width: number, height: number, cell: number): SVGElement {
  const lines = [...range(width).map((x) => `M${x} 0v${height}`), ...range(height).map((y) => `M0 ${y}h${width}`)];
  return svg('path', { class: 'ruling', d: `M0 0h${width}v${height}H0z${cell >= 6 ? lines.join('') : ''}` });
}

/** Whether the style sheet draws row 0 at the bottom, as it does inside anything of the class `y-up`. */
export const isTurnedUp = (part: Element): boolean => part.closest('.y-up') !== null;

export interface GridView {
  element: HTMLElement;
  /** Shows a frame, or an empty grid, with signs over its faults. */
  show(frame: GridFrame | undefined, faults?: Record<Fault, Pixel[]>): void;
  /** Frames one pixel. */
  point(pixel: Pixel): void;
}

export interface GridViewOptions {
  /** In pixels of the grid. */
  size: { width: number; height: number };
  /** The most CSS pixels that the grid may take. It shrinks further with its parent. */
  room: { width: number; height: number };
  label: string;
  onPoint?: (pixel: Pixel) => void;
}

/** A magnified grid with its coordinates. */
export function gridView({ size: { width, height }, room, label, onPoint }: GridViewOptions): GridView {
  const fit = Math.min((room.width - LEFT) / width, (room.height - TOP) / height, LARGEST_CELL);
  const cell = fit < 1 ? fit : Math.floor(fit);
  const [fullWidth, fullHeight] = [LEFT + width * cell, TOP + height * cell];
  const canvas = element('canvas');
  const faultLayer = svg('g', {});
  const cursor = svg('path', { class: 'cursor' });
  const cells = { transform: `translate(${LEFT} ${TOP}) scale(${cell})` };
  const overlay = svg(
    'svg',
    { viewBox: `0 0 ${fullWidth} ${fullHeight}` },
    ...coordinates(width, height, cell),
    svg('g', cells, faultLayer, ruling(width, height, cell), cursor),
  );
  const root = element('div', { class: 'pixel-grid', role: 'img', 'aria-label': label }, canvas, overlay);
  root.style.width = `${fullWidth}px`;
  canvas.style.width = `${(100 * width * cell) / fullWidth}%`;
  canvas.style.height = `${(100 * height * cell) / fullHeight}%`;

  function follow({ clientX, clientY }: PointerEvent): void {
    const box = canvas.getBoundingClientRect();
    const x = Math.floor(((clientX - box.left) / box.width) * width);
    const y = Math.floor(((isTurnedUp(root) ? box.bottom - clientY : clientY - box.top) / box.height) * height);
    if (x >= 0 && x < width && y >= 0 && y < height) onPoint?.([x, y]);
  }
  root.addEventListener('pointermove', follow);
  root.addEventListener('pointerdown', follow);

  return {
    element: root,
    show(frame, faults) {
      // A frame of another size keeps the same scale, in the top left corner.
      const pixels = range(width * height).map((at) => colorAt(frame, [at % width, Math.floor(at / width)]) ?? CLEAR);
      paint(canvas, { width, height, pixels });
      root.classList.toggle('faded', faults !== undefined);
      faultLayer.replaceChildren(...Object.entries(faults ?? {}).map(([fault, at]) => signs(fault as Fault, at)));
    },
    point: ([x, y]) => cursor.setAttribute('d', `M${x} ${y}h1v1h-1z`),
  };
}

/** The colour of a pixel that nothing has touched. */
export const CLEAR = 0xff000000;

/** A pixel's colour number, if the frame has that pixel. */
export function colorAt(frame: GridFrame | undefined, [x, y]: Pixel): number | undefined {
  return frame && x < frame.width ? frame.pixels[y * frame.width + x] : undefined;
}
