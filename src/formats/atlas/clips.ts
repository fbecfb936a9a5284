import type { Box } from '../../math/box.ts';
import { type Clip, span } from '../../sprites/clip.ts';
import type { Frame } from '../../sprites/frame.ts';
import { type SliceKey, withoutExtension } from '../../sprites/sheet.ts';
import { checkClipFrames, NameList } from '../sheet-names.ts';
import type { Atlas } from './parse.ts';

const looping = (frames: number[]): Clip => ({ frames, direction: 'forward', repeat: Infinity });

/** Clips from names such as "walk_01.png", "walk/2" or "walk (3)", in the order of their numbers. */
export function numberedClips(frames: readonly Frame[]): Map<string, Clip> {
  const series = new Map<string, { index: number; number: number }[]>();
  frames.forEach(({ name }, index) => {
    // No file's name is longer, and the pattern is slow on very long ones.
    const parts = name.length < 256 && /^(.*?[^\d\s_./(-])[\s_./(-]*(\d+)\)?$/.exec(withoutExtension(name));
    if (!parts) return;
    const members = series.get(parts[1]) ?? [];
    members.push({ index, number: Number(parts[2]) });
    series.set(parts[1], members);
  });
  const clips = new Map<string, Clip>();
  for (const [name, members] of series) {
    if (members.length > 1)
      clips.set(name, looping(members.sort((a, b) => a.number - b.number).map(({ index }) => index)));
  }
  return clips;
}

/** The clips of the files of one atlas, whose frames follow one another in `frames`. */
export function clipsOf(atlases: readonly Atlas[], frames: readonly Frame[]): Map<string, Clip> {
  const clips = new Map<string, Clip>();
  const names = new NameList();
  const positions = new Map(frames.map(({ name }, index) => [name, index]));
  let [first, total] = [0, 0];
  for (const { meta, animations, pages } of atlases) {
    const count = pages.reduce((sum, page) => sum + page.frames.length, 0);
    for (const { name, from, to, direction, repeat } of meta.frameTags) {
      if (Math.max(from, to) >= count) {
        throw new Error(
          `its tag "${name}" goes to frame ${Math.max(from, to)}, but the last is ${count - 1}. Export every frame, empty ones too.`,
        );
      }
      total += Math.abs(to - from) + 1;
      checkClipFrames(total);
      clips.set(names.unique(name), {
        frames: span(first + from, first + to),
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

export function slicesOf({ meta }: Atlas): Map<string, SliceKey[]> {
  const names = new NameList();
  const boxOf = ({ x, y, w, h }: Record<'x' | 'y' | 'w' | 'h', number>): Box => ({ x, y, width: w, height: h });
  return new Map(
    meta.slices.map(({ name, keys }) => [
      names.unique(name),
      keys.map(({ frame, bounds, center, pivot }) => ({
        frame,
        ...boxOf(bounds),
        ...(center && { center: boxOf(center) }),
        ...(pivot && { pivot }),
      })),
    ]),
  );
}
