import type { Box } from '../../basics/box.ts';
import type { RawPicture } from '../enlarge.ts';
import { bigEndian, chunk, opening, packRows } from './write.ts';

/** A picture that shows for `ticks` / `ticksPerSecond` seconds. Both are whole numbers under 65,536. */
interface TimedPicture {
  picture: RawPicture;
  ticks: number;
  ticksPerSecond: number;
}

const FOR_EVER = 0;
/** Keep the picture before, and replace its pixels with these, transparent ones included. */
const KEEP_AND_REPLACE = [0, 0];

/** The smallest box that holds every changed pixel. A frame needs at least one. */
function changedBox({ width, height, words }: RawPicture, before: Uint32Array): Box {
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      if (words[at] === before[at]) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  if (right < 0) return { x: 0, y: 0, width: 1, height: 1 };
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/** The bytes of a looping APNG file of `count` pictures, a piece at a time. It holds only the picture before. */
export function* encodeApng(pictures: Iterable<TimedPicture>, count: number): Generator<Uint8Array> {
  let before: Uint32Array | undefined;
  let sequence = 0;
  for (const { picture, ticks, ticksPerSecond } of pictures) {
    const { width, height, words } = picture;
    if (!before) yield* [opening(width, height), chunk('acTL', bigEndian(count, FOR_EVER))];
    const box = before ? changedBox(picture, before) : { x: 0, y: 0, width, height };
    const control = bigEndian(sequence++, box.width, box.height, box.x, box.y, (ticks << 16) | ticksPerSecond);
    yield chunk('fcTL', control, Uint8Array.from(KEEP_AND_REPLACE));
    const pixels = packRows(words, width, box);
    // A program that knows nothing of APNG shows the first picture.
    yield before ? chunk('fdAT', bigEndian(sequence++), pixels) : chunk('IDAT', pixels);
    before ??= new Uint32Array(words.length);
    before.set(words);
  }
  yield chunk('IEND');
}
