/** The text from which `unpackNumbers` (src/basics/unpack.ts) gets whole numbers back. */
export function packNumbers(numbers) {
  const pack = (number) => (Math.floor(number / 58) || '') + String.fromCharCode(65 + (number % 58));
  return Array.from(numbers, pack).join('');
}
