/** The largest whole number that divides two others, by Euclid's algorithm. It is 0 only if both are. */
export function greatestCommonDivisor(a: number, b: number): number {
  while (b !== 0) [a, b] = [b, a % b];
  return Math.abs(a);
}
