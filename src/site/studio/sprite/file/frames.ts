// Edits of the list of frames. Clips and slices stay with the frames that they had.

import type { SliceKey } from 'calque';
import { replaced, type SpriteClip, type SpriteDocument, type SpriteFrame, type SpriteSlice } from './document.ts';
import { fitsLimits } from './limits.ts';

/** `sources` gives, for each frame, the position that it had. */
function followFrames(slice: SpriteSlice, sources: number[]): SpriteSlice {
  const keys: SliceKey[] = [];
  let last: SliceKey | undefined;
  for (const [frame, source] of sources.entries()) {
    const key = slice.keys.findLast((each) => each.frame <= source);
    // A key with no size hides the slice.
    if (key !== last) keys.push({ ...(key ?? { x: 0, y: 0, width: 0, height: 0 }), frame });
    last = key;
  }
  return { ...slice, keys };
}

function rearranged(sprite: SpriteDocument, sources: number[], clips: SpriteClip[]): SpriteDocument {
  return {
    ...sprite,
    frames: sources.map((source) => sprite.frames[source]),
    clips: clips.filter(({ from, to }) => from <= to),
    slices: sprite.slices.map((slice) => followFrames(slice, sources)).filter(({ keys }) => keys.length > 0),
  };
}

const positions = ({ frames }: SpriteDocument): number[] => [...frames.keys()];

const withoutFrame = (clip: SpriteClip, frame: number): SpriteClip => ({
  ...clip,
  from: clip.from - (clip.from > frame ? 1 : 0),
  to: clip.to - (clip.to >= frame ? 1 : 0),
});

export const canAddFrame = ({ width, height, frames }: SpriteDocument): boolean =>
  fitsLimits(width, height, frames.length + 1);

/** Adds a copy just after a frame, in the same clips. */
export function duplicateFrame(sprite: SpriteDocument, frame: number): SpriteDocument {
  const clips = sprite.clips.map((clip) => ({
    ...clip,
    from: clip.from + (clip.from > frame ? 1 : 0),
    to: clip.to + (clip.to >= frame ? 1 : 0),
  }));
  return rearranged(sprite, positions(sprite).toSpliced(frame, 0, frame), clips);
}

/** Adds a frame just after another. It is empty, but for Aseprite's background layer. */
export function addFrame(sprite: SpriteDocument, after: number): SpriteDocument {
  const longer = duplicateFrame(sprite, after);
  const background = sprite.layers.find(({ isBackground }) => isBackground);
  const cels = new Map([...sprite.frames[after].cels].filter(([id]) => id === background?.id));
  return { ...longer, frames: replaced<SpriteFrame>(longer.frames, after + 1, { cels }) };
}

/** A clip goes with its last frame. A sprite needs one frame at least. */
export function deleteFrame(sprite: SpriteDocument, frame: number): SpriteDocument {
  const clips = sprite.clips.map((clip) => withoutFrame(clip, frame));
  return rearranged(sprite, positions(sprite).toSpliced(frame, 1), clips);
}

/** A frame leaves a clip when it is moved out of it, and joins one when it is put between two of its frames. */
export function moveFrame(sprite: SpriteDocument, frame: number, target: number): SpriteDocument {
  if (frame === target) return sprite;
  const clips = sprite.clips.map((clip) => {
    if (clip.from === frame && clip.to === frame) return { ...clip, from: target, to: target };
    if ([frame, target].every((position) => position >= clip.from && position <= clip.to)) return clip;
    const { from, to } = withoutFrame(clip, frame);
    return { ...clip, from: from + (from >= target ? 1 : 0), to: to + (to >= target ? 1 : 0) };
  });
  return rearranged(sprite, positions(sprite).toSpliced(frame, 1).toSpliced(target, 0, frame), clips);
}

/** Gives one duration to the frames from `from` to `to`, both included. */
export function withDuration(sprite: SpriteDocument, from: number, to: number, milliseconds: number): SpriteDocument {
  if (sprite.frames.slice(from, to + 1).every((frame) => frame.milliseconds === milliseconds)) return sprite;
  return {
    ...sprite,
    frames: sprite.frames.map((frame, at) => (at >= from && at <= to ? { ...frame, milliseconds } : frame)),
  };
}
