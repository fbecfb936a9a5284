// Engines disagree on the last digits of Math.sin and its kin, but not on + − × ÷ and sqrt, so only those are used.
// Replays depend on every bit of these results: even reordering a sum is a breaking change.
import { productError } from './product-error.ts';

const QUARTER_TURN = Math.PI / 2;
/** The digits of π/2 that do not fit in `QUARTER_TURN`. */
const QUARTER_TURN_REST = 6.123233995736766e-17;
/** 2^48. Past it, angles are over 3 degrees apart and the quarter turns can no longer be counted reliably. */
const LARGEST_PRECISE_ANGLE = 281474976710656;
/** The arc tangents of 0, 1/4, 1/2, 3/4 and 1. */
const ARC_TANGENTS = [0, 0.24497866312686414, 0.4636476090008061, 0.6435011087932844, 0.7853981633974483];
/** 2^600: scaling by a power of two changes no digit. */
const HYPOT_SCALE = 4.149515568880993e180;

/** Taylor's series, for angles within about an eighth of a turn of zero. */
function sineNearZero(x: number): number {
  const q = x * x;
  const tail = 1 / 39916800 - q * (1 / 6227020800 - q * (1 / 1307674368000 - q * (1 / 355687428096000)));
  return x - x * q * (1 / 6 - q * (1 / 120 - q * (1 / 5040 - q * (1 / 362880 - q * tail))));
}

function cosineNearZero(x: number): number {
  const q = x * x;
  const tail = 1 / 3628800 - q * (1 / 479001600 - q * (1 / 87178291200 - q * (1 / 20922789888000)));
  return 1 - q * (1 / 2 - q * (1 / 24 - q * (1 / 720 - q * (1 / 40320 - q * tail))));
}

/** The sine of `angle` plus a whole number of quarter turns. */
function turnedSine(angle: number, extraQuarters: number): number {
  const x = Math.abs(angle) > LARGEST_PRECISE_ANGLE ? angle % (2 * Math.PI) : angle;
  const quarters = Math.floor(x * (2 / Math.PI) + 0.5);
  // The subtraction cancels the leading digits, so the ones that rounding would drop have to be kept.
  const rest = x - quarters * QUARTER_TURN - productError(quarters, QUARTER_TURN) - quarters * QUARTER_TURN_REST;
  const quadrant = (quarters + extraQuarters) & 3;
  const value = quadrant & 1 ? cosineNearZero(rest) : sineNearZero(rest);
  return quadrant & 2 ? -value : value;
}

/** The sine of an angle in radians. Unlike `Math.sin`, it gives the same bits on every machine. */
export function sin(angle: number): number {
  return angle === 0 ? angle : turnedSine(angle, 0);
}

/** The cosine of an angle in radians. Unlike `Math.cos`, it gives the same bits on every machine. */
export function cos(angle: number): number {
  return turnedSine(angle, 1);
}

/** The tangent of an angle in radians. Unlike `Math.tan`, it gives the same bits on every machine. */
export function tan(angle: number): number {
  return sin(angle) / cos(angle);
}

/** The arc tangent of a slope from 0 to 1: a known angle, plus the series of what is left (at most 3/16). */
function arcTangent(slope: number): number {
  // Leaning toward the lower known angle keeps the sum from cancelling digits.
  const index = Math.floor(slope * 4 + 0.25);
  const known = index / 4;
  const x = (slope - known) / (1 + slope * known);
  const q = x * x;
  const tail = 1 / 13 - q * (1 / 15 - q * (1 / 17 - q * (1 / 19 - q * (1 / 21))));
  return (
    ARC_TANGENTS[index] + (x - x * q * (1 / 3 - q * (1 / 5 - q * (1 / 7 - q * (1 / 9 - q * (1 / 11 - q * tail))))))
  );
}

function hasMinusSign(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/**
 * The direction of the vector (x, y) in radians, from −π to π: clockwise on the screen, where y grows downward.
 * Note that `y` comes first. Unlike `Math.atan2`, it gives the same bits on every machine.
 */
export function atan2(y: number, x: number): number {
  const across = Math.abs(x);
  const up = Math.abs(y);
  let angle: number;
  // Equal sides are set apart because 0/0 and ∞/∞ have no slope.
  if (up === across) angle = up === 0 ? 0 : Math.PI / 4;
  else if (up < across) angle = arcTangent(up / across);
  else if (up > across) angle = QUARTER_TURN - (arcTangent(across / up) - QUARTER_TURN_REST);
  else return Number.NaN;
  if (hasMinusSign(x)) angle = Math.PI - angle;
  return hasMinusSign(y) ? -angle : angle;
}

/** The length of the vector (x, y). Unlike `Math.hypot`, it gives the same bits on every machine. */
export function hypot(x: number, y: number): number {
  const squared = x * x + y * y;
  if (squared > 1e-290 && squared < 1e290) return Math.sqrt(squared);
  if (Math.abs(x) === Infinity || Math.abs(y) === Infinity) return Infinity;
  // The squares overflowed or vanished, though the length itself may well fit.
  const scale = squared > 1 ? 1 / HYPOT_SCALE : HYPOT_SCALE;
  const scaledX = x * scale;
  const scaledY = y * scale;
  return Math.sqrt(scaledX * scaledX + scaledY * scaledY) / scale;
}
