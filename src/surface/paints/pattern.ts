import * as hidden from '../../basics/hidden.ts';
import { wrap } from '../../basics/scalar.ts';
import { pixel } from '../../checks/geometry.ts';
import { knownOptions } from '../../checks/values.ts';
import type { Shader } from '../../pixels/shader.ts';
import type { PaintFunction } from '../paint.ts';
import { checkPicture, type Picture } from '../picture.ts';
import { repeatStart, runPaint } from './run-paint.ts';

/** Where one copy of a pattern's picture lies, as `blit` would place it. Change it to scroll the pattern. */
export interface PatternOptions {
  /** In pixels. By default, 0. */
  x?: number;
  /** In pixels. By default, 0. */
  y?: number;
}

const CALL = 'pattern';

/** A paint that repeats a surface or a frame in every direction. It shows the picture as it is when a shape is drawn. */
export function pattern(picture: Picture, options: PatternOptions = {}): PaintFunction {
  const {
    width,
    height,
    [hidden.buffer]: buffer,
    [hidden.trimX]: trimX,
    [hidden.trimY]: trimY,
  } = checkPicture(CALL, 'picture', picture);
  knownOptions(CALL, options, ['x', 'y']);
  const left = wrap(pixel(CALL, 'x', options.x ?? 0), width);
  const top = wrap(pixel(CALL, 'y', options.y ?? 0), height);

  const shaderOf = (words: Uint32Array, yUp: boolean): Shader => {
    return (row, x, y, length) => {
      const line = wrap(y - top, height);
      const sourceY = (yUp ? height - 1 - line : line) - trimY;
      if (sourceY < 0 || sourceY >= buffer.height) {
        row.fill(0, 0, length);
        return;
      }
      const start = sourceY * buffer.width;
      const column = wrap(x - left, width) | 0;
      const once = Math.min(width, length);
      if (buffer.width < width) row.fill(0, 0, once);
      // One period of the run lies across two copies of the picture at most.
      copyRow(row, trimX - column, once, words, start, buffer.width);
      copyRow(row, trimX - column + width, once, words, start, buffer.width);
      repeatStart(row, width, length);
    };
  };

  const readThenShade: Shader = (row, x, y, length) => {
    buffer.willRead();
    shaderOf(buffer.words, false)(row, x, y, length);
  };
  return runPaint(CALL, readThenShade, (target, view) => {
    buffer.willRead();
    return shaderOf(target === buffer ? buffer.words.slice() : buffer.words, view.ySign < 0);
  });
}

/** A shorter piece is quicker to copy in a loop than through a new view. */
const SHORTEST_VIEW = 48;

/** Puts `count` words from `start` at `row[at]`, dropping those outside the first `length` of the row. */
function copyRow(row: Uint32Array, at: number, length: number, words: Uint32Array, start: number, count: number): void {
  const first = Math.max(at, 0);
  const end = Math.min(at + count, length);
  if (end - first >= SHORTEST_VIEW) row.set(words.subarray(start + first - at, start + end - at), first);
  else for (let i = first; i < end; i++) row[i] = words[start + i - at];
}
