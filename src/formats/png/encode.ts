import * as hidden from '../../basics/hidden.ts';
import { Frame } from '../../sprites/frame.ts';
import { checkPicture, type Picture } from '../../surface/picture.ts';
import { joinBytes } from '../byte-reader.ts';
import { chunk, opening, packRows } from './write.ts';

/** A surface or a frame as the bytes of a PNG file, with nothing lost. The same pixels give the same file everywhere. */
export function encodePng(picture: Picture): Uint8Array<ArrayBuffer> {
  checkPicture('encodePng', 'picture', picture);
  const { width, height, [hidden.buffer]: buffer } = picture instanceof Frame ? picture.toSurface() : picture;
  const pixels = packRows(buffer.words, width, { x: 0, y: 0, width, height });
  return joinBytes([opening(width, height), chunk('IDAT', pixels), chunk('IEND')]);
}
