import * as hidden from '../../basics/hidden.ts';
import { MAX_PIXELS, MAX_SIDE } from '../../basics/limits.ts';
import { checkBoolean, inRange, knownOptions, wholeInRange } from '../../checks/values.ts';
import { DEFAULT_DURATION, Frame } from '../../sprites/frame.ts';
import { checkPicture, type Picture } from '../../surface/picture.ts';
import { joinBytes } from '../byte-reader.ts';
import { SHORTEST_DELAY, TRAILER } from './blocks.ts';
import { Patcher } from './patcher.ts';
import { headerBytes } from './write.ts';

/** How a GIF is written. */
export interface GifOptions {
  /**
   * How many pictures show each second. By default, a sheet's frame keeps its own duration, and a surface shows for 0.1
   * s.
   */
  fps?: number;
  /** Whether it plays for ever, or once. The default is true. */
  loop?: boolean;
  /** A whole number that enlarges each pixel. The default is 1. */
  scale?: number;
}

/** A delay has 16 bits, which is a little over this many seconds. */
const LONGEST_DURATION = 655;
export const MAX_SCALE = 32;

/** A picture that waits for the next one, and the time at which it appears, in hundredths of a second. */
interface Still {
  words: Uint32Array;
  start: number;
}

/** Builds an animated GIF one picture at a time. It keeps the compressed file and a few pictures, not all of them. */
export class GifRecorder {
  readonly #call: string;
  readonly #fps: number | undefined;
  readonly #loop: boolean;
  readonly #scale: number;
  readonly #parts: Uint8Array[] = [];
  #film: { width: number; height: number; patcher: Patcher; first: Uint32Array } | undefined;
  /** Settled, but not written until the picture after it is. */
  #ready: { words: Uint32Array; delay: number } | undefined;
  #waiting: Still | undefined;
  /** In seconds. Delays are differences of rounded times, so that rounding never adds up. */
  #time = 0;
  #file: Uint8Array<ArrayBuffer> | undefined;

  /** An empty recording. Its first picture decides its size. */
  constructor(options?: GifOptions);
  /** @internal */
  constructor(options: GifOptions | undefined, call: string);
  constructor(options: GifOptions = {}, call = 'GifRecorder') {
    knownOptions(call, options, ['fps', 'loop', 'scale']);
    const { fps, loop = true, scale = 1 } = options;
    checkBoolean(call, 'loop', loop);
    this.#call = call;
    this.#fps = fps === undefined ? undefined : inRange(call, 'fps', fps, 0.01, 1000);
    this.#loop = loop;
    this.#scale = wholeInRange(call, 'scale', scale, 1, MAX_SCALE);
  }

  /** Adds a copy of the picture, to show for `duration` seconds. One that would show for under 1/50 s may be dropped. */
  add(picture: Picture, duration?: number): void {
    const call = this.#call;
    if (this.#file) throw new Error(`${call}: add came after finish. Make a new GifRecorder.`);
    checkPicture(call, 'picture', picture);
    const usual = this.#fps ? 1 / this.#fps : picture instanceof Frame ? picture.duration : DEFAULT_DURATION;
    const seconds = inRange(call, 'duration, in seconds,', duration ?? usual, 0, LONGEST_DURATION);
    this.#checkSize(picture);
    const start = Math.round(this.#time * 100);
    this.#time += seconds;
    const waiting = this.#waiting;
    const words = flatten(picture, this.#scale);
    const { width, height } = picture;
    this.#film ??= { width, height, first: words, patcher: new Patcher(width * this.#scale, height * this.#scale) };

    if (!waiting) this.#waiting = { words, start };
    else if (start - waiting.start < SHORTEST_DELAY) waiting.words = words;
    else if (
      this.#time - waiting.start / 100 > LONGEST_DURATION ||
      words.some((word, at) => word !== waiting.words[at])
    ) {
      this.#flush();
      this.#ready = { words: waiting.words, delay: start - waiting.start };
      this.#waiting = { words, start };
    }
  }

  /** Ends the recording, and returns the bytes of the file. */
  finish(): Uint8Array<ArrayBuffer> {
    if (this.#file) return this.#file;
    const [film, waiting] = [this.#film, this.#waiting];
    if (!film || !waiting) throw new Error(`${this.#call}: a GIF needs at least one picture.`);
    this.#flush();
    const delay = Math.max(SHORTEST_DELAY, Math.round(this.#time * 100) - waiting.start);
    this.#file = joinBytes([
      headerBytes(film.width * this.#scale, film.height * this.#scale, this.#loop),
      ...this.#parts.splice(0),
      film.patcher.patch(waiting.words, delay, this.#loop ? film.first : waiting.words),
      Uint8Array.of(TRAILER),
    ]);
    return this.#file;
  }

  /** Writes the picture before the waiting one, now that nothing can replace the waiting one. */
  #flush(): void {
    if (!this.#film || !this.#ready || !this.#waiting) return;
    this.#parts.push(this.#film.patcher.patch(this.#ready.words, this.#ready.delay, this.#waiting.words));
  }

  #checkSize({ width, height }: Picture): void {
    const [film, scale] = [this.#film, this.#scale];
    if (film && (width !== film.width || height !== film.height)) {
      throw new RangeError(
        `${this.#call}: every picture must be ${film.width} × ${film.height}, like the first, not ${width} × ${height}.`,
      );
    }
    if (Math.max(width, height) * scale > MAX_SIDE || width * height * scale * scale > MAX_PIXELS) {
      throw new RangeError(`${this.#call}: scale ${scale} makes ${width} × ${height} larger than a surface can be.`);
    }
  }
}

/**
 * Returns the bytes of a GIF file that shows one picture, or several in turn. A picture of up to 256 colours is kept
 * exactly.
 */
export function encodeGif(pictures: Picture | Iterable<Picture>, options?: GifOptions): Uint8Array<ArrayBuffer> {
  const recorder = new GifRecorder(options, 'encodeGif');
  for (const picture of Symbol.iterator in Object(pictures) ? (pictures as Iterable<Picture>) : [pictures as Picture]) {
    recorder.add(picture);
  }
  return recorder.finish();
}

/** The pixels, enlarged and untrimmed, each one opaque or 0: GIF knows nothing between. */
function flatten(
  { [hidden.buffer]: buffer, width, height, [hidden.trimX]: trimX, [hidden.trimY]: trimY }: Picture,
  scale: number,
): Uint32Array {
  const stride = width * scale;
  const words = new Uint32Array(stride * height * scale);
  buffer.willRead();
  for (let y = 0; y < buffer.height; y++) {
    const row = (y + trimY) * scale * stride;
    for (let x = 0, to = row + trimX * scale; x < buffer.width; x++) {
      const word = buffer.words[y * buffer.width + x];
      for (let copy = 0; copy < scale; copy++) words[to++] = word >>> 31 ? word | 0xff000000 : 0;
    }
    for (let copy = 1; copy < scale; copy++) words.copyWithin(row + copy * stride, row, row + stride);
  }
  return words;
}
