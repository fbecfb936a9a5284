import type { Box, Point } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import { checkBox, checkPoint } from '../checks/geometry.ts';
import { knownOptions, refuse, wholeInRange } from '../checks/values.ts';
import { checkPicture, type Picture } from '../surface/picture.ts';
import { type Clip, type ClipOptions, checkDuration, makeClip, refuseName } from './clip.ts';
import { cutFrame, Frame, MAX_FRAMES } from './frame.ts';
import { cutGrid, GRID_OPTIONS, type GridOptions } from './grid.ts';

/** A rectangle that the artist marked, such as a hit box. It applies from one frame until the next key starts. */
export interface SliceKey extends Readonly<Box> {
  /** The first frame that it applies to. */
  readonly frame: number;
  /** The middle of a nine-slice, in pixels from the rectangle's top left. */
  readonly center?: Readonly<Box>;
  /** In pixels from the rectangle's top left. */
  readonly pivot?: Readonly<Point>;
}

/** What you can add to any sheet as you make it. */
export interface SheetOptions {
  /** How long every frame shows, in seconds. By default what the file says, or else 0.1. */
  duration?: number;
  /** Clips of your own, by name, as `addClip` takes them. */
  clips?: Readonly<Record<string, ClipOptions | readonly (number | string)[]>>;
}

export const SHEET_OPTIONS = ['duration', 'clips'];

/** The frames of a sprite, and the clips that play them. */
export class Sheet {
  /** Its frames, in the order of the file. */
  readonly frames: readonly Frame[];
  /** Its clips, by name. */
  readonly clips: ReadonlyMap<string, Clip>;
  /** The rectangles that the artist marked, by name. `slice` finds the one that applies to a frame. */
  readonly slices: ReadonlyMap<string, readonly SliceKey[]>;
  #positions: Map<string, number> | undefined;

  /** @internal */
  constructor(frames: readonly Frame[], clips: Sheet['clips'] = new Map(), slices: Sheet['slices'] = new Map()) {
    this.frames = frames;
    this.clips = new Map(clips);
    this.slices = new Map(slices);
  }

  /**
   * Cuts a picture into frames of one size, row by row. The frames are copies.
   * @example
   * const walker = Sheet.fromGrid(picture, { frameWidth: 16, frameHeight: 16 });
   */
  static fromGrid(picture: Picture, options: GridOptions & SheetOptions): Sheet {
    const call = 'Sheet.fromGrid';
    checkPicture(call, 'picture', picture);
    knownOptions(call, options, [...GRID_OPTIONS, ...SHEET_OPTIONS]);
    return customized(call, new Sheet(cutGrid(call, picture, options)), options);
  }

  /**
   * Makes a sheet with one frame for each picture. Surfaces are copied; frames of other sheets keep their names and
   * durations.
   */
  static fromPictures(pictures: readonly Picture[], options: SheetOptions = {}): Sheet {
    const call = 'Sheet.fromPictures';
    if (!Array.isArray(pictures)) refuse(call, 'pictures', 'an array', pictures);
    wholeInRange(call, 'the number of pictures', pictures.length, 1, MAX_FRAMES);
    knownOptions(call, options, SHEET_OPTIONS);
    const frames = Array.from(pictures, (picture, index) => {
      const { [hidden.buffer]: buffer, width, height } = checkPicture(call, `pictures[${index}]`, picture);
      return picture instanceof Frame ? picture : cutFrame(buffer, 0, 0, width, height);
    });
    return customized(call, new Sheet(frames), options);
  }

  /** The frame with this name. The `.png` that packers keep in names may be left out. */
  frame(name: string): Frame {
    return this.frames[this[hidden.locate]('frame', name)];
  }

  /**
   * Returns the slice with this name, as it is on the frame at position `frame`. Returns `undefined` if that frame does
   * not have it.
   */
  slice(name: string, frame = 0): SliceKey | undefined {
    const keys = this.slices.get(name) ?? refuseName('slice', 'slice', name, this.slices.keys());
    wholeInRange('slice', 'frame', frame, 0, this.frames.length - 1);
    let found: SliceKey | undefined;
    for (const key of keys) if (key.frame <= frame) found = key;
    return found && found.width > 0 && found.height > 0 ? found : undefined;
  }

  /**
   * Adds a clip, or replaces the clip that has this name. Give a list of frames (positions or names), or options.
   * Returns the sheet.
   * @example
   * sheet.addClip('walk', { from: 0, to: 3, duration: 0.1 });
   */
  addClip(name: string, clip: ClipOptions | readonly (number | string)[]): this {
    if (typeof name !== 'string') refuse('addClip', 'name', 'a string', name);
    const call = `addClip('${name}')`;
    const options = Array.isArray(clip) ? { frames: clip } : (clip as ClipOptions);
    const made = makeClip(call, options, this.frames.length, (frame) => this[hidden.locate](call, frame));
    (this.clips as Map<string, Clip>).set(name, made);
    return this;
  }

  /**
   * Adds a slice, or replaces the slice that has this name. Give one place for each frame: a rectangle, a pixel
   * `{ x, y }`, or `undefined` if that frame does not have it. The last place also applies to the frames after it.
   * Returns the sheet.
   * @example
   * sheet.addSlice('hand', [{ x: 12, y: 9 }, { x: 13, y: 8 }]);
   */
  addSlice(name: string, places: readonly (Box | Point | undefined)[]): this {
    if (typeof name !== 'string') refuse('addSlice', 'name', 'a string', name);
    const call = `addSlice('${name}')`;
    if (!Array.isArray(places)) refuse(call, 'places', 'an array', places);
    wholeInRange(call, 'the number of places', places.length, 1, this.frames.length);
    const keys = Array.from(places, (place = { x: 0, y: 0, width: 0, height: 0 }, frame): SliceKey => {
      checkPoint(call, `places[${frame}]`, place);
      const { x, y, width = 1, height = 1 } = place;
      checkBox(call, `places[${frame}]`, { x, y, width, height });
      return { frame, x, y, width, height };
    });
    (this.slices as Map<string, readonly SliceKey[]>).set(name, keys);
    return this;
  }

  /** @internal The position of a frame that a user gave by position or by name. */
  [hidden.locate](call: string, frame: number | string): number {
    if (typeof frame !== 'string') return wholeInRange(call, 'a frame', frame, 0, this.frames.length - 1);
    // Later entries win, so a whole name beats a shortened one.
    this.#positions ??= new Map([
      ...this.frames.map(({ name }, index) => [withoutExtension(name), index] as const),
      ...this.frames.map(({ name }, index) => [name, index] as const),
    ]);
    return (
      this.#positions.get(frame) ??
      refuseName(
        call,
        'frame',
        frame,
        this.frames.map(({ name }) => withoutExtension(name)),
      )
    );
  }
}

export const withoutExtension = (name: string): string =>
  name.replace(/\.(png|gif|jpe?g|bmp|p[bgpn]m|webp|tga|psd|svg|ase|aseprite)$/i, '');

/** The sheet with a user's duration and clips. */
export function customized(call: string, sheet: Sheet, { duration, clips = {} }: SheetOptions): Sheet {
  if (duration !== undefined) {
    checkDuration(call, duration);
    const frames = sheet.frames.map((frame) => new Frame(frame[hidden.buffer], { ...frame, duration }));
    sheet = new Sheet(frames, sheet.clips, sheet.slices);
  }
  if (typeof clips !== 'object' || clips === null || Array.isArray(clips)) {
    refuse(call, 'clips', 'an object such as { walk: [0, 1, 2] }', clips);
  }
  for (const [name, clip] of Object.entries(clips)) sheet.addClip(name, clip);
  return sheet;
}
