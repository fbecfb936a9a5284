import * as hidden from '../../src/basics/hidden.ts';
import { Frame } from '../../src/sprites/frame.ts';
import { pixelAt } from './oracles.ts';
import { randomSurface, surfaceOf } from './pictures.ts';

/** A random trimmed frame, and a plain surface that looks the same. */
export function randomTrimmed(random, longestSide = 12) {
  const core = randomSurface(random, longestSide);
  const [trimX, trimY, right, bottom] = Array.from({ length: 4 }, () => random.pick([0, 0, 1, 3]));
  const [width, height] = [trimX + core.width + right, trimY + core.height + bottom];
  const picture = new Frame(core[hidden.buffer], { width, height, trimX, trimY });
  const inCore = (x, y) => x >= 0 && y >= 0 && x < core.width && y < core.height;
  const whole = surfaceOf(width, height, (x, y) =>
    inCore(x - trimX, y - trimY) ? pixelAt(core, x - trimX, y - trimY) : [0, 0, 0, 0],
  );
  return { picture, whole };
}
