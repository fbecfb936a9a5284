// Engines disagree on the last digits of Math.exp and its kin, but not on + − × ÷ and sqrt, so only those are used.
// Replays depend on every bit of these results: even reordering a sum is a breaking change.
import { productError } from './product-error.ts';

/** The first 32 bits of log 2, so that its product with any binary exponent is exact, and the digits after them. */
const LOG_2 = 0.6931471803691238;
const LOG_2_REST = 1.9082149292705877e-10;
const SMALLEST_NORMAL = 2.2250738585072014e-308;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
/** A second result of `log`, for `pow`: the digits that did not fit. An array, so that storing it allocates nothing. */
const logRest = /* @__PURE__ */ new Float64Array(1);

/** For whole exponents from −1022 to 1023. */
function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** e to the power `x + rest`, where `rest` is tiny: a power of two times Taylor's series of what is left. */
function expOfSum(x: number, rest: number): number {
  if (x > 710) return Infinity;
  if (x < -746) return 0;
  const doublings = Math.floor(x * Math.LOG2E + 0.5);
  const high = x - doublings * LOG_2;
  const low = rest - doublings * LOG_2_REST;
  const r = high + low;
  const far = 1 / 3628800 + r * (1 / 39916800 + r * (1 / 479001600 + r * (1 / 6227020800)));
  const near = 1 / 120 + r * (1 / 720 + r * (1 / 5040 + r * (1 / 40320 + r * (1 / 362880 + r * far))));
  const curve = r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * near)));
  const line = 1 + high;
  const value = line + (1 - line + high + low + curve);
  // In two steps, because the whole power of two may be out of range when the result is not.
  const half = doublings >> 1;
  return value * powerOfTwo(half) * powerOfTwo(doublings - half);
}

/** e to the power `x`. Unlike `Math.exp`, it gives the same bits on every machine. */
export function exp(x: number): number {
  return expOfSum(x, 0);
}

/** The natural logarithm. Unlike `Math.log`, it gives the same bits on every machine. */
export function log(x: number): number {
  if (x === 0) return -Infinity;
  if (x === Infinity) return x;
  if (!(x > 0)) return Number.NaN;

  // Write x as m × 2^exponent, with m between √½ and √2.
  const boost = x < SMALLEST_NORMAL ? 54 : 0;
  bits.setFloat64(0, boost ? x * powerOfTwo(boost) : x);
  const top = bits.getUint32(0);
  bits.setUint32(0, (top & 0xfffff) | 0x3ff00000);
  let exponent = (top >>> 20) - 1023 - boost;
  let m = bits.getFloat64(0);
  if (m > Math.SQRT2) {
    m /= 2;
    exponent++;
  }

  // log m = 2(s + s³/3 + s⁵/5 + …), where s = (m − 1)/(m + 1). `sRest` is what the division rounded away.
  const f = m - 1;
  const s = f / (m + 1);
  const sRest = (f - 2 * s - s * f - productError(s, f)) / (m + 1);
  const q = s * s;
  const tail = 1 / 13 + q * (1 / 15 + q * (1 / 17 + q * (1 / 19 + q * (1 / 21 + q * (1 / 23)))));
  const series = s * q * (1 / 3 + q * (1 / 5 + q * (1 / 7 + q * (1 / 9 + q * (1 / 11 + q * tail)))));

  const whole = exponent * LOG_2;
  const high = whole + 2 * s;
  const low = whole - high + 2 * s + exponent * LOG_2_REST + 2 * (series + sRest * (1 + q));
  const result = high + low;
  logRest[0] = high - result + low;
  return result;
}

/** Square and multiply, carrying what each product rounds away, so that a power that fits comes out exact. */
function wholePower(base: number, exponent: number): number {
  const count = Math.abs(exponent);
  let high = base;
  let low = 0;
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    low = productError(high, high) + 2 * high * low;
    high *= high;
    if ((count >> bit) & 1) {
      low = productError(high, base) + low * base;
      high *= base;
    }
  }
  if (exponent > 0) return high + low;
  const inverse = 1 / high;
  return inverse + inverse * (1 - inverse * high - productError(inverse, high) - inverse * low);
}

/** For a base that is zero or more, and an exponent that is neither zero nor NaN. */
function unsignedPower(base: number, exponent: number): number {
  if (base === 0 || base === Infinity) return base > 1 === exponent > 0 ? Infinity : 0;
  if (base === 1) return Number.isFinite(exponent) ? 1 : Number.NaN;
  if (exponent === 0.5) return Math.sqrt(base);
  const logarithm = log(base);
  const product = exponent * logarithm;
  if (Number.isInteger(exponent) && Math.abs(exponent) <= 1024 && Math.abs(product) < 600) {
    return wholePower(base, exponent);
  }
  // The exponent magnifies any error in the logarithm, hence the extra digits.
  return expOfSum(product, productError(exponent, logarithm) + exponent * logRest[0]);
}

/** `base` to the power `exponent`. Unlike `Math.pow` and the power operator, it gives the same bits on every machine. */
export function pow(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  if (exponent === 1) return base;
  if (exponent === 2) return base * base;
  if (Number.isNaN(base) || Number.isNaN(exponent)) return Number.NaN;
  if (base > 0) return unsignedPower(base, exponent);
  if (base < 0 && base > -Infinity && Math.floor(exponent) !== exponent) return Number.NaN;
  const size = unsignedPower(Math.abs(base), exponent);
  const keepsSign = Math.abs(exponent % 2) === 1 && !Object.is(base, 0);
  return keepsSign ? -size : size;
}
