import type { Box, Point } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import { Listeners } from '../basics/listeners.ts';
import {
  atLeastZero,
  checkFunction,
  finite,
  knownOptions,
  notNegative,
  refuse,
  wholeInRange,
} from '../checks/values.ts';
import { BLIT_OPTIONS } from '../surface/blit.ts';
import { Picture } from '../surface/picture.ts';
import type { Surface } from '../surface/surface.ts';
import { type Clip, directionOf, PLAY_OPTIONS, type PlayOptions, refuseName, repeatOf, span } from './clip.ts';
import { drawFrame } from './draw-frame.ts';
import { followBody } from './follow-body.ts';
import type { Frame } from './frame.ts';
import { type Look, SpriteLook } from './look.ts';
import { Playhead } from './playhead.ts';
import { Sheet } from './sheet.ts';

/** How a sprite starts: any of its settings, any of those of its look, and the `clip` that it plays. */
export type SpriteOptions = Partial<
  Pick<
    Sprite,
    'x' | 'y' | 'anchor' | 'flipX' | 'flipY' | 'scale' | 'rotation' | 'opacity' | 'speed' | 'paused' | 'clip'
  >
> &
  Partial<Omit<Look, 'width' | 'height' | 'bounds' | 'flashFor'>> & {
    /** A body or another box that it stays on, as with `followBody`. */
    body?: Box;
    /** A number for `orderBy('z')`: a sprite with a higher one is drawn in front. */
    z?: number;
  };

interface Signal {
  readonly clip: string | undefined;
  readonly position: number;
  readonly listener: (clip: string | undefined) => void;
}

/** The options that are fields of the sprite. Most of the others go to its look. */
const FIELDS = ['x', 'y', 'z', 'anchor', 'flipX', 'flipY', 'scale', 'rotation', 'opacity', 'speed', 'paused'];
const OPTIONS = [...new Set([...FIELDS, 'clip', 'body', 'visible', ...BLIT_OPTIONS])];
const DEFAULTS: PlayOptions = {};
/** The position that stands for a clip's end in a signal. */
const END = -1;
/** Six sixtieths add up to a hair less than 0.1, and must still end a frame of that length. */
const HAIR = 1e-9;
/** Listeners may start clips whose first frames' listeners start others. Past this many, time moves on first. */
const LONGEST_CHAIN = 16;
/** The most frames that one update goes through one by one. */
const LONGEST_STEP = 1_000_000;

/** The clip of all a sheet's frames, which its sprites share. */
const wholeClips = /* @__PURE__ */ new WeakMap<Sheet, Clip>();

/** The sheet that was made from each plain picture, which its sprites share until the picture changes. */
const pictureSheets = /* @__PURE__ */ new WeakMap<Picture, { sheet: Sheet; version: number }>();

// Not a field of the class, so that a subclass may have its own `z`, as a field or as a getter, with no `override`.
export interface Sprite extends Partial<Record<'z', number>> {}

/**
 * An entity that plays a sheet's clips, or shows one picture. Add it to a stage, extend it, or call its `update` and
 * `draw` yourself. `lookOf` gives its tint, its flash, its size and its bounds, and can hide it.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the merged field is optional.
export class Sprite {
  /** Where its frames and clips come from. */
  readonly sheet: Sheet;
  /** Where its anchor is in the world, or its left edge if it has none, in pixels. */
  x = 0;
  /** Where its anchor is in the world, or its top edge if it has none, in pixels. */
  y = 0;
  /** The point that lies at (x, y): `{ x: 0.5, y: 1 }` is its feet. By default, the frame's pivot if the file gives one. */
  anchor: Point | undefined = undefined;
  /** Mirrors it left to right. */
  flipX = false;
  /** Mirrors it top to bottom. */
  flipY = false;
  /** How many times larger it is: one number, or `{ x, y }`. */
  scale: number | Point = 1;
  /** In radians, clockwise. */
  rotation = 0;
  /** From 0 (invisible) to 1. */
  opacity = 1;
  /** How fast it plays: 2 is twice as fast, and 0 is still. To go backwards, give `play` a direction. */
  speed = 1;
  /** While true, its clip stays where it is. */
  paused = false;
  /** @internal Made when first needed, since most sprites have none. */
  [hidden.look]: SpriteLook | undefined = undefined;
  #clip: string | undefined;
  #playhead!: Playhead;
  /** Made when first needed, since most sprites have none. */
  #signals: Listeners<Signal> | undefined;

  /**
   * Makes a sprite that plays `options.clip`. Without that option, it plays the sheet's first clip. If the sheet has no
   * clips, it plays all the frames in a loop. A plain picture is copied, and becomes a sheet of one frame.
   * @example
   * const bird = stage.add(new Sprite(sheet, { x: 40, y: 60, clip: 'fly' }));
   */
  constructor(source: Sheet | Picture, options: SpriteOptions = {}) {
    const sheet = source instanceof Picture ? sheetOf(source) : source;
    if (!(sheet instanceof Sheet)) {
      refuse(
        'new Sprite',
        'sheet',
        'a sheet or a picture',
        sheet,
        ' Make one with loadSheet, Sheet.fromGrid or Sheet.fromPictures.',
      );
    }
    knownOptions('new Sprite', options, OPTIONS);
    this.sheet = sheet;
    const { clip = sheet.clips.keys().next().value, body, ...settings } = options;
    for (const [name, value] of Object.entries(settings)) {
      if (value !== undefined) Object.assign(FIELDS.includes(name) ? this : lookOf(this), { [name]: value });
    }
    for (const name of ['x', 'y', 'rotation', 'opacity'] as const) finite('new Sprite', name, this[name]);
    finite('new Sprite', 'z', options.z ?? 0);
    notNegative('new Sprite', 'speed', this.speed);
    this.#play('new Sprite', clip, DEFAULTS);
    if (body !== undefined) followBody(this, body);
  }

  /** The name of the clip that it plays, if that has one. */
  get clip(): string | undefined {
    return this.#clip;
  }

  /** The frame that shows now. */
  get frame(): Frame {
    return this.sheet.frames[this.frameIndex];
  }

  /** The position of that frame in the sheet's `frames`. */
  get frameIndex(): number {
    return this.#playhead.clip.frames[this.#playhead.position];
  }

  /** Whether a clip that does not loop has played to its end. */
  get finished(): boolean {
    return this.#playhead.finished;
  }

  /**
   * Plays a clip. Without a name, it plays all the frames. If that clip is already playing, or has just finished,
   * nothing changes, so you can call this at every step. Returns the sprite.
   * @example
   * hero.play(input.held('right') ? 'walk' : 'idle');
   */
  play(clip?: string, options: PlayOptions = DEFAULTS): this {
    if (options !== DEFAULTS) knownOptions('play', options, PLAY_OPTIONS);
    this.#play('play', clip, options);
    return this;
  }

  /** Plays the present clip again from its start. Returns the sprite. */
  restart(): this {
    const { clip, direction, repeat } = this.#playhead;
    this.#playhead = new Playhead(this.sheet.frames, clip, direction, repeat);
    return this;
  }

  /** Shows one frame, by its position in the sheet or its name, until the next `play`. Returns the sprite. */
  show(frame: number | string): this {
    const still: Clip = { frames: [this.sheet[hidden.locate]('show', frame)], direction: 'forward', repeat: Infinity };
    this.#playhead = new Playhead(this.sheet.frames, still, still.direction, still.repeat);
    this.#clip = undefined;
    return this;
  }

  /**
   * Calls `listener` with the clip's name when a clip that does not loop ends. Returns a function that cancels this.
   */
  onEnd(listener: (clip: string | undefined) => void): () => void {
    checkFunction('onEnd', 'listener', listener);
    return this.#listen({ clip: undefined, position: END, listener });
  }

  /**
   * Calls `listener` each time that `clip` reaches a frame. The first frame of the clip is 0. Returns a function that
   * cancels this.
   */
  onFrame(clip: string, frame: number, listener: () => void): () => void {
    wholeInRange('onFrame', 'frame', frame, 0, this.#named('onFrame', clip).frames.length - 1);
    checkFunction('onFrame', 'listener', listener);
    return this.#listen({ clip, position: frame, listener });
  }

  /** Moves its clip on by `dt` seconds. On the way, it calls the listeners of `onFrame` and `onEnd`, in order. */
  update(dt: number): void {
    let time = notNegative('Sprite.update', 'dt', dt) * atLeastZero('Sprite.update', 'speed', this.speed);
    this[hidden.look]?.update(dt);
    for (let count = 0; !this.paused; count++) {
      this.#announce();
      const playhead = this.#playhead;
      if (playhead.finished || this.paused) return;
      if (count === playhead.clip.frames.length && this.#loopsUnheard()) time %= playhead.period();
      const left = playhead.durationAt(playhead.position) - playhead.elapsed;
      if (time < left - HAIR) {
        playhead.elapsed += time;
        return;
      }
      if (count === LONGEST_STEP) throw new RangeError(`Sprite.update: dt × speed covers over ${LONGEST_STEP} frames.`);
      time -= left;
      playhead.advance();
      if (playhead.finished) this.#signal(END);
    }
  }

  /** Draws the frame that shows now. */
  draw(screen: Surface): void {
    drawFrame(screen, this.frame, this, this[hidden.look]);
  }

  #named(call: string, name: string): Clip {
    return this.sheet.clips.get(name) ?? refuseName(call, 'clip', name, this.sheet.clips.keys());
  }

  #play(call: string, name: string | undefined, options: PlayOptions): void {
    const clip = name === undefined ? wholeClip(this.sheet) : this.#named(call, name);
    const direction = directionOf(call, options, clip.direction);
    const repeat = repeatOf(call, options, direction, clip.repeat);
    const now: Playhead | undefined = this.#playhead;
    if (now?.clip === clip && now.direction === direction && now.repeat === repeat) return;
    this.#playhead = new Playhead(this.sheet.frames, clip, direction, repeat);
    this.#clip = name;
  }

  #listen(signal: Signal): () => void {
    this.#signals ??= new Listeners();
    return this.#signals.add(signal);
  }

  #signal(position: number): void {
    const clip = this.#clip;
    if (!this.#signals) return;
    for (const signal of this.#signals.list) {
      const wanted = signal.position === position && (position === END || signal.clip === clip);
      if (wanted && this.#signals.has(signal)) signal.listener(clip);
    }
  }

  #announce(): void {
    for (let chain = 0; this.#playhead.unannounced && chain < LONGEST_CHAIN; chain++) {
      this.#playhead.unannounced = false;
      this.#signal(this.#playhead.position);
    }
  }

  /** Whether whole turns of the clip can be skipped with nobody the wiser. */
  #loopsUnheard(): boolean {
    const heard = this.#signals?.list.some(({ clip, position }) => position !== END && clip === this.#clip);
    return this.#playhead.repeat === Infinity && !heard;
  }
}

/**
 * Returns the look of a sprite. It holds the sprite's `tint`, `flash`, `blend` and other options of `blit`, which you
 * can change. It also has `visible`, and tells the sprite's size and bounds.
 * @example
 * const ghost = stage.add(new Sprite(sheet));
 * lookOf(ghost).tint = 'skyblue';
 * lookOf(ghost).flashFor(0.1);
 */
export function lookOf(sprite: Sprite): Look {
  if (!(sprite instanceof Sprite)) refuse('lookOf', 'sprite', 'a Sprite', sprite);
  sprite[hidden.look] ??= new SpriteLook(sprite);
  return sprite[hidden.look] as Look;
}

function sheetOf(picture: Picture): Sheet {
  const { version, exposed, guard } = picture[hidden.buffer];
  const last = pictureSheets.get(picture);
  if (last?.version === version && !exposed && !guard) return last.sheet;
  const sheet = Sheet.fromPictures([picture]);
  pictureSheets.set(picture, { sheet, version });
  return sheet;
}

function wholeClip(sheet: Sheet): Clip {
  const clip = wholeClips.get(sheet) ?? {
    frames: span(0, sheet.frames.length - 1),
    direction: 'forward',
    repeat: Infinity,
  };
  wholeClips.set(sheet, clip);
  return clip;
}
