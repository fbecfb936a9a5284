// Seeded edits of every kind, and what must hold of the file after them.
import Aseprite from 'ase-parser';
import { loadSheet, rgba } from 'calque';
import { expect } from 'vitest';
import { CLIP_DIRECTIONS } from '../../src/site/studio/sprite/file/chunks.ts';
import { addClip, changeClip, deleteClip } from '../../src/site/studio/sprite/file/clips.ts';
import { withPalette } from '../../src/site/studio/sprite/file/color-modes.ts';
import { composeFrame } from '../../src/site/studio/sprite/file/compose.ts';
import * as frames from '../../src/site/studio/sprite/file/frames.ts';
import * as layers from '../../src/site/studio/sprite/file/layers.ts';
import { resizeCanvas } from '../../src/site/studio/sprite/file/resize.ts';
import { expectSamePicture } from './public-files.ts';

export function randomEdit(editing, random) {
  const below = (count) => Math.floor(random.next() * count);
  const pick = (items) => items[below(items.length)];
  const { sprite } = editing;
  const [layer, frame, other] = [sprite.layers, sprite.frames, sprite.frames].map(({ length }) => below(length));
  const clip = {
    name: `clip é${below(1e9)}`,
    from: frame,
    to: other,
    direction: pick(CLIP_DIRECTIONS),
    repeat: below(3),
  };
  const step = pick([1, -1]);
  const color = () => pick([rgba(9, 9, 9, 1), rgba(below(256), below(256), below(256), pick([1, 0.5]))]);
  const draw = () => {
    if (editing.obstacle) return;
    const [cel, preview] = [editing.celSurface(), editing.celPreview()];
    let shown = editing.picture();
    for (const blend of ['normal', pick(['replace', 'erase'])]) {
      cel.fillCircle(below(sprite.width), below(sprite.height), below(5), color(), { blend });
      shown = preview.compose(cel);
    }
    editing.setCel(cel);
    expectSamePicture(editing.celSurface(), cel);
    expectSamePicture(editing.picture(), shown);
  };
  editing.goTo({ layer, frame });
  const edited = pick([
    draw,
    draw,
    draw,
    draw,
    () => layers.addLayer(sprite, layer, 'été').sprite,
    () => layers.duplicateLayer(sprite, layer, 'copy').sprite,
    () => layers.canDeleteLayer(sprite, layer) && layers.deleteLayer(sprite, layer).sprite,
    () => layers.neighborOf(sprite, layer, step) >= 0 && layers.moveLayer(sprite, layer, step).sprite,
    () => layers.canMergeDown(sprite, layer) && layers.mergeDown(sprite, layer).sprite,
    () => layers.changeLayer(sprite, layer, pick([{ isVisible: step > 0 }, { opacity: below(256) }, { name: '<b>' }])),
    () => frames.addFrame(sprite, frame),
    () => frames.duplicateFrame(sprite, frame),
    () => sprite.frames.length > 1 && frames.deleteFrame(sprite, frame),
    () => frames.moveFrame(sprite, frame, other),
    () => frames.withDuration(sprite, frame, frame, 1 + below(900)),
    () => addClip(sprite, clip),
    () => sprite.clips.length > 0 && pick([changeClip, deleteClip])(sprite, below(sprite.clips.length), clip),
    () => withPalette(sprite, step > 0 ? [...sprite.palette, color()] : sprite.palette.slice(1)),
    () => resizeCanvas(sprite, 1 + below(24), 1 + below(24), { x: pick([0, 0.5, 1]), y: pick([0, 1]) }),
  ])();
  if (edited) editing.edit(edited);
}

export function readIndependently(bytes) {
  const file = new Aseprite(Buffer.from(bytes), 'sprite');
  file.parse();
  return file;
}

/** `loadSheet` shows what the editor shows, and a reader that is not ours finds the same layers, cels and tags. */
export async function expectSavedAs(sprite, bytes) {
  const sheet = await loadSheet(bytes);
  expect(sheet.frames.map(({ duration }) => duration)).toEqual(sprite.frames.map((frame) => frame.milliseconds / 1000));
  for (const [frame, picture] of sheet.frames.entries()) expectSamePicture(picture, composeFrame(sprite, frame));
  expect([...sheet.clips.values()].map((clip) => [clip.frames[0], clip.frames.at(-1), clip.direction])).toEqual(
    sprite.clips.map(({ from, to, direction }) => [from, to, direction]),
  );

  // It does not know the identifiers that Aseprite may give to layers.
  if (sprite.layers.some(({ uuid }) => uuid)) return;
  const file = readIndependently(bytes);
  expect([file.fileSize, file.width, file.height]).toEqual([bytes.length, sprite.width, sprite.height]);
  expect(file.layers.map((each) => [each.name, each.flags.visible, each.opacity, each.layerChildLevel])).toEqual(
    sprite.layers.map((each) => [each.name, each.isVisible, each.opacity, each.depth]),
  );
  expect(file.tags.map(({ name, from, to, repeat }) => ({ name, from, to, repeat }))).toEqual(
    sprite.clips.map(({ name, from, to, repeat }) => ({ name, from, to, repeat })),
  );
  for (const [position, frame] of file.frames.entries()) {
    const { cels, milliseconds } = sprite.frames[position];
    expect([frame.frameDuration, frame.cels.length]).toEqual([milliseconds, cels.size]);
    for (const { layerIndex, xpos, ypos, w, rawCelData } of frame.cels) {
      const { x, y, image } = cels.get(sprite.layers[layerIndex].id);
      expect([xpos, ypos, w, Buffer.compare(rawCelData, image.bytes)]).toEqual([x, y, image.width, 0]);
    }
  }
}
