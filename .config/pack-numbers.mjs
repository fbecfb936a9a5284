/** The commonest characters of minified code, in order. gzip already spells them with the fewest bits. */
const CHARACTERS = 'te,irn()o=s.ahl ucdf;m{}:+pg#[]&w>-y*?vbxM|!_EIASCL<TDOPRFNBHUVWGYXkjq';

/**
 * The key and the text from which `unpackNumbers` (src/basics/unpack.ts) gets whole numbers back. The commonest numbers
 * get the commonest characters. Any other is written as the nearest of those below it, with what must be added.
 * Numbers from `longestKey` on are taken to be rare, and not worth a longer key.
 */
export function packNumbers(numbers, longestKey = 256) {
  const counts = new Map([[0, 0]]);
  for (const number of numbers) if (number < longestKey) counts.set(number, (counts.get(number) ?? 0) + 1);
  const commonest = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a) || a - b);
  // Nothing is below 0, so it always needs a character.
  const keyed = [...new Set([...commonest.slice(0, CHARACTERS.length - 1), 0])];
  const key = Array.from({ length: Math.max(...keyed) + 1 }, (_, number) => CHARACTERS[keyed.indexOf(number)] ?? '0');
  const pack = (number) => {
    const base = Math.max(...keyed.filter((each) => each <= number));
    return (number - base || '') + key[base];
  };
  return [key.join(''), Array.from(numbers, pack).join('')];
}
