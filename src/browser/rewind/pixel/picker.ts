import { clamp } from '../../../basics/scalar.ts';
import type { PixelReport } from '../../../rewind/pixel/report.ts';
import { part } from '../parts.ts';

/** The loupe shows this many pixels on each side of the chosen one. */
const REACH = 4;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The traced picture, laid over the game's own so that the game gets none of these clicks and keys. */
export class PixelPicker {
  readonly element: HTMLElement;
  readonly loupe: HTMLElement;
  /** Undefined until the picture's size is known. */
  point: { x: number; y: number } | undefined;
  readonly #view: HTMLElement;
  readonly #canvas = part('canvas', '');
  readonly #enlarged = part('canvas', '');
  readonly #marker = part('div', 'calque-pixel-marker');
  readonly #onPick: () => void;
  readonly #resizes = new ResizeObserver(() => this.#fit());

  constructor(view: HTMLElement, label: string, onPick: () => void) {
    this.#view = view;
    this.#onPick = onPick;
    this.#enlarged.width = this.#enlarged.height = 2 * REACH + 1;
    this.loupe = part('div', 'calque-pixel-loupe', this.#enlarged);
    const element = part('div', 'calque-pixel-picker', this.#canvas, this.#marker);
    this.element = Object.assign(element, { tabIndex: 0, role: 'application', ariaLabel: label });
    for (const type of ['pointerdown', 'pointermove'] as const) {
      element.addEventListener(type, (event) => {
        event.stopPropagation();
        if (event.buttons !== 1) return;
        if (type === 'pointerdown') element.setPointerCapture(event.pointerId);
        const { left, top, width, height } = element.getBoundingClientRect();
        const canvas = this.#canvas;
        this.#pick(((event.clientX - left) * canvas.width) / width, ((event.clientY - top) * canvas.height) / height);
      });
    }
    element.addEventListener('keydown', (event) => {
      if (!ARROWS[event.key] || !this.point) return;
      event.preventDefault();
      event.stopPropagation();
      const [across, down] = ARROWS[event.key].map((way) => (event.shiftKey ? 10 * way : way));
      this.#pick(this.point.x + across, this.point.y + down);
    });
    // A finger is too wide for one pixel, so a touch on the loupe moves to a neighbour.
    this.loupe.addEventListener('click', ({ clientX, clientY }) => {
      const { left, top, width } = this.#enlarged.getBoundingClientRect();
      const [across, down] = [clientX - left, clientY - top].map((far) => (far * this.#enlarged.width) / width - REACH);
      if (this.point) this.#pick(this.point.x + across, this.point.y + down);
    });
  }

  get #gameCanvas(): HTMLCanvasElement | undefined {
    return [...this.#view.querySelectorAll('canvas')].find(
      (each) => !each.closest('.calque-pixel-picker, .calque-rewind'),
    );
  }

  show({ x, y, width, height, pixels }: PixelReport): void {
    const canvas = Object.assign(this.#canvas, { width, height });
    canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(pixels), width, height), 0, 0);
    const context = this.#enlarged.getContext('2d');
    context?.clearRect(0, 0, this.#enlarged.width, this.#enlarged.height);
    context?.drawImage(canvas, REACH - x, REACH - y);
    Object.assign(this.#marker.style, { left: `${(100 * (x + 0.5)) / width}%`, top: `${(100 * (y + 0.5)) / height}%` });
    this.point ??= { x, y };
    if (!this.element.isConnected) this.#view.append(this.element);
    for (const watched of [this.#view, this.#gameCanvas]) if (watched) this.#resizes.observe(watched);
    this.#fit();
  }

  hide(): void {
    this.#resizes.disconnect();
    this.element.remove();
  }

  #pick(x: number, y: number): void {
    const { width, height } = this.#canvas;
    this.point = { x: clamp(Math.floor(x), 0, width - 1), y: clamp(Math.floor(y), 0, height - 1) };
    this.#onPick();
  }

  #fit(): void {
    const target = this.#gameCanvas?.getBoundingClientRect();
    if (!target) return;
    const { style } = this.element;
    Object.assign(style, { left: '0', top: '0', width: `${target.width}px`, height: `${target.height}px` });
    const { left, top } = this.element.getBoundingClientRect();
    Object.assign(style, { left: `${target.left - left}px`, top: `${target.top - top}px` });
  }
}
