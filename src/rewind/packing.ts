// A quick packing of pixel art, with no loss. Each byte is one of these:
//   0 to 127     a colour that was seen lately, by its place in a table
//   128 to 254   1 to 127 pixels that are the same as those above them
//   255          a new colour, whose four bytes follow

const ABOVE = 127;
const MAX_ABOVE = 127;
const NEW_COLOR = 255;

const placeOf = (word: number): number => Math.imul(word, 0x9e3779b1) >>> 25;

let scratch = new Uint8Array(0);

export function packPicture(pixels: Uint32Array, width: number): Uint8Array {
  // Signed words stay small integers for the engine.
  const words = new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length);
  if (scratch.length < 5 * words.length) scratch = new Uint8Array(5 * words.length);
  const bytes = scratch;
  const seen = new Int32Array(128);
  let length = 0;
  for (let at = 0; at < words.length; ) {
    const start = at;
    const end = at < width ? at : Math.min(at + MAX_ABOVE, words.length);
    while (at < end && words[at] === words[at - width]) at++;
    if (at > start) {
      bytes[length++] = ABOVE + at - start;
      continue;
    }
    const word = words[at++];
    const place = placeOf(word);
    if (seen[place] === word) bytes[length++] = place;
    else {
      seen[place] = word;
      bytes[length++] = NEW_COLOR;
      for (let shift = 0; shift < 32; shift += 8) bytes[length++] = word >> shift;
    }
  }
  return bytes.slice(0, length);
}

export function unpackPicture(bytes: Uint8Array, words: Uint32Array, width: number): void {
  const seen = new Int32Array(128);
  for (let read = 0, at = 0; read < bytes.length; ) {
    const code = bytes[read++];
    if (code === NEW_COLOR) {
      const word = bytes[read++] | (bytes[read++] << 8) | (bytes[read++] << 16) | (bytes[read++] << 24);
      seen[placeOf(word)] = word;
      words[at++] = word;
    } else if (code > ABOVE) for (const end = at + code - ABOVE; at < end; at++) words[at] = words[at - width];
    else words[at++] = seen[code];
  }
}
