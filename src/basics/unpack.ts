/**
 * Reads whole numbers that the build has packed as text. Each is a count of 58s, left out if it is 0, then a character
 * from A to z for the rest. Unlike base64, this spells a number alike wherever it comes, so it gzips a third smaller.
 */
export function unpackNumbers(text: string): number[] {
  const numbers: number[] = [];
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 65) numbers.push(count * 58 + code - 65);
    count = code >= 65 ? 0 : count * 10 + code - 48;
  }
  return numbers;
}
