import type { Surface } from 'calque';
import { element } from '../shell/dom.ts';

/** Copies a surface's pixels to a canvas, which takes its size. */
export function show(canvas: HTMLCanvasElement, surface: Surface): void {
  const { width, height } = surface;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(surface.copyBytes()), width), 0, 0);
}

/** A canvas as wide as its parent, with square pixels. `label` describes it for screen readers. */
export function view(label: string): HTMLCanvasElement {
  return element('canvas', { class: 'lesson-view', role: 'img', 'aria-label': label });
}
