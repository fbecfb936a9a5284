/** Whole numbers that the build has written as text, in a way that gzip makes small. */
type Packed = readonly [key: string, text: string];

/** Each character of the text stands for its position in the key. Digits before it are a number to add. */
export function unpackNumbers([key, text]: Packed): number[] {
  return (text.match(/\d*\D/g) as string[]).map((token) => +token.slice(0, -1) + key.indexOf(token.slice(-1)));
}
