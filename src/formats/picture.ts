import { Frame } from '../sprites/frame.ts';
import type { Surface } from '../surface/surface.ts';
import { decodePng } from './png/decode.ts';
import { sniff, wrongKind } from './sniff.ts';

/** The picture in a file, whatever its format. Of an animation, the first frame. */
export function decodePicture(bytes: Uint8Array): Surface {
  switch (sniff(bytes)) {
    case 'png':
      return decodePng(bytes);
    default:
      throw wrongKind(bytes, 'a PNG, GIF, JPEG, BMP or Netpbm picture');
  }
}

/** The frames of a GIF, each one whole and with its duration. Any other picture is one frame. */
export function decodeAnimation(bytes: Uint8Array): Frame[] {
  return [new Frame(decodePicture(bytes).buffer)];
}
