// Each kernel runs as SIMD when all its pixels are in the arena, and as its plain twin otherwise.
// Positions and strides count pixels; a negative stride walks upward. Sizes are at least 1.

import { type Allocation, allocate } from './memory.ts';
import * as plainBlend from './plain/blend.ts';
import * as plainCopy from './plain/copy.ts';
import * as plainFill from './plain/fill.ts';
import * as plainInspect from './plain/inspect.ts';
import * as plainSample from './plain/sample.ts';
import * as plainWash from './plain/wash.ts';
import * as simd from './simd.ts';
import type { Wash } from './wash.ts';

/** A place in an allocation, from which rows follow `stride` pixels apart. Reused, so that drawing allocates nothing. */
export class Cursor implements plainCopy.Rows {
  words: Uint32Array = new Uint32Array(0);
  at = 0;
  stride = 0;
  /** Of the pixel at `at`, or 0 on the heap. */
  address = 0;

  point(allocation: Allocation, at: number, stride: number): this {
    this.words = allocation.words;
    this.at = at;
    this.stride = stride;
    this.address = allocation.address && allocation.address + at * 4;
    return this;
  }
}

export function fill(
  target: Allocation,
  at: number,
  stride: number,
  width: number,
  height: number,
  word: number,
): void {
  if (target.address) simd.fill(target.address + at * 4, stride * 4, width, height, word | 0);
  else plainFill.fill(target.words, at, stride, width, height, word);
}

/** How Bresenham's loop goes on: `error` grows by `rise` at each of `count` pixels, and overflows at `threshold`. */
interface Slope {
  count: number;
  error: number;
  rise: number;
  threshold: number;
}

export function line(target: Allocation, at: number, along: number, across: number, slope: Slope, word: number): void {
  const { count, error, rise, threshold } = slope;
  if (target.address)
    simd.line(target.address + at * 4, along * 4, across * 4, count, error, rise, threshold, word | 0);
  else plainFill.line(target.words, at, along, across, count, error, rise, threshold, word);
}

/** The runs are placed from the pixel `at`. */
export function paintRuns(
  target: Allocation,
  stride: number,
  runs: Allocation,
  count: number,
  word: number,
  at = 0,
): void {
  if (target.address && runs.address)
    simd.paintRuns(target.address + at * 4, stride * 4, runs.address, count, word | 0);
  else plainBlend.paintRuns(target.words, stride, runs.words, count, word, at);
}

export function alphaRange(source: Allocation, at: number, stride: number, width: number, height: number): number {
  if (source.address) return simd.alphaRange(source.address + at * 4, stride * 4, width, height);
  return plainInspect.alphaRange(source.words, at, stride, width, height);
}

export function copy(to: Cursor, from: Cursor, width: number, height: number): void {
  if (to.address && from.address) simd.copy(to.address, to.stride * 4, from.address, from.stride * 4, width, height);
  else plainCopy.copy(to, from, width, height);
}

export function copyRuns(to: Cursor, from: Cursor, runs: Allocation, count: number): void {
  if (to.address && from.address && runs.address) {
    simd.copyRuns(to.address, to.stride * 4, from.address, from.stride * 4, runs.address, count);
  } else plainCopy.copyRuns(to, from, runs.words, count);
}

export function mirror(to: Cursor, from: Cursor, width: number, height: number): void {
  if (to.address && from.address) simd.mirror(to.address, to.stride * 4, from.address, from.stride * 4, width, height);
  else plainCopy.mirror(to, from, width, height);
}

export function blend(to: Cursor, from: Cursor, width: number, height: number, opacity: number): void {
  if (to.address && from.address) {
    simd.blend(to.address, to.stride * 4, from.address, from.stride * 4, width, height, opacity);
  } else plainBlend.blend(to, from, width, height, opacity);
}

/** `blend` at full opacity, which is also its twin. `weights` were made from the whole of the source's allocation. */
export function blendWeighted(to: Cursor, from: Cursor, width: number, height: number, weights: Allocation): void {
  if (to.address && from.address && weights.address) {
    const redBlues = weights.address + from.at * 4 - from.address;
    const greenRests = redBlues + from.words.length * 4;
    simd.blendWeighted(to.address, to.stride * 4, from.address, from.stride * 4, width, height, redBlues, greenRests);
  } else blend(to, from, width, height, 255);
}

/** Adds or multiplies if SIMD can, and says whether it did. Its twins are the blenders' own `combine` functions. */
export function light(
  to: Cursor,
  from: Cursor,
  width: number,
  height: number,
  opacity: number,
  adds: boolean,
): boolean {
  if (!(to.address && from.address)) return false;
  if (adds && simd.alphaRange(to.address, to.stride * 4, width, height) !== plainInspect.OPAQUE) return false;
  simd.light(to.address, to.stride * 4, from.address, from.stride * 4, width, height, opacity, adds ? 1 : 0);
  return true;
}

export function sample(to: Cursor, width: number, height: number, from: Cursor, mapping: plainSample.Mapping): void {
  if (to.address && from.address) {
    const { width: columns, height: rows, u, v, uPerColumn: a, vPerColumn: b, uPerRow: c, vPerRow: d } = mapping;
    simd.sample(
      to.address,
      to.stride * 4,
      width,
      height,
      from.address,
      from.stride * 4,
      columns,
      rows,
      u,
      v,
      a,
      b,
      c,
      d,
    );
  } else plainSample.sample(to, width, height, from, mapping);
}

let settings: Allocation | undefined;
let settingsHeld: Wash | undefined;

export function wash(to: Cursor, from: Cursor, width: number, height: number, how: Wash): void {
  settings ??= allocate(7, 'reserved');
  if (!(to.address && settings.address)) {
    plainWash.wash(to, from, width, height, how);
    return;
  }
  if (!from.address) {
    copy(to, from, width, height);
    from = to;
  }
  if (settingsHeld !== how) {
    settings.words.set([
      how.tint,
      how.amount,
      how.value,
      how.saturation,
      how.redDeficit,
      how.greenDeficit,
      how.blueDeficit,
    ]);
    settingsHeld = how;
  }
  simd.wash(to.address, to.stride * 4, from.address, from.stride * 4, width, height, settings.address);
}
