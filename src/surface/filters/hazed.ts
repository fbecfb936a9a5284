import * as hidden from '../../basics/hidden.ts';
import { clamp } from '../../basics/scalar.ts';
import { finite, fraction, knownOptions } from '../../checks/values.ts';
import type { Color } from '../../color/color.ts';
import { parseColor } from '../../color/parse.ts';
import * as kernels from '../../pixels/kernels.ts';
import { HAZE_COLOR, HAZE_STRENGTH, makeWash } from '../../pixels/wash.ts';
import type { Picture } from '../picture.ts';
import type { Surface } from '../surface.ts';
import { workingCopy } from './copy.ts';

/** The haze that `hazed` applies. The defaults are those of a new stage. You can also pass `stage.haze` itself. */
export interface HazeOptions {
  /** The colour that distant things fade toward. By default, a pale blue. */
  color?: Color;
  /** From 0 (clear air) to 1. By default, 0.75. */
  strength?: number;
}

const CALL = 'hazed';

/** Returns a copy of the picture as a stage's layer would show it at `depth`, from 0 (near) to 1 (the horizon). */
export function hazed(picture: Picture, depth: number, options: HazeOptions = {}): Surface {
  knownOptions(CALL, options, ['color', 'strength']);
  const color = parseColor(options.color ?? HAZE_COLOR, CALL, 'color');
  const strength = clamp(finite(CALL, 'strength', options.strength ?? HAZE_STRENGTH), 0, 1);
  const wash = makeWash(0xffffff, 1, color, fraction(CALL, 'depth', depth) * strength);
  const result = workingCopy(CALL, picture);
  const pixels = new kernels.Cursor().point(result[hidden.buffer], 0, result.width);
  if (wash) kernels.wash(pixels, pixels, result.width, result.height, wash);
  return result;
}
