import type { Box } from '../../basics/box.ts';
import type { Clip } from '../../sprites/clip.ts';
import type { Frame } from '../../sprites/frame.ts';
import { type SliceKey, withoutExtension } from '../../sprites/sheet.ts';
import { checkClipFrames, NameList } from '../sheet-names.ts';
import type { Atlas } from './parse.ts';
import type { AtlasTimeline } from './timeline.ts';

const looping = (frames: number[]): Clip => ({ frames, direction: 'forward', repeat: Infinity });

/** A frame's place in a series of frames. */
export interface Numbering {
  series: string;
  number: number;
}

/** What a name such as "walk_01.png", "walk/2" or "walk (3)" says. */
export function numberInName(name: string): Numbering | undefined {
  // No file's name is longer, and the pattern is slow on very long ones.
  const parts = name.length < 256 && /^(.*?[^\d\s_./(-])[\s_./(-]*(\d+)\)?$/.exec(withoutExtension(name));
  return parts ? { series: parts[1], number: Number(parts[2]) } : undefined;
}

/** A clip for each series of frames, in the order of their numbers. */
export function numberedClips(
  frames: readonly Frame[],
  numberingOf: (name: string, index: number) => Numbering | undefined = numberInName,
): Map<string, Clip> {
  const series = new Map<string, { index: number; number: number }[]>();
  frames.forEach(({ name }, index) => {
    const numbering = numberingOf(name, index);
    if (!numbering) return;
    const members = series.get(numbering.series) ?? [];
    members.push({ index, number: numbering.number });
    series.set(numbering.series, members);
  });
  const clips = new Map<string, Clip>();
  for (const [name, members] of series) {
    if (members.length > 1)
      clips.set(name, looping(members.sort((a, b) => a.number - b.number).map(({ index }) => index)));
  }
  return clips;
}

/** The clips of the files of one atlas, whose frames follow one another in `frames`. */
export function clipsOf(
  atlases: readonly Atlas[],
  timelines: readonly AtlasTimeline[],
  frames: readonly Frame[],
): Map<string, Clip> {
  const clips = new Map<string, Clip>();
  const names = new NameList();
  const positions = new Map(frames.map(({ name }, index) => [name, index]));
  let [first, total] = [0, 0];
  for (const [pack, { animations, pages }] of atlases.entries()) {
    const count = pages.reduce((sum, page) => sum + page.frames.length, 0);
    for (const { name, frames: members, direction, repeat } of timelines[pack].tags) {
      total += members.length;
      checkClipFrames(total);
      clips.set(names.unique(name), {
        frames: members.map((index) => first + index),
        direction: direction === 'pingpong_reverse' ? 'pingpong-reverse' : direction,
        repeat: repeat || Infinity,
      });
    }
    for (const [name, members] of animations) {
      const indices = members.map((member) => {
        const index = positions.get(member);
        if (index === undefined)
          throw new Error(`its animation "${name}" needs a frame "${member}", which is missing.`);
        return index;
      });
      // The packs of a multi-pack may each list the whole animation, or each their own share.
      const earlier = clips.get(name)?.frames ?? [];
      const listed = new Set(earlier);
      if (indices.length > 0) clips.set(name, looping([...earlier, ...indices.filter((index) => !listed.has(index))]));
    }
    first += count;
  }
  return clips.size > 0 ? clips : numberedClips(frames);
}

type Keys = Atlas['meta']['slices'][number]['keys'];

/** A slice's keys, counted in frames of the sheet and not of the sprite. */
function keysInSheet(keys: Keys, moments: readonly number[]): Keys {
  const placed: Keys = [];
  let current: Keys[number] | undefined;
  moments.forEach((moment, frame) => {
    const key = keys.filter((each) => each.frame <= moment).at(-1);
    if (key !== current) placed.push({ bounds: { x: 0, y: 0, w: 0, h: 0 }, ...key, frame });
    current = key;
  });
  return placed;
}

export function slicesOf({ meta }: Atlas, { moments }: AtlasTimeline): Map<string, SliceKey[]> {
  const moved = moments?.some((moment, index) => moment !== index) ? moments : undefined;
  checkClipFrames(meta.slices.reduce((sum, { keys }) => sum + keys.length, 0) * (moved?.length ?? 0));
  const names = new NameList();
  const boxOf = ({ x, y, w, h }: Record<'x' | 'y' | 'w' | 'h', number>): Box => ({ x, y, width: w, height: h });
  return new Map(
    meta.slices.map(({ name, keys }) => [
      names.unique(name),
      (moved ? keysInSheet(keys, moved) : keys).map(({ frame, bounds, center, pivot }) => ({
        frame,
        ...boxOf(bounds),
        ...(center && { center: boxOf(center) }),
        ...(pivot && { pivot }),
      })),
    ]),
  );
}
