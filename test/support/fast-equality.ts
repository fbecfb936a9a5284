// Vitest's `toEqual` is slow on the many numbers of a picture. This only says yes sooner: Vitest still judges the rest.
import { expect } from 'vitest';

function haveSameNumbers(first, second) {
  if (!(first?.length > 64) || first.constructor !== second?.constructor || first.length !== second.length)
    return false;
  if (!Array.isArray(first) && !ArrayBuffer.isView(first)) return false;
  for (let index = 0; index < first.length; index++) {
    if (typeof first[index] !== 'number' || !Object.is(first[index], second[index])) return false;
  }
  return true;
}

expect.addEqualityTesters([(first, second) => haveSameNumbers(first, second) || undefined]);
