import type { Surface } from 'calque';

/** Copies a surface's pixels to a canvas, which takes its size. */
export function show(canvas: HTMLCanvasElement, surface: Surface): void {
  const { width, height } = surface;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(surface.copyBytes()), width), 0, 0);
}
