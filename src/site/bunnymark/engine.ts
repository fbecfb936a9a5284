import type { Surface } from 'calque';

/** What every engine draws. */
export interface Art {
  meadow: Surface;
  coats: Surface[];
}

/** Bunnies hopping in an element, drawn by one library. */
export interface Engine {
  /** How many frames it has drawn. */
  readonly frames: number;
  /** Adds or removes bunnies until there are so many. */
  setCount(count: number): void;
  /** Stops, and takes its canvas out of the page. */
  stop(): void;
}

export type StartEngine = (holder: HTMLElement, art: Art) => Promise<Engine>;

/** Calls `draw` at each frame with the seconds since the last, until the function that it returns is called. */
export function everyFrame(draw: (dt: number) => void): () => void {
  let last: number | undefined;
  let request = requestAnimationFrame(function onFrame(now) {
    request = requestAnimationFrame(onFrame);
    draw(Math.min((now - (last ?? now)) / 1000, 0.05));
    last = now;
  });
  return () => cancelAnimationFrame(request);
}

/** An opaque bitmap is copied, where another would be blended. */
export function toBitmap(picture: Surface, alpha: boolean): ImageBitmap {
  const canvas = new OffscreenCanvas(picture.width, picture.height);
  const image = new ImageData(new Uint8ClampedArray(picture.copyBytes()), picture.width);
  canvas.getContext('2d', { alpha, willReadFrequently: true })?.putImageData(image, 0, 0);
  return canvas.transferToImageBitmap();
}
