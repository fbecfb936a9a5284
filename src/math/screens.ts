import { finite, refuse, wholeInRange } from '../checks/values.ts';
import { greatestCommonDivisor } from './divisor.ts';
import { hypot, tan } from './trigonometry.ts';

/** The named screen sizes, in pixels, from the fewest pixels to the most. */
export const SCREEN_SIZES = {
  VGA: { width: 640, height: 480 },
  SVGA: { width: 800, height: 600 },
  XGA: { width: 1024, height: 768 },
  HD: { width: 1280, height: 720 },
  WXGA: { width: 1280, height: 800 },
  SXGA: { width: 1280, height: 1024 },
  UXGA: { width: 1600, height: 1200 },
  'Full HD': { width: 1920, height: 1080 },
  WUXGA: { width: 1920, height: 1200 },
  QXGA: { width: 2048, height: 1536 },
  QHD: { width: 2560, height: 1440 },
  '4K': { width: 3840, height: 2160 },
  '5K': { width: 5120, height: 2880 },
  '8K': { width: 7680, height: 4320 },
} as const;

/** The smallest pixel that an eye can tell apart from the pixel next to it. */
export interface EyeResolution {
  /** Its side, in millimetres. */
  millimeters: number;
  /** The density of a screen with such pixels. */
  pixelsPerInch: number;
}

const MILLIMETERS_PER_INCH = 25.4;

function positive(call: string, name: string, value: number): number {
  return finite(call, name, value) > 0 ? value : refuse(call, name, 'more than 0', value);
}

/** A size in pixels as a fraction in lowest terms: `aspectRatio(1920, 1080)` is `[16, 9]`. */
export function aspectRatio(width: number, height: number): [width: number, height: number] {
  const divisor = greatestCommonDivisor(
    wholeInRange('aspectRatio', 'width', width, 1, Number.MAX_SAFE_INTEGER),
    wholeInRange('aspectRatio', 'height', height, 1, Number.MAX_SAFE_INTEGER),
  );
  return [width / divisor, height / divisor];
}

/** The density of a screen of `width` × `height` square pixels whose diagonal is `diagonalInches` long. */
export function pixelsPerInch(width: number, height: number, diagonalInches: number): number {
  const diagonal = hypot(positive('pixelsPerInch', 'width', width), positive('pixelsPerInch', 'height', height));
  return diagonal / positive('pixelsPerInch', 'diagonalInches', diagonalInches);
}

/**
 * Returns the smallest pixel that an eye can see separately from this distance. It covers an angle of 1/60 of a degree.
 * At 20 cm, that is 0.058 mm, or 437 pixels an inch.
 */
export function eyeResolution(distanceCentimeters: number): EyeResolution {
  const distance = 10 * positive('eyeResolution', 'distanceCentimeters', distanceCentimeters);
  const minuteOfArc = Math.PI / (180 * 60);
  const millimeters = 2 * distance * tan(minuteOfArc / 2);
  return { millimeters, pixelsPerInch: MILLIMETERS_PER_INCH / millimeters };
}
