import { replaced, type SpriteClip, type SpriteDocument } from './document.ts';

export type ClipSettings = Pick<SpriteClip, 'name' | 'from' | 'to' | 'direction' | 'repeat'>;

const CLIP_COLORS = [
  [87, 185, 242],
  [106, 205, 91],
  [247, 165, 71],
  [209, 134, 223],
  [254, 110, 105],
  [243, 206, 82],
];

const inOrder = (clip: ClipSettings): ClipSettings => ({
  ...clip,
  from: Math.min(clip.from, clip.to),
  to: Math.max(clip.from, clip.to),
});

export function addClip(sprite: SpriteDocument, settings: ClipSettings): SpriteDocument {
  const color = CLIP_COLORS[sprite.clips.length % CLIP_COLORS.length];
  return { ...sprite, clips: [...sprite.clips, { ...inOrder(settings), color }] };
}

export const changeClip = (sprite: SpriteDocument, clip: number, settings: ClipSettings): SpriteDocument => ({
  ...sprite,
  clips: replaced<SpriteClip>(sprite.clips, clip, inOrder(settings)),
});

export const deleteClip = (sprite: SpriteDocument, clip: number): SpriteDocument => ({
  ...sprite,
  clips: sprite.clips.toSpliced(clip, 1),
});

/** The shortest clip that holds a frame. */
export const clipAt = ({ clips }: SpriteDocument, frame: number): SpriteClip | undefined =>
  clips.filter(({ from, to }) => from <= frame && frame <= to).sort((a, b) => a.to - a.from - (b.to - b.from))[0];

/** The frames of one loop of a clip, in the order in which they play. With no clip, all the frames. */
export function loopOf(sprite: SpriteDocument, clip?: SpriteClip): number[] {
  const frames = [...sprite.frames.keys()];
  if (!clip) return frames;
  const there = frames.slice(clip.from, clip.to + 1);
  if (clip.direction.endsWith('reverse')) there.reverse();
  return clip.direction.startsWith('pingpong') ? [...there, ...there.slice(1, -1).reverse()] : there;
}
