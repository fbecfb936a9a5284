import { finite, refuse } from '../checks/values.ts';
import { DEFAULT_SEED, hashSeed, type Seed } from './seed.ts';

export type { Seed };

/**
 * Random numbers that can be repeated. A seed gives the same sequence on every machine and in every version of Calque.
 */
export class Random {
  // The generator is SFC32: three chaotic words, and a counter that rules out short cycles.
  #a: number;
  #b: number;
  #c: number;
  #counter = 1;

  /** Starts the sequence of `seed`. Without a seed it uses a fixed one. */
  constructor(seed: Seed = DEFAULT_SEED) {
    this.#a = hashSeed('new Random', seed, 0);
    this.#b = hashSeed('new Random', seed, 1);
    this.#c = hashSeed('new Random', seed, 2);
  }

  /** A number from 0 up to, but never reaching, 1. */
  next(): number {
    // 27 bits and 26 bits: all 53 that a number holds, so that `integer` is fair over wide ranges.
    return ((this.#word() >>> 5) * 0x4000000 + (this.#word() >>> 6)) / 0x20000000000000;
  }

  /** A number, usually with a fraction, from `min` up to `max`. */
  between(min: number, max: number): number {
    finite('random.between', 'min', min);
    finite('random.between', 'max', max);
    return min + (max - min) * this.next();
  }

  /**
   * A whole number from `min` to `max`, both included: `integer(1, 6)` rolls a die.
   * @example
   * hero.x = game.random.integer(0, 319);
   */
  integer(min: number, max: number): number {
    const lowest = Math.ceil(finite('random.integer', 'min', min));
    const highest = Math.floor(finite('random.integer', 'max', max));
    if (highest < lowest) refuse('random.integer', 'max', `at least ${lowest}`, max);
    return lowest + Math.floor((highest - lowest + 1) * this.next());
  }

  /** True with the given probability, from 0 (never) to 1 (always). */
  chance(probability: number): boolean {
    return finite('random.chance', 'probability', probability) > this.next();
  }

  /** One item of a list that is not empty. */
  pick<T>(list: ArrayLike<T>): T {
    if (!(list?.length > 0)) refuse('random.pick', 'list', 'an array with at least one item', list);
    return list[Math.floor(list.length * this.next())];
  }

  /** A new array with the items of `list` in a random order. The list itself does not change. */
  shuffle<T>(list: Iterable<T>): T[] {
    if (typeof list?.[Symbol.iterator] !== 'function') refuse('random.shuffle', 'list', 'an array', list);
    const items = [...list];
    for (let last = items.length - 1; last > 0; last--) {
      const chosen = Math.floor((last + 1) * this.next());
      [items[last], items[chosen]] = [items[chosen], items[last]];
    }
    return items;
  }

  #word(): number {
    const word = (this.#a + this.#b + this.#counter) | 0;
    this.#counter = (this.#counter + 1) | 0;
    this.#a = this.#b ^ (this.#b >>> 9);
    this.#b = (this.#c + (this.#c << 3)) | 0;
    this.#c = (((this.#c << 21) | (this.#c >>> 11)) + word) | 0;
    return word;
  }
}
