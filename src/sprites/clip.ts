import { checkBoolean, inRange, knownOptions, oneOf, refuse, suggestion, wholeInRange } from '../checks/values.ts';

/** The order in which a clip plays its frames. Ping-pong goes there and back without repeating either end. */
export type Direction = 'forward' | 'reverse' | 'pingpong' | 'pingpong-reverse';

/** A named animation. */
export interface Clip {
  /** Positions in the sheet's `frames`. */
  readonly frames: readonly number[];
  /** The order in which they play. */
  readonly direction: Direction;
  /** How many times it goes through its frames. Going there and back counts as two. `Infinity` never ends. */
  readonly repeat: number;
  /** How long each frame shows, in seconds. Without it, each has its own duration. */
  readonly duration?: number;
}

/** How a clip plays. */
export interface PlayOptions {
  /** The order of its frames. By default, the clip's own, which is `'forward'` unless the file says otherwise. */
  direction?: Direction;
  /** `false` plays it once (there and back, for a ping-pong) and stays on the last frame. `true` never ends. */
  loop?: boolean;
  /** How many times it goes through its frames. Going there and back counts as two. Use this or `loop`, not both. */
  repeat?: number;
}

/** A clip of your own: give `frames`, or `from` and `to`. It loops unless you say otherwise. */
export interface ClipOptions extends PlayOptions {
  /** Its frames, by position in the sheet or by name. */
  frames?: readonly (number | string)[];
  /** The position of its first frame. By default, 0. */
  from?: number;
  /** The position of its last frame, which is included. By default, the sheet's last. */
  to?: number;
  /** How long each frame shows, in seconds. By default, each keeps its own duration. */
  duration?: number;
}

/** In the order of Aseprite's codes. */
export const DIRECTIONS: readonly Direction[] = ['forward', 'reverse', 'pingpong', 'pingpong-reverse'];
export const PLAY_OPTIONS = ['direction', 'loop', 'repeat'];
const CLIP_OPTIONS = ['frames', 'from', 'to', 'duration', 'direction', 'loop', 'repeat'];
/** In seconds. A frame that took no time would never let a loop end. */
export const SHORTEST_DURATION = 0.001;

export const checkDuration = (call: string, seconds: number): number =>
  inRange(call, 'duration, in seconds,', seconds, SHORTEST_DURATION, 3600);

/** The positions from `from` to `to`, both included, upwards or downwards. */
export function span(from: number, to: number): number[] {
  return Array.from({ length: Math.abs(to - from) + 1 }, (_, step) => (to < from ? from - step : from + step));
}

export function directionOf(call: string, { direction }: PlayOptions, usual: Direction): Direction {
  return direction === undefined ? usual : oneOf(call, 'direction', direction, DIRECTIONS);
}

export function repeatOf(call: string, { loop, repeat }: PlayOptions, direction: Direction, usual: number): number {
  if (loop === undefined) {
    if (repeat === undefined) return usual;
    return repeat === Infinity ? repeat : wholeInRange(call, 'repeat', repeat, 1, 65535);
  }
  checkBoolean(call, 'loop', loop);
  if (repeat !== undefined) throw new TypeError(`${call}: give loop or repeat, not both.`);
  if (loop) return Infinity;
  return direction.startsWith('pingpong') ? 2 : 1;
}

/** Checks a user's clip against a sheet of `count` frames, which `locate` finds by name or position. */
export function makeClip(
  call: string,
  options: ClipOptions,
  count: number,
  locate: (frame: number | string) => number,
): Clip {
  knownOptions(call, options, CLIP_OPTIONS);
  const { frames, from, to, duration } = options;
  if (frames !== undefined) {
    if (!Array.isArray(frames) || frames.length === 0) refuse(call, 'frames', 'an array of at least one frame', frames);
    if (from !== undefined || to !== undefined) throw new TypeError(`${call}: give frames, or from and to, not both.`);
  }
  const end = (name: string, value: number): number => wholeInRange(call, name, value, 0, count - 1);
  const direction = directionOf(call, options, 'forward');
  return {
    frames: frames ? Array.from(frames, locate) : span(end('from', from ?? 0), end('to', to ?? count - 1)),
    direction,
    repeat: repeatOf(call, options, direction, Infinity),
    ...(duration === undefined ? {} : { duration: checkDuration(call, duration) }),
  };
}

/** Throws the error for a name that a sheet does not have, with the likely typo or else the names that it has. */
export function refuseName(call: string, kind: string, name: string, known: Iterable<string>): never {
  if (typeof name !== 'string') refuse(call, `the ${kind}`, 'a name', name);
  const names = [...known].filter(Boolean);
  const listed = names
    .slice(0, 12)
    .map((other) => `'${other}'`)
    .join(', ');
  const all = listed ? ` It has ${listed}${names.length > 12 ? '…' : '.'}` : ` It has no named ${kind}s.`;
  throw new RangeError(`${call}: the sheet has no ${kind} '${name}'.${suggestion(name, names) || all}`);
}
