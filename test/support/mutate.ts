import { FileError } from '../../src/formats/file-error.ts';
import { Random } from '../../src/math/random.ts';

/** A damaged copy: cut off, or with bytes changed, dropped or repeated. */
export function mutate(original, random) {
  const bytes = Array.from(original);
  if (random.chance(0.15)) return Uint8Array.from(bytes.slice(0, random.integer(0, bytes.length - 1)));
  for (let edits = random.integer(1, 3); edits > 0 && bytes.length > 0; edits--) {
    const at = random.integer(0, bytes.length - 1);
    const roll = random.next();
    if (roll < 0.3) bytes[at] ^= 1 << random.integer(0, 7);
    else if (roll < 0.55) bytes[at] = random.pick([0, 1, 127, 128, 255]);
    else if (roll < 0.8) bytes[at] = random.pick(bytes);
    else if (roll < 0.9) bytes.splice(at, random.integer(1, 8));
    else bytes.splice(at, 0, ...bytes.slice(at, at + random.integer(1, 8)));
  }
  return Uint8Array.from(bytes);
}

/** Whether a reader meant to throw this, as opposed to tripping over its own feet. */
function isClear(error) {
  const root = error instanceof FileError && error.cause ? error.cause : error;
  const tripped = root instanceof TypeError || root instanceof RangeError || root instanceof ReferenceError;
  return (
    error instanceof Error && !tripped && error.message !== '' && !/\[object |\bundefined\b|\bNaN\b/.test(error.message)
  );
}

/** Gives `read` seeded mutations of a file (bytes or text). Each must yield a result or a clear error. Resolves to the counts. */
export async function survivesMutations(file, read, count = 300) {
  const original = typeof file === 'string' ? new TextEncoder().encode(file) : file;
  let refused = 0;
  for (let seed = 0; seed < count; seed++) {
    try {
      await read(mutate(original, new Random(seed)));
    } catch (error) {
      if (!isClear(error)) throw new Error(`With seed ${seed}, an unclear error: ${error?.message}`, { cause: error });
      refused++;
    }
  }
  return { accepted: count - refused, refused };
}
