import { describe } from '../../checks/values.ts';
import { checkPictureSize } from '../limits.ts';
import { packWord, toByte } from '../samples.ts';
import type { Scanner } from './scanner.ts';

const LARGEST_MAXIMUM = 65535;

export interface NetpbmHeader {
  /** The digit after the P. */
  kind: number;
  width: number;
  height: number;
  /** Values to a pixel: 3 for colour, otherwise 1. */
  channels: number;
  /** Whether it is black and white, where 1 is black and no maximum is written. */
  isBitmap: boolean;
  maximum: number;
}

export function readHeader(scanner: Scanner): NetpbmHeader {
  if (!scanner.advance()) throw scanner.error('there is no picture. Start with P3, the width, the height and 255.');
  const { word } = scanner;
  if (/^P7$/i.test(word)) throw scanner.error('P7 (PAM) is not read, only P1 to P6. Save it as a PNG.');
  if (!/^P[1-6]$/i.test(word)) {
    throw scanner.error(`the first word must be P3 (or another of P1 to P6), not ${describe(word)}.`);
  }
  const kind = Number(word[1]);
  const next = (what: string): number => {
    if (!scanner.advance()) throw scanner.error(`the file ends before ${what}. Add it, or copy the file again.`);
    return scanner.number(what);
  };
  const [width, height] = [next('the width'), next('the height')];
  try {
    checkPictureSize(width, height);
  } catch (error) {
    throw scanner.error((error as Error).message);
  }
  const isBitmap = kind % 3 === 1;
  const maximum = isBitmap ? 1 : next('the maximum value');
  if (maximum < 1 || maximum > LARGEST_MAXIMUM) {
    throw scanner.error(
      `the maximum value must be from 1 to ${LARGEST_MAXIMUM}, not ${describe(scanner.word)}. It comes after the height, and is usually 255.`,
    );
  }
  return { kind, width, height, channels: kind % 3 === 0 ? 3 : 1, isBitmap, maximum };
}

/** The next pixel, from a source of values. */
export function nextWord({ channels, isBitmap, maximum }: NetpbmHeader, nextValue: () => number): number {
  const first = toByte(isBitmap ? 1 - nextValue() : nextValue(), maximum);
  if (channels === 1) return packWord(first, first, first);
  return packWord(first, toByte(nextValue(), maximum), toByte(nextValue(), maximum));
}
