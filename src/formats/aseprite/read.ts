import { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import { Frame } from '../../sprites/frame.ts';
import { Sheet } from '../../sprites/sheet.ts';
import { checkWork, flatten } from './flatten.ts';
import { parseAseprite } from './parse.ts';

/** A frame that keeps only the rectangle where something shows, since a canvas is often mostly empty. */
function trimmedFrame(words: Uint32Array, width: number, height: number, duration: number): Frame {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (words[at++] >>> 24 === 0) continue;
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = y + 1;
    }
  }
  if (right === 0) [left, top, right, bottom] = [0, 0, 1, 1];
  const buffer = new PixelBuffer(right - left, bottom - top);
  buffer.willWrite();
  for (let y = top; y < bottom; y++) {
    buffer.words.set(words.subarray(y * width + left, y * width + right), (y - top) * buffer.width);
  }
  return new Frame(buffer, { width, height, trimX: left, trimY: top, duration });
}

/** The frames of an .aseprite or .ase file as Aseprite shows them, with its tags and slices. */
export function readAseprite(bytes: Uint8Array): Sheet {
  const document = parseAseprite(bytes);
  checkWork(document);
  const { width, height, clips, slices } = document;
  const frames = document.frames.map((frame) => trimmedFrame(flatten(document, frame), width, height, frame.duration));
  return new Sheet(frames, clips, slices);
}
