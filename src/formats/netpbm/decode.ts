import * as hidden from '../../basics/hidden.ts';
import { refuse } from '../../checks/values.ts';
import { Surface } from '../../surface/surface.ts';
import { cutOff, damaged } from '../byte-reader.ts';
import { sampleAt } from '../samples.ts';
import { decodeText, utf16Of } from '../text.ts';
import { nextWord, readHeader } from './header.ts';
import { decodePlain } from './plain.ts';
import { Scanner } from './scanner.ts';

/** Room for a header and its comments. */
const HEAD = 1 << 16;

/**
 * Reads a picture from the text of a PPM (P3), PGM or PBM file, or from the bytes of any Netpbm file. An error names
 * the line that is wrong.
 */
export function decodePpm(text: string | Uint8Array): Surface {
  if (typeof text !== 'string' && !(text instanceof Uint8Array)) refuse('decodePpm', 'text', 'text or bytes', text);
  try {
    return typeof text === 'string' ? decodePlain(text) : decodeNetpbm(text);
  } catch (error) {
    throw new Error(`decodePpm: ${(error as Error).message}`);
  }
}

/** Any of P1 to P6. */
export function decodeNetpbm(bytes: Uint8Array): Surface {
  const scanner = new Scanner(decodeText(bytes.subarray(0, HEAD)));
  if (!(scanner.advance() && /^P[4-6]$/i.test(scanner.word))) return decodePlain(decodeText(bytes));
  if (utf16Of(bytes)) {
    throw scanner.error(
      `${scanner.word} stores bytes, which saving as UTF-16 text (as PowerShell's > does) destroys. Write the file directly, or use P3.`,
    );
  }
  return decodeRaw(bytes[0] === 0xef ? bytes.subarray(3) : bytes);
}

/** One character for each byte, so that places in the text are places in the file. */
function asCharacters(bytes: Uint8Array): string {
  return new TextDecoder('latin1').decode(bytes.subarray(0, HEAD));
}

function decodeRaw(bytes: Uint8Array): Surface {
  const scanner = new Scanner(asCharacters(bytes));
  const header = readHeader(scanner);
  const { kind, width, height, channels, isBitmap, maximum } = header;
  const depth = isBitmap ? 1 : maximum > 255 ? 16 : 8;
  const stride = Math.ceil((width * channels * depth) / 8);
  const size = stride * height;

  // One blank ends the header. A CRLF or a comment counts as one, if that leaves enough for the pixels.
  const rest = asCharacters(bytes.subarray(scanner.end));
  const gap = /^[ \t]*(#[^\r\n]*)?\r?\n/.exec(rest)?.[0].length ?? 1;
  const fits = scanner.end + gap + size <= bytes.length;
  const start = scanner.end + (fits || /^(#|\r\n)/.test(rest) ? gap : 1);
  const after = asCharacters(bytes.subarray(start + size));
  if (start + size !== bytes.length && /^\s+\d+\s[\d\s]*$/.test(rest.replace(/#.*/g, ''))) {
    throw new Error(`line 1: P${kind} stores its pixels as bytes. For numbers in text, write P${kind - 3}.`);
  }
  if (start + size > bytes.length) throw cutOff();
  if (!/^((\r?\n)*$|\s*P[1-6]\s)/.test(after)) {
    throw new Error(
      `it has ${bytes.length - start} bytes of pixels, where ${width} × ${height} need ${size}. Check the size, and write the file in binary mode ('wb').`,
    );
  }

  const surface = new Surface(width, height);
  const { words } = surface[hidden.buffer];
  surface[hidden.buffer].willWrite();
  for (let y = 0; y < height; y++) {
    let index = 0;
    const nextValue = (): number => {
      const value = sampleAt(bytes, start + y * stride, index++, depth);
      if (value > maximum) throw damaged(`row ${y + 1} holds ${value}, above the maximum value, ${maximum}`);
      return value;
    };
    for (let x = 0; x < width; x++) words[y * width + x] = nextWord(header, nextValue);
  }
  return surface;
}
