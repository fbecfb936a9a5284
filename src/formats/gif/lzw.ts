// GIF's compression. A code stands for a string met before, plus one index. Both ends build the same table as they go.
import { damaged } from '../byte-reader.ts';

const MAX_BITS = 12;
const MAX_CODES = 1 << MAX_BITS;

/** The `count` palette indices in `packed`. */
export function unpackIndices(packed: Uint8Array, codeSize: number, count: number): Uint8Array {
  if (codeSize < 1 || codeSize > 8) throw damaged(`a frame has the impossible code size ${codeSize}`);
  const indices = new Uint8Array(count);
  const clear = 1 << codeSize;
  // Every string of the table is already somewhere in the output, so a place and a length describe it.
  const starts = new Int32Array(MAX_CODES);
  const lengths = new Int32Array(MAX_CODES);
  let [next, bits, previousLength] = [clear + 2, codeSize + 1, 0];
  let [held, heldBits, read, written] = [0, 0, 0, 0];
  while (written < count) {
    for (; heldBits < bits && read < packed.length; heldBits += 8) held |= packed[read++] << heldBits;
    const code = held & ((1 << bits) - 1);
    if (heldBits < bits || code === clear + 1) throw damaged('a frame has too few pixels');
    held >>= bits;
    heldBits -= bits;
    if (code === clear) {
      [next, bits, previousLength] = [clear + 2, codeSize + 1, 0];
      continue;
    }
    if (previousLength > 0 && next < MAX_CODES) {
      starts[next] = written - previousLength;
      lengths[next++] = previousLength + 1;
    }
    if (code >= next) throw damaged("a frame's compressed data cannot be unpacked");
    if (next >= 1 << bits && bits < MAX_BITS) bits++;
    previousLength = code < clear ? 1 : lengths[code];
    if (code < clear) indices[written++] = code;
    else {
      const end = Math.min(count, written + previousLength);
      for (let from = starts[code]; written < end; ) indices[written++] = indices[from++];
    }
  }
  return indices;
}

/** Compresses at least one index, each below 2 to the power `codeSize`. */
export function packIndices(indices: Uint8Array, codeSize: number): Uint8Array {
  const clear = 1 << codeSize;
  const packed = new Uint8Array(2 * indices.length + 8);
  /** The code of a string plus an index, or 0 when there is none yet. */
  const longer = new Uint16Array(Math.min(MAX_CODES, clear + 2 + indices.length) << codeSize);
  let [next, bits] = [clear + 2, codeSize + 1];
  let [held, heldBits, written] = [0, 0, 0];
  const send = (code: number): void => {
    held |= code << heldBits;
    for (heldBits += bits; heldBits >= 8; heldBits -= 8, held >>= 8) packed[written++] = held;
    if (next >= 1 << bits && bits < MAX_BITS) bits++;
  };
  send(clear);
  let string = indices[0];
  for (let at = 1; at < indices.length; at++) {
    const slot = (string << codeSize) | indices[at];
    if (longer[slot] > 0) {
      string = longer[slot];
      continue;
    }
    send(string);
    string = indices[at];
    if (next < MAX_CODES) longer[slot] = next++;
    else {
      send(clear);
      longer.fill(0);
      [next, bits] = [clear + 2, codeSize + 1];
    }
  }
  send(string);
  send(clear + 1);
  if (heldBits > 0) packed[written++] = held;
  return packed.subarray(0, written);
}
