/** Whole numbers that the build has written as text, in a way that gzip makes small. */
type Packed = readonly [key: string, text: string];

/** Each character of the text stands for its position in the key. Digits before it are a number to add. */
export function unpackNumbers([key, text]: Packed): number[] {
  const numbers: number[] = [];
  let extra = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) extra = 10 * extra + digit;
    else {
      numbers.push(key.indexOf(text[at]) + extra);
      extra = 0;
    }
  }
  return numbers;
}
