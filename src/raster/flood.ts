import { PixelSet } from './pixel-set.ts';

/** Anything with rows of 32-bit pixels. */
interface Grid {
  readonly width: number;
  readonly height: number;
  readonly words: Uint32Array;
}

/** The 4-connected region round (x, y) that has its colour, found a whole run at a time. */
export function floodRegion({ width, height, words }: Grid, seedX: number, seedY: number): PixelSet {
  const region = new PixelSet({ left: 0, top: 0, right: width, bottom: height });
  const seed = words[seedY * width + seedX];
  // Transparent pixels all look the same, whatever colour they hide.
  const mask = seed >>> 24 === 0 ? 0xff000000 | 0 : -1;
  const wanted = seed & mask;
  const waiting = [seedX, seedY];

  const queueRuns = (y: number, left: number, right: number): void => {
    const row = y * width;
    for (let x = left; x < right; x++) {
      if ((words[row + x] & mask) !== wanted) continue;
      if (!region.has(x, y)) waiting.push(x, y);
      while (x < right && (words[row + x] & mask) === wanted) x++;
    }
  };

  while (waiting.length > 0) {
    const y = waiting.pop() as number;
    let left = waiting.pop() as number;
    if (region.has(left, y)) continue;
    const row = y * width;
    let right = left + 1;
    while (left > 0 && (words[row + left - 1] & mask) === wanted) left--;
    while (right < width && (words[row + right] & mask) === wanted) right++;
    region.add(y, left, right);
    if (y > 0) queueRuns(y - 1, left, right);
    if (y < height - 1) queueRuns(y + 1, left, right);
  }
  return region;
}
