import * as hidden from '../../basics/hidden.ts';
import { clamp } from '../../basics/scalar.ts';
import { BLENDERS } from '../../pixels/blend-modes.ts';
import { washWord } from '../../pixels/plain/wash.ts';
import { colorOf } from '../../pixels/word.ts';
import type { Stage } from '../../stage/stage.ts';
import { findChanges, nested, type WordChange } from './changes.ts';
import { Describer, type SourceFinder } from './describe.ts';
import { stackHere } from './origins.ts';
import type { PixelChange, PixelQuestion, PixelReport } from './report.ts';
import type { TracedCall } from './traced-screen.ts';
import { walkFrame } from './walk.ts';

function colorsOf({ call: { blender, wash, kind }, before, after, paint, count }: WordChange) {
  const blend = Object.entries(BLENDERS).find(([, each]) => each === blender)?.[0] ?? (blender ? 'mix' : 'normal');
  const colors: Pick<PixelChange, 'before' | 'after' | 'blend' | 'paint' | 'hazed' | 'count'> = {
    before: colorOf(before),
    after: colorOf(after),
    // A layer's picture is copied onto its own empty sheet, which is no blend of the user's.
    blend: kind !== 'call' && blend === 'replace' ? 'normal' : blend,
    count,
  };
  if (paint === undefined) return colors;
  return { ...colors, paint: colorOf(paint), hazed: colorOf(wash ? washWord(paint, wash) : paint) };
}

/** Says who drew a pixel of the stage's present frame, and shows that frame part of the way through. */
export function tracePixel(stage: Stage, question: PixelQuestion, finder: SourceFinder): PixelReport {
  const { width, height } = stage;
  const x = clamp(Math.floor(question.x ?? width / 2), 0, width - 1);
  const y = clamp(Math.floor(question.y ?? height / 2), 0, height - 1);
  const { changes, calls, frame } = findChanges(stage, x, y);
  const screen = stage[hidden.renderer].screen[hidden.buffer];
  const lines = nested(changes, screen);
  const upTo = clamp(Math.floor(question.upTo ?? calls), 1, calls);

  // Stacks are slow to take, so a last walk takes only those that are shown.
  const stacks = new Map<number, Error | undefined>([[upTo, undefined]]);
  for (const [{ call }] of lines) stacks.set(call.number, undefined);
  const seen: { call?: TracedCall; pixels?: Uint32Array<ArrayBuffer> } = {};
  const again = walkFrame(stage, {
    open(call) {
      if (stacks.has(call.number)) stacks.set(call.number, stackHere());
      if (call.number <= upTo) seen.call = call;
      else seen.pixels ??= seen.call?.buffer.words.slice();
    },
  });

  const describer = new Describer(finder);
  const shown = seen.call as TracedCall;
  // A write that nobody announced has the number of the call before it, but not its stack.
  const stackOf = (call: TracedCall) => (call.isUnannounced ? undefined : stacks.get(call.number));
  return {
    x,
    y,
    width,
    height,
    history: lines.map(([change, depth]) => ({
      ...describer.describe(change.call, stackOf(change.call)),
      ...colorsOf(change),
      depth,
    })),
    calls,
    shown: describer.describe(shown, stackOf(shown)),
    isOnSheet: shown.buffer !== screen,
    pixels: (seen.pixels ?? again).buffer,
    repeats: again.every((word, at) => word === frame[at]),
  };
}
