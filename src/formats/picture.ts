import * as hidden from '../basics/hidden.ts';
import { Frame } from '../sprites/frame.ts';
import type { Surface } from '../surface/surface.ts';
import { decodeBmp } from './bmp/decode.ts';
import { decodeGif, decodeGifFrames } from './gif/decode.ts';
import { decodeJpeg } from './jpeg/decode.ts';
import { decodeNetpbm } from './netpbm/decode.ts';
import { decodePng } from './png/decode.ts';
import { sniff, wrongKind } from './sniff.ts';
import { decodeText } from './text.ts';

/** What `decodePicture` reads, as an error names it. */
export const PICTURE_FILE = 'a PNG, GIF, JPEG, BMP or Netpbm picture';

/** The picture in a file, whatever its format. Of an animation, the first frame. */
export function decodePicture(bytes: Uint8Array): Surface {
  switch (sniff(bytes)) {
    case 'png':
      return decodePng(bytes);
    case 'gif':
      return decodeGif(bytes);
    case 'jpeg':
      return decodeJpeg(bytes);
    case 'bmp':
      return decodeBmp(bytes);
    case 'netpbm':
      return decodeNetpbm(bytes);
    default:
      // A PPM typed without its first line deserves the error that says so.
      if (/^\s*\d+\s+\d+\s/.test(decodeText(bytes.subarray(0, 64)))) return decodeNetpbm(bytes);
      throw wrongKind(bytes, PICTURE_FILE);
  }
}

/** The frames of a GIF, each one whole and with its duration. Any other picture is one frame. */
export function decodeAnimation(bytes: Uint8Array): Frame[] {
  return sniff(bytes) === 'gif' ? decodeGifFrames(bytes) : [new Frame(decodePicture(bytes)[hidden.buffer])];
}
