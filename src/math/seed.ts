import { refuse } from '../checks/values.ts';

/** Any finite number or any text. The same seed always gives the same results; `42` and `'42'` are the same seed. */
export type Seed = number | string;

/** The seed of whatever is given none. */
export const DEFAULT_SEED = 0;

/** Shuffles the bits of a 32-bit word, so that words that differ by one bit give unrelated results. */
export function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** Boils a seed down to 32 bits. Each `lane` gives a word unrelated to the others. */
export function hashSeed(call: string, seed: Seed, lane: number): number {
  if (typeof seed !== 'string' && !Number.isFinite(seed)) refuse(call, 'seed', 'a finite number or a string', seed);
  // Numbers are hashed as text, so a seed survives a trip through a URL or a form.
  const text = String(seed);
  let hash = scramble(lane + 1);
  for (let i = 0; i < text.length; i++) hash = scramble((hash + 0x9e3779b9) ^ text.charCodeAt(i));
  return hash;
}
