import { faded, wordOf } from './word.ts';

/**
 * What a layer does to every colour drawn on it, as a painter's thin wash does: tint, opacity and haze.
 * Fractions are out of 4096. `plain/wash.ts` has the formula.
 */
export interface Wash {
  /** A word that multiplies each pixel. Its alpha is the opacity. */
  readonly tint: number;
  /** How far colours move toward the haze. */
  readonly amount: number;
  /** The haze's value, from 0 to 255. */
  readonly value: number;
  readonly saturation: number;
  /** The haze's hue: how far each channel is below the brightest, at full saturation. */
  readonly redDeficit: number;
  readonly greenDeficit: number;
  readonly blueDeficit: number;
}

/** The air of a clear day, unless a stage or a filter is told otherwise. */
export const HAZE_COLOR = 0xd0dfee;
export const HAZE_STRENGTH = 0.75;

const WHITE = 0xffffffff;

/** The wash for two colour numbers and two fractions from 0 to 1, or nothing if it would change no pixel. */
export function makeWash(tint: number, opacity: number, hazeColor = 0, hazeAmount = 0): Wash | undefined {
  const tintWord = faded(wordOf(tint), Math.round(opacity * 255));
  const amount = Math.round(hazeAmount * 4096);
  if (tintWord === WHITE && amount === 0) return undefined;
  const haze = amount === 0 ? 0 : hazeColor;
  const red = (haze >> 16) & 255;
  const green = (haze >> 8) & 255;
  const blue = haze & 255;
  const value = Math.max(red, green, blue);
  const chroma = value - Math.min(red, green, blue);
  return {
    tint: tintWord,
    amount,
    value,
    saturation: fraction(chroma, value),
    redDeficit: fraction(value - red, chroma),
    greenDeficit: fraction(value - green, chroma),
    blueDeficit: fraction(value - blue, chroma),
  };
}

/** The wash for light and shade. Hazing the black round an added glow would light it, so distance fades it instead. */
export function fadeOnly(wash: Wash): Wash {
  const opacity = Math.round((255 * (4096 - wash.amount)) / 4096);
  return { ...wash, tint: faded(wash.tint | 0xffffff, opacity), amount: 0 };
}

export function sameWash(a: Wash | undefined, b: Wash | undefined): boolean {
  if (!a || !b) return a === b;
  const sameHue = a.redDeficit === b.redDeficit && a.greenDeficit === b.greenDeficit && a.blueDeficit === b.blueDeficit;
  return sameHue && a.tint === b.tint && a.amount === b.amount && a.value === b.value && a.saturation === b.saturation;
}

function fraction(part: number, whole: number): number {
  return whole === 0 ? 0 : Math.round((4096 * part) / whole);
}
