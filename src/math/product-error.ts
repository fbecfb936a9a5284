/** 2^27 + 1: multiplying by it splits a number into two halves of 26 bits, whose products are exact. */
const SPLITTER = 134217729;

/** What rounding took from `a * b`: the true product is `a * b + productError(a, b)`. For factors below 1e290. */
export function productError(a: number, b: number): number {
  const aSpread = a * SPLITTER;
  const aHigh = aSpread - (aSpread - a);
  const aLow = a - aHigh;
  const bSpread = b * SPLITTER;
  const bHigh = bSpread - (bSpread - b);
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
