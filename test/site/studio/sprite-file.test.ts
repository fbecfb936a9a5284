import { encodeGif, encodePng, loadImage, loadSheet, Random, rgb, Surface } from 'calque';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { Project } from '../../../src/site/studio/project/project.ts';
import { Editing } from '../../../src/site/studio/sprite/editing.ts';
import { celAt, celSurface, withCelSurface } from '../../../src/site/studio/sprite/file/cels.ts';
import { addClip, loopOf } from '../../../src/site/studio/sprite/file/clips.ts';
import { toRgbaSprite, withPalette } from '../../../src/site/studio/sprite/file/color-modes.ts';
import { composeFrame } from '../../../src/site/studio/sprite/file/compose.ts';
import { newSprite } from '../../../src/site/studio/sprite/file/document.ts';
import { exportGif, exportPng, exportSheet } from '../../../src/site/studio/sprite/file/export.ts';
import * as frames from '../../../src/site/studio/sprite/file/frames.ts';
import * as layers from '../../../src/site/studio/sprite/file/layers.ts';
import { editSpriteFile, newSpriteFile } from '../../../src/site/studio/sprite/file/open.ts';
import { readSprite } from '../../../src/site/studio/sprite/file/read.ts';
import { resizeCanvas } from '../../../src/site/studio/sprite/file/resize.ts';
import { writeAseprite } from '../../../src/site/studio/sprite/file/write-aseprite.ts';
import { ask } from '../../../src/site/studio/ui/dialog.ts';
import * as written from '../../support/aseprite-writer.ts';
import { expectSamePicture } from '../../support/public-files.ts';
import { expectSavedAs, randomEdit } from '../../support/sprite-edits.ts';

vi.mock('../../../src/site/studio/ui/dialog.ts', () => ({ ask: vi.fn(async () => 'copy') }));
beforeAll(() => void vi.stubGlobal('navigator', { languages: ['en'] }));

const RED = rgb(255, 0, 0);

function open(path, bytes) {
  const project = new Project({ name: 'Test', files: new Map([[path, bytes]]) });
  const workspace = { project, open: vi.fn(), notify: vi.fn() };
  return { ...workspace, editing: editSpriteFile(workspace, path, {}) };
}

function withDot(sprite, layer, frame, x, color = RED) {
  const cel = celSurface(sprite, layer, frame);
  cel.setPixel(x, 0, color);
  return withCelSurface(sprite, layer, frame, cel);
}

/** Frame n has a dot at x = n, and lasts 50 × (n + 1) ms. The clip "walk" holds frames 1 to 3. */
function flipBook() {
  let sprite = newSprite(6, 2);
  for (let frame = 0; frame < 5; frame++) {
    if (frame > 0) sprite = frames.addFrame(sprite, frame - 1);
    sprite = frames.withDuration(withDot(sprite, 0, frame, frame), frame, frame, 50 * (frame + 1));
  }
  const keys = [0, 2].map((frame) => ({ frame, x: frame, y: 0, width: 1, height: 1 }));
  const walk = { name: 'walk', from: 1, to: 3, direction: 'pingpong-reverse', repeat: 2 };
  return { ...addClip(sprite, walk), slices: [{ name: 'hand', keys }] };
}

it('saves what it shows after any edits, and restores the file after as many undos', async () => {
  for (let seed = 0; seed < 12; seed++) {
    const original = writeAseprite({ ...newSprite(12, 10), bytesPerPixel: [4, 2, 1][seed % 3] });
    const { editing, project } = open('a.aseprite', original);
    const random = new Random(seed);
    const states = [editing.sprite];
    const files = [original];
    while (states.length < 30) {
      randomEdit(editing, random);
      if (editing.sprite === states.at(-1)) continue;
      states.push(editing.sprite);
      files.push(project.read('a.aseprite'));
    }
    const saved = files.at(-1);
    await expectSavedAs(editing.sprite, saved);
    await expectSavedAs(readSprite(saved, '').sprite, saved);
    for (const earlier of files.slice(0, -1).reverse()) {
      editing.undo();
      expect(Buffer.compare(project.read('a.aseprite'), earlier), `seed ${seed}`).toBe(0);
    }
    expect(editing.canUndo).toBe(false);
    while (editing.canRedo) editing.redo();
    expect(Buffer.compare(project.read('a.aseprite'), saved)).toBe(0);
  }
});

describe('features that the editor cannot edit', () => {
  const { aseprite, cel, layer, palette } = written;
  const [red, green, blue] = [
    [255, 0, 0, 255],
    [0, 255, 0, 200],
    [0, 0, 255, 128],
  ];
  it.each([
    ['a z-index', aseprite({}, [layer(), layer(), cel(0, { pixels: [red], z: 2 }), cel(1, { pixels: [green] })])],
    [
      'a group that is blended by itself',
      aseprite({ flags: 3 }, [
        layer(),
        layer({ type: 1, mode: 1, opacity: 99 }),
        layer({ depth: 1 }),
        cel(0, { pixels: [green] }),
        cel(2, { pixels: [blue] }),
      ]),
    ],
    ['a reference layer', aseprite({}, [layer(), layer({ flags: 65 }), cel(1, { pixels: [red, red], x: -1 })])],
    [
      'a palette that changes under a linked cel',
      aseprite(
        { depth: 8 },
        [palette(red, green), layer(), cel(0, { pixels: [[1]] })],
        [palette(red, blue), cel(0, { link: 0 })],
      ),
    ],
  ])('keeps %s', async (_, file) => {
    const { sprite } = readSprite(file, '');
    await expectSavedAs(sprite, writeAseprite(sprite));
    for (const [frame, picture] of (await loadSheet(file)).frames.entries()) {
      expectSamePicture(composeFrame(sprite, frame), picture);
      expectSamePicture(composeFrame(toRgbaSprite(sprite), frame), picture);
    }
  });
});

describe('frames', () => {
  const numbersIn = (sprite, { from, to }) =>
    sprite.frames.slice(from, to + 1).map((frame) => frame.milliseconds / 50 - 1);

  it.each([
    ['a frame added before', (sprite) => frames.addFrame(sprite, 0), [1, 2, 3]],
    ['a copy of its last frame', (sprite) => frames.duplicateFrame(sprite, 3), [1, 2, 3, 3]],
    ['a frame deleted before', (sprite) => frames.deleteFrame(sprite, 0), [1, 2, 3]],
    ['its first frame deleted', (sprite) => frames.deleteFrame(sprite, 1), [2, 3]],
    ['a move within', (sprite) => frames.moveFrame(sprite, 1, 3), [2, 3, 1]],
    ['a move out', (sprite) => frames.moveFrame(sprite, 1, 4), [2, 3]],
    ['a move in', (sprite) => frames.moveFrame(sprite, 4, 2), [1, 4, 2, 3]],
    ['a move past', (sprite) => frames.moveFrame(sprite, 0, 3), [1, 2, 3]],
  ])('a clip and a slice follow %s', (_, edit, expected) => {
    const sprite = edit(flipBook());
    expect(numbersIn(sprite, sprite.clips[0])).toEqual(expected);
    const sliceXs = sprite.frames.map((_, frame) => sprite.slices[0].keys.findLast((key) => key.frame <= frame).x);
    expect(sliceXs).toEqual(numbersIn(sprite, { from: 0, to: 9 }).map((number) => (number < 2 ? 0 : 2)));
  });

  it('deletes a clip with its last frame', () => {
    expect([1, 1, 1].reduce((sprite, frame) => frames.deleteFrame(sprite, frame), flipBook()).clips).toEqual([]);
  });

  it('undoes an edit where it was made', () => {
    const editing = new Editing(flipBook());
    editing.goTo({ frame: 3 });
    editing.edit(withDot(editing.sprite, 0, 3, 5));
    editing.goTo({ frame: 0 });
    editing.undo();
    expect(editing.frame).toBe(3);
  });
});

it('merges a layer down with no change to the picture', () => {
  let sprite = layers.changeLayer(layers.addLayer(flipBook(), 0, 'top').sprite, 1, { opacity: 128 });
  sprite = withDot(withDot(sprite, 1, 0, 0, 'blue'), 1, 1, 5, 'blue');
  const merged = layers.mergeDown(sprite, 1).sprite;
  expect(merged.layers).toHaveLength(1);
  for (const frame of sprite.frames.keys()) expectSamePicture(composeFrame(merged, frame), composeFrame(sprite, frame));
});

it('keeps the pixels that a smaller canvas hides, through a stroke and a save', () => {
  const small = withDot(resizeCanvas(flipBook(), 2, 2, { x: 0, y: 0 }), 0, 4, 0);
  const large = resizeCanvas(readSprite(writeAseprite(small), '').sprite, 6, 2, { x: 0, y: 0 });
  expect([0, 4].map((x) => composeFrame(large, 4).getPixel(x, 0))).toEqual([RED, RED]);
});

it('keeps an indexed sprite indexed while it can, and says when it cannot', () => {
  const { editing, notify } = open(
    'a.ase',
    writeAseprite({ ...newSprite(2, 1), bytesPerPixel: 1, palette: [0, 0xff] }),
  );
  editing.edit(withDot(editing.sprite, 0, 0, 1));
  expect([editing.sprite.palette, [...celAt(editing.sprite, 0, 0).image.bytes]]).toEqual([[0, 0xff, RED], [2]]);
  expect(notify).not.toHaveBeenCalled();
  editing.edit(withPalette(editing.sprite, [0]));
  expect(editing.picture().getPixel(1, 0)).toBe(RED);
  expect(notify).toHaveBeenCalledWith(expect.stringContaining('RGBA'));
});

describe('other files', () => {
  it('saves a PNG as a PNG, and puts a second frame in a copy', async () => {
    const { editing, project, open: opened } = open('tiles.png', encodePng(new Surface(4, 4)));
    editing.edit(withDot(editing.sprite, 0, 0, 2));
    const png = project.read('tiles.png');
    expect((await loadImage(png)).getPixel(2, 0)).toBe(RED);
    editing.edit(frames.duplicateFrame(editing.sprite, 0));
    await vi.waitFor(() => expect(opened).toHaveBeenCalledWith('tiles.aseprite'));
    expect((await loadSheet(project.read('tiles.aseprite'))).frames).toHaveLength(2);
    expect(project.read('tiles.png')).toBe(png);
  });

  it('never writes over a GIF, and copies its frames and durations', async () => {
    const gif = encodeGif((await loadSheet(writeAseprite(flipBook()))).frames);
    const { editing, project, notify } = open('a.gif', gif);
    ask.mockResolvedValueOnce(undefined);
    editing.edit(withDot(editing.sprite, 0, 0, 5));
    notify.mock.calls[0][1].action.run();
    expect(project.read('a.gif')).toBe(gif);
    await expectSavedAs({ ...editing.sprite, frames: flipBook().frames }, project.read('a.aseprite'));
  });

  it('names the cause when it cannot open a file', () => {
    const file = newSpriteFile(8, 8);
    expect(() => open('a.aseprite', file.slice(0, 200))).toThrow(/cut off/);
    expect(() => open('a.aseprite', new TextEncoder().encode('hello'))).toThrow(/plain text/);
    expect(() => open('a.aseprite', newSpriteFile(2049, 8))).toThrow(/2048 pixels a side/);
    expect(() => open('a.png', encodePng(new Surface(1, 2049)))).toThrow(/2048 pixels a side/);
  });
});

describe('exports', () => {
  const sprite = withDot(flipBook(), 0, 1, 5, '#0000ff80');

  it('makes a GIF of a clip, enlarged, with its durations and its transparency', async () => {
    const gif = await loadSheet(await exportGif(sprite, loopOf(sprite, sprite.clips[0]), { scale: 3 }));
    expect(gif.frames.map(({ duration }) => duration)).toEqual([0.2, 0.15, 0.1, 0.15]);
    const expected = new Surface(18, 6);
    expected.fillRect(9, 0, 3, 3, RED);
    expectSamePicture(gif.frames[0], expected);
  });

  it('makes a PNG, with or without a background', async () => {
    expectSamePicture(await loadImage(exportPng(sprite, 1, { scale: 1 })), composeFrame(sprite, 1));
    const large = await loadImage(exportPng(sprite, 1, { scale: 2, background: 'white' }));
    expect([1, 2, 3, 4].map((x) => large.getPixel(x, 1))).toEqual([0xffffff, RED, RED, 0xffffff]);
  });

  it('makes a sheet that loadSheet opens as it does the sprite', async () => {
    const files = Object.entries(exportSheet(sprite, 'héros')).map(([name, bytes]) => new File([bytes], name));
    const [sheet, native] = [await loadSheet(files), await loadSheet(writeAseprite(sprite))];
    expect([sheet.clips.get('walk'), sheet.slices]).toEqual([native.clips.get('walk'), native.slices]);
    expect(sheet.frames.map(({ duration }) => duration)).toEqual(native.frames.map(({ duration }) => duration));
    for (const [frame, picture] of native.frames.entries()) expectSamePicture(sheet.frames[frame], picture);
  });
});
