// Peers round and smooth in their own ways, so pictures are compared by the colours of small blocks.
import { clamp } from 'calque';
import { HEIGHT, WIDTH } from './scene.ts';

/** The sums of red, green and blue in each block of an RGBA screen, and a hash of all its bytes. */
export function fingerprint(bytes, block = 8) {
  const across = WIDTH / block;
  const sums = new Int32Array(3 * across * (HEIGHT / block));
  let hash = 0;
  for (let y = 0, at = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++, at += 4) {
      const cell = 3 * (Math.floor(y / block) * across + Math.floor(x / block));
      for (let channel = 0; channel < 3; channel++) {
        sums[cell + channel] += bytes[at + channel];
        hash = (Math.imul(hash, 31) + bytes[at + channel]) | 0;
      }
    }
  }
  // As text, which leaves a browser far sooner than an array does.
  return { sums: sums.join(), hash };
}

const total = (values) => values.reduce((sum, value) => sum + Math.abs(value), 0);

/**
 * 0 for the expected picture, and 1 for a side that drew nothing over `start`. With `ownFont`, a side may use from half
 * to twice as much ink, in the same places.
 */
export function unlikeness(actual, expected, start, ownFont = false) {
  const before = start.sums.split(',');
  const [drawn, wanted] = [actual, expected].map(({ sums }) => sums.split(',').map((sum, at) => sum - before[at]));
  const weight = ownFont ? clamp(total(wanted) / (total(drawn) || 1), 0.5, 2) : 1;
  return total(drawn.map((change, at) => weight * change - wanted[at])) / total(wanted);
}
