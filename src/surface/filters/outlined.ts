import * as hidden from '../../basics/hidden.ts';
import { round } from '../../basics/scalar.ts';
import { checkBoolean, inRange, knownOptions } from '../../checks/values.ts';
import type { Color } from '../../color/color.ts';
import { parseColor } from '../../color/parse.ts';
import type { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import { wordOf } from '../../pixels/word.ts';
import type { Picture } from '../picture.ts';
import type { Surface } from '../surface.ts';
import { workingCopy } from './copy.ts';

/** The options of `outlined`. */
export interface OutlineOptions {
  /** The thickness in pixels, up to 254. By default, 1. */
  width?: number;
  /** Whether it also reaches diagonally, which makes corners square. By default, it does not. */
  diagonal?: boolean;
}

const CALL = 'outlined';
/** The largest distance that a byte holds. */
const FAR = 255;

/**
 * Returns a copy of the picture with a line round everything that shows. It is larger by `width` pixels on every side,
 * so blit it that much further left and up.
 */
export function outlined(picture: Picture, color: Color, options: OutlineOptions = {}): Surface {
  const word = wordOf(parseColor(color, CALL, 'color'));
  knownOptions(CALL, options, ['width', 'diagonal']);
  const width = round(inRange(CALL, 'width', options.width ?? 1, 0, FAR - 1));
  const { diagonal = false } = options;
  checkBoolean(CALL, 'diagonal', diagonal);
  const result = workingCopy(CALL, picture, width);
  const { words } = result[hidden.buffer];
  const distances = distancesToShape(result[hidden.buffer], diagonal);
  for (let at = 0; at < words.length; at++) if (distances[at] > 0 && distances[at] <= width) words[at] = word;
  return result;
}

/** Each pixel's steps to the nearest that shows. One sweep down and one back up find them, however thick the line. */
function distancesToShape({ width, height, words }: PixelBuffer, diagonal: boolean): Uint8Array {
  const distances = new Uint8Array(words.length);
  for (let at = 0; at < words.length; at++) if (words[at] >>> 24 === 0) distances[at] = FAR;
  for (let sweep = 0; sweep < 2; sweep++) {
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at++) {
        let nearest = x > 0 ? distances[at - 1] : FAR;
        if (y > 0) {
          nearest = Math.min(nearest, distances[at - width]);
          if (diagonal && x > 0) nearest = Math.min(nearest, distances[at - width - 1]);
          if (diagonal && x < width - 1) nearest = Math.min(nearest, distances[at - width + 1]);
        }
        distances[at] = Math.min(distances[at], nearest + 1);
      }
    }
    // A half turn, so that the same sweep runs the other way.
    distances.reverse();
  }
  return distances;
}
