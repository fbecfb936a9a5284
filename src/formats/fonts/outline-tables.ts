// The outline library reads on demand, and says little when it fails. So a file's list of tables is checked first.
import { ByteReader, cutOff, damaged } from '../byte-reader.ts';
import { MAX_FONT_BYTES } from './limits.ts';

const tagOf = (reader: ByteReader): string => String.fromCharCode(...reader.bytes(4));

/** WOFF2's number of one to five bytes. */
function base128(reader: ByteReader): number {
  let value = 0;
  for (let count = 0; count < 5; count++) {
    const byte = reader.u8();
    value = value * 128 + (byte & 127);
    if (byte < 128) return value;
  }
  throw damaged('one of its tables has an impossible length');
}

function woff2TableSize(reader: ByteReader): number {
  const flags = reader.u8();
  const known = flags & 63;
  const isOutlines = known === 63 ? ['glyf', 'loca'].includes(tagOf(reader)) : known === 10 || known === 11;
  const size = base128(reader);
  const isTransformed = flags >> 6 !== (isOutlines ? 3 : 0);
  return isTransformed ? Math.max(size, base128(reader)) : size;
}

/** Refuses a font that is cut off, or too large. Call it before unpacking. */
export function checkFontTables(bytes: Uint8Array): void {
  const reader = new ByteReader(bytes, 'big');
  const mark = tagOf(reader);
  const isWeb = mark.startsWith('wOF');
  if (mark === 'ttcf') {
    reader.skip(8);
    reader.skip(reader.u32() - 12);
  } else if (isWeb) {
    reader.skip(4);
    if (reader.u32() > bytes.length) throw cutOff();
  }
  const count = reader.u16();
  reader.skip(mark === 'wOFF' ? 30 : mark === 'wOF2' ? 34 : 6);
  let total = 0;
  for (let table = 0; table < count; table++) {
    if (mark === 'wOF2') total += woff2TableSize(reader);
    else {
      reader.skip(isWeb ? 4 : 8);
      const [offset, length] = [reader.u32(), reader.u32()];
      if (offset + length > bytes.length) throw cutOff();
      total += isWeb ? reader.u32() : length;
      if (isWeb) reader.skip(4);
    }
  }
  if (total > MAX_FONT_BYTES)
    throw new Error(`it holds ${total} bytes, past the limit of ${MAX_FONT_BYTES} for a font.`);
}
