import * as hidden from '../../basics/hidden.ts';
import { atLeastZero, finite, knownOptions } from '../../checks/values.ts';
import { hsv, toHsv } from '../../color/hsv.ts';
import { colorOf, OPAQUE_WORD, wordOf } from '../../pixels/word.ts';
import type { Picture } from '../picture.ts';
import { changeWords } from '../recolor.ts';
import type { Surface } from '../surface.ts';
import { workingCopy } from './copy.ts';

/** What `adjustHsv` changes. */
export interface HsvAdjustment {
  /** Added to the hue, in turns: 1/3 makes red green. By default, 0. */
  hue?: number;
  /** Multiplies the saturation: 0 is grey, 2 twice as vivid. By default, 1. */
  saturation?: number;
  /** Multiplies the value: 0 is black, 2 twice as bright. By default, 1. */
  value?: number;
}

const CALL = 'adjustHsv';

/** Returns a copy of the picture with its hue turned, and its saturation and value multiplied. Alpha never changes. */
export function adjustHsv(picture: Picture, adjustment: HsvAdjustment): Surface {
  knownOptions(CALL, adjustment, ['hue', 'saturation', 'value']);
  const hue = finite(CALL, 'hue', adjustment.hue ?? 0) % 1;
  const saturation = atLeastZero(CALL, 'saturation', adjustment.saturation ?? 1);
  const value = atLeastZero(CALL, 'value', adjustment.value ?? 1);
  const result = workingCopy(CALL, picture);
  const { words } = result[hidden.buffer];
  changeWords(words, words.length, (word) => {
    const { h, s, v } = toHsv(colorOf(word));
    return (word & OPAQUE_WORD) | (wordOf(hsv(h + hue, s * saturation, v * value)) & ~OPAQUE_WORD);
  });
  return result;
}
