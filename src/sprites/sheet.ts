import type { Box, Point } from '../math/box.ts';
import type { Frame } from './frame.ts';

/** The order in which a clip plays its frames. Ping-pong goes there and back without repeating either end. */
export type Direction = 'forward' | 'reverse' | 'pingpong' | 'pingpong-reverse';

/** A named animation. */
export interface Clip {
  /** Positions in the sheet's `frames`. */
  readonly frames: readonly number[];
  /** The order in which they play. */
  readonly direction: Direction;
  /** How many passes it plays; there and back is two. `Infinity` loops. */
  readonly repeat: number;
}

/** A rectangle that the artist marked, such as a hit box, from one frame until the next key. */
export interface SliceKey extends Readonly<Box> {
  /** The first frame that it holds for. */
  readonly frame: number;
  /** The middle of a nine-slice, in pixels from the rectangle's top left. */
  readonly center?: Readonly<Box>;
  /** In pixels from the rectangle's top left. */
  readonly pivot?: Readonly<Point>;
}

/** The frames of a sprite, and the clips that play them. */
export class Sheet {
  /** In the file's order. */
  readonly frames: readonly Frame[];
  /** By name. */
  readonly clips: ReadonlyMap<string, Clip>;
  /** By name. */
  readonly slices: ReadonlyMap<string, readonly SliceKey[]>;

  /** @internal */
  constructor(frames: readonly Frame[], clips: Sheet['clips'] = new Map(), slices: Sheet['slices'] = new Map()) {
    this.frames = frames;
    this.clips = clips;
    this.slices = slices;
  }
}
