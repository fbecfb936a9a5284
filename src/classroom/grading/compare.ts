import { type Case, startingPixels, TRANSPARENT } from './cases.ts';
import type { Attempt } from './exercise.ts';
import type { GridFrame, Outcome } from './grade.ts';

const ROUNDING_NOISE = 1e-9;

function isSameColor(first: number, second: number, tolerance: number): boolean {
  if (first === second) return true;
  const apart = (shift: number) => Math.abs(((first >>> shift) & 255) - ((second >>> shift) & 255));
  // A transparent pixel has no colour to compare.
  const isClear = first >>> 24 === 255 || second >>> 24 === 255;
  return apart(24) <= tolerance && (isClear || Math.max(apart(16), apart(8), apart(0)) <= tolerance);
}

function isSameValue(expected: unknown, yours: unknown, tolerance: number): boolean {
  if (Object.is(expected, yours)) return true;
  if (typeof expected === 'number' && typeof yours === 'number') {
    return (
      Number.isFinite(expected) &&
      Math.abs(expected - yours) <= tolerance + ROUNDING_NOISE * Math.max(1, Math.abs(expected))
    );
  }
  if (typeof expected !== 'object' || typeof yours !== 'object' || !expected || !yours) return false;
  const entries = Object.entries(expected);
  if (Array.isArray(expected) !== Array.isArray(yours) || entries.length !== Object.keys(yours).length) return false;
  return entries.every(([key, item]) => isSameValue(item, (yours as Record<string, unknown>)[key], tolerance));
}

const isSameSize = (first?: GridFrame, second?: GridFrame): boolean =>
  first?.width === second?.width && first?.height === second?.height;

/** The `[x, y]` where two frames differ. A pixel that only one of them has differs. */
function differences(
  expected: GridFrame | undefined,
  yours: GridFrame | undefined,
  tolerance: number,
): [number, number][] {
  const at = (frame: GridFrame | undefined, x: number, y: number) =>
    frame && x < frame.width && y < frame.height ? frame.pixels[y * frame.width + x] : undefined;
  const width = Math.max(expected?.width ?? 0, yours?.width ?? 0);
  const height = Math.max(expected?.height ?? 0, yours?.height ?? 0);
  const found: [number, number][] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const first = at(expected, x, y);
      const second = at(yours, x, y);
      if (first === second) continue;
      if (first === undefined || second === undefined || !isSameColor(first, second, tolerance)) found.push([x, y]);
    }
  }
  return found;
}

/** @internal For each frame of the longer outcome, the `[x, y]` that differ. */
export function differencesByFrame(expected: Outcome, yours: Outcome, tolerance: number): [number, number][][] {
  const length = Math.max(expected.frames.length, yours.frames.length);
  return Array.from({ length }, (_, index) => differences(expected.frames[index], yours.frames[index], tolerance));
}

/** @internal The right outcome that differs from an answer's in the fewest pixels; the first of them at a tie. */
export function nearest(right: Outcome[], yours: Outcome, tolerance: number): Outcome {
  const distances = right.map((outcome) => differencesByFrame(outcome, yours, tolerance).flat().length);
  return right[distances.indexOf(Math.min(...distances))];
}

/** The index of the first frame that differs, or -1. */
function firstWrongFrame(expected: Outcome, yours: Outcome, tolerance: number): number {
  const longer = expected.frames.length > yours.frames.length ? expected.frames : yours.frames;
  return longer.findIndex((_, frame) => {
    const [first, second] = [expected.frames[frame], yours.frames[frame]];
    return (
      !isSameSize(first, second) ||
      first.pixels.some((pixel, index) => !isSameColor(pixel, second.pixels[index], tolerance))
    );
  });
}

/** @internal Compares the frames where the model gave any, and otherwise the values. */
export function matches(expected: Outcome, yours: Outcome, tolerance: number): boolean {
  if (expected.frames.length + yours.frames.length > 0) return firstWrongFrame(expected, yours, tolerance) < 0;
  return isSameValue(expected.value, yours.value, tolerance);
}

/** @internal Sorts out how an answer's first wrong frame differs. */
export function attemptAt(
  { input, grid }: Case,
  expected: Outcome,
  yours: Outcome,
  tolerance: number,
): Attempt<object> {
  const frame = firstWrongFrame(expected, yours, tolerance);
  const attempt: Attempt<object> = {
    input,
    expected,
    yours,
    frame: Math.max(0, frame),
    missing: [],
    extra: [],
    miscolored: [],
  };
  const [wanted, got] = [expected.frames[frame], yours.frames[frame]];
  if (!wanted || !isSameSize(wanted, got)) return attempt;
  const start = grid ? startingPixels(grid) : [];
  for (const [x, y] of differences(wanted, got, tolerance)) {
    const index = y * wanted.width + x;
    const before = start[index] ?? TRANSPARENT;
    if (got.pixels[index] === before) attempt.missing.push([x, y]);
    else if (wanted.pixels[index] === before) attempt.extra.push([x, y]);
    else attempt.miscolored.push([x, y]);
  }
  return attempt;
}
