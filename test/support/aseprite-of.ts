import { withCelSurface } from '../../src/site/studio/sprite/file/cels.ts';
import { addClip } from '../../src/site/studio/sprite/file/clips.ts';
import { newSprite } from '../../src/site/studio/sprite/file/document.ts';
import { writeAseprite } from '../../src/site/studio/sprite/file/write-aseprite.ts';

/** The .aseprite file of some clips, as the studio writes it. A clip's `marks` give each frame's slices, as pixels. */
export function asepriteOf(clips, colors) {
  const [{ width, height }] = Object.values(clips)[0].frames;
  const palette = colors.map((color) => Number.parseInt(color.slice(1), 16));
  let sprite = { ...newSprite(width, height), palette, frames: [] };
  for (const [name, { milliseconds, frames, once }] of Object.entries(clips)) {
    const from = sprite.frames.length;
    sprite = { ...sprite, frames: [...sprite.frames, ...frames.map(() => ({ milliseconds, cels: new Map() }))] };
    for (const [index, picture] of frames.entries()) sprite = withCelSurface(sprite, 0, from + index, picture);
    const clip = { name, from, to: sprite.frames.length - 1, direction: 'forward', repeat: once ? 1 : 0 };
    if (name) sprite = addClip(sprite, clip);
  }
  const marks = Object.values(clips).flatMap((clip) => clip.marks ?? []);
  const slices = Object.keys(marks[0] ?? {}).map((name) => ({
    name,
    keys: marks.map((mark, frame) => ({ frame, ...mark[name], width: 2, height: 2 })),
  }));
  return writeAseprite({ ...sprite, slices });
}
