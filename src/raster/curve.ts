import { round } from '../basics/scalar.ts';
import type { Runs } from '../pixels/run-writer.ts';
import { flatten } from './flatten.ts';
import type { Path } from './polyline.ts';
import { SUBPIXELS, thickPolyline } from './thick-line.ts';

/** A Bézier curve of any degree. Its parts may overlap. */
export function curve(runs: Runs, controls: Path, width: number): void {
  for (const stretch of flatten(controls, runs, width)) {
    if (width === 1) thinCurve(runs, stretch);
    else {
      const snapped = stretch.map((value) => round(value * SUBPIXELS) / SUBPIXELS);
      thickPolyline(runs, snapped, width, 'round');
    }
  }
}

/** As for a line: the nearest pixel in each column where the curve is shallow, and in each row where it is steep. */
function thinCurve(runs: Runs, path: Path): void {
  const chain = [round(path[0]), round(path[1])];
  for (let at = 2; at < path.length; at += 2) {
    const steep = Math.abs(path[at + 1] - path[at - 1]) > Math.abs(path[at] - path[at - 2]);
    const [major, minor] = steep ? [at + 1, at] : [at, at + 1];
    const [a0, b0, a1, b1] = [path[major - 2], path[minor - 2], path[major], path[minor]];
    const step = Math.sign(a1 - a0);
    const whole = Math.floor(b0);
    for (let a = step * Math.ceil(step * a0); step * (a1 - a) > 0; a += step) {
      const b = whole + round(b0 - whole + ((a - a0) * (b1 - b0)) / (a1 - a0));
      extend(chain, steep ? b : a, steep ? a : b);
    }
  }
  extend(chain, round(path[path.length - 2]), round(path[path.length - 1]));
  for (let at = 0; at < chain.length; at += 2) runs.add(chain[at + 1], chain[at], chain[at] + 1);
}

/** Takes a chain of touching pixels on to (x, y), and drops any corner that a diagonal step can cut. */
function extend(chain: number[], x: number, y: number): void {
  for (let end = chain.length; chain[end - 2] !== x || chain[end - 1] !== y; end = chain.length) {
    const nextX = chain[end - 2] + Math.sign(x - chain[end - 2]);
    const nextY = chain[end - 1] + Math.sign(y - chain[end - 1]);
    if (end > 2 && Math.abs(nextX - chain[end - 4]) === 1 && Math.abs(nextY - chain[end - 3]) === 1) chain.length -= 2;
    chain.push(nextX, nextY);
  }
}
