// Finds what each call did to one pixel. A first walk reads the pixel before and after each call near it. That cannot
// tell a call that missed it from one that wrote the same colour. So a second walk empties the pixel before each of
// those calls, and draws with no haze: what is left there is the colour that the call brought.
import { wrap } from '../../basics/scalar.ts';
import { BLENDERS } from '../../pixels/blend-modes.ts';
import type { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import type { Stage } from '../../stage/stage.ts';
import { MAX_HISTORY } from './report.ts';
import type { PicturePlacing, TracedCall } from './traced-screen.ts';
import { walkFrame } from './walk.ts';

/** Its colours are words. */
export interface WordChange {
  call: TracedCall;
  before: number;
  after: number;
  paint?: number;
  isTouched?: boolean;
  count?: number;
}

/** Transparent, and unlike any pixel that a call would write. */
const EMPTY = 0x00010203;
const WHITE = 0xffffffff;

/** The pixel of a layer's picture that lies at a point of the screen. */
function pictureAt([source, { across, down }, repeat]: PicturePlacing, x: number, y: number): number {
  if (!source) return 0;
  let [column, row] = [across.toWindow(x) - across.origin, down.toWindow(y) - down.origin];
  if (repeat === 'x' || repeat === 'both') column = wrap(column, source.width);
  if (repeat === 'y' || repeat === 'both') row = wrap(row, source.height);
  return source.contains(column, row) ? source.words[row * source.width + column] : 0;
}

/** Every call that came near the pixel, in the order made, with the finished frame. */
export function findChanges(stage: Stage, x: number, y: number) {
  const at = y * stage.width + x;
  const changes: WordChange[] = [];
  const known = new Map<PixelBuffer, number>();
  let [calls, nearCall] = [0, 0];
  const note = (call: TracedCall, isNear: boolean): void => {
    const [before, after] = [known.get(call.buffer) ?? 0, call.buffer.words[at]];
    if (!isNear && before === after) return;
    known.set(call.buffer, after);
    changes.push({ call, before, after, paint: call.placing && pictureAt(call.placing, x, y) });
  };
  const frame = walkFrame(stage, {
    open(call) {
      calls = call.number;
    },
    write(call, left, top, right, bottom) {
      if (x >= left && x < right && y >= top && y < bottom) nearCall = call.number;
    },
    close: (call) => note(call, nearCall === call.number),
    between: (call) => note(call, false),
  });
  findPaints(stage, at, changes);
  return { changes: onlyTouches(changes), calls, frame };
}

function findPaints(stage: Stage, at: number, changes: WordChange[]): void {
  const drawn = new Map<number, WordChange>();
  for (const change of changes) {
    const { kind, number, isUnannounced } = change.call;
    if ((kind === 'call' || kind === 'direct') && !isUnannounced) drawn.set(number, change);
  }
  if (drawn.size === 0) return;
  // Shade and erasing leave no mark on an empty pixel.
  const groundOf = ({ blender }: TracedCall): number =>
    blender === BLENDERS.multiply || blender === BLENDERS.erase ? WHITE : EMPTY;
  const changeOf = ({ number, kind, name }: TracedCall): WordChange | undefined => {
    const change = drawn.get(number);
    return change?.call.kind === kind && change.call.name === name ? change : undefined;
  };
  walkFrame(stage, {
    isUnwashed: true,
    open(call) {
      const change = changeOf(call);
      if (change) call.buffer.words[at] = groundOf(change.call);
    },
    close(call) {
      const change = changeOf(call);
      if (!change) return;
      const { blender } = change.call;
      const left = call.buffer.words[at];
      call.buffer.words[at] = change.after;
      change.isTouched = left !== groundOf(change.call) && (left >>> 24 > 0 || blender !== BLENDERS.normal);
      if (change.isTouched && blender) change.paint = blender === BLENDERS.erase ? (~left & 0xff000000) >>> 0 : left;
    },
  });
}

function onlyTouches(changes: WordChange[]): WordChange[] {
  const lastOn = new Map<PixelBuffer, number>();
  return changes.filter(({ call, before, after, paint = 0, isTouched }) => {
    const last = lastOn.get(call.buffer);
    const fadesChild = call.kind === 'opacity' && (last ?? 0) > (call.drawer?.after ?? 0);
    const touches = before !== after || isTouched || paint >>> 24 > 0 || fadesChild || call.kind === 'background';
    if (touches) lastOn.set(call.buffer, call.number);
    return touches;
  });
}

/** The changes to a screen, each after those of the sheet that it shows. The middle of a long list becomes one line. */
export function nested(all: WordChange[], screen: PixelBuffer, room = MAX_HISTORY, depth = 0): [WordChange, number][] {
  const own = all.filter(({ call }) => call.buffer === screen);
  const most = Math.max(room >> 1, 3);
  if (own.length > most) {
    const skipped = own.splice(1, own.length - most + 1);
    const { call, after } = skipped[skipped.length - 1];
    const standIn: TracedCall = { ...call, kind: 'skipped', shows: undefined };
    own.splice(1, 0, { call: standIn, before: skipped[0].before, after, count: skipped.length });
  }
  const share = Math.floor((room - own.length) / own.filter(({ call }) => call.shows).length);
  return own.flatMap((change): [WordChange, number][] => {
    const { shows } = change.call;
    return [...(shows && share >= 3 ? nested(all, shows, share, depth + 1) : []), [change, depth]];
  });
}
