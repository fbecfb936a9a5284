import { loadSheet, Random, rgba, Surface, toRgba } from 'calque';
import { describe, expect, test } from 'vitest';
import { Editing } from '../../../src/site/studio/sprite/editing.ts';
import { newSprite } from '../../../src/site/studio/sprite/file/document.ts';
import { addFrame } from '../../../src/site/studio/sprite/file/frames.ts';
import { addLayer, changeLayer } from '../../../src/site/studio/sprite/file/layers.ts';
import { writeAseprite } from '../../../src/site/studio/sprite/file/write-aseprite.ts';
import { hexOf, typedColor } from '../../../src/site/studio/sprite/palette/colors.ts';
import { Toolbox } from '../../../src/site/studio/sprite/tools/toolbox.ts';

const RED = 0xff0000;
const BLUE = 0x0000ff;

function open(width, height) {
  const editing = new Editing(newSprite(width, height));
  const refusals = [];
  const toolbox = new Toolbox(editing, (obstacle) => refusals.push(obstacle));
  toolbox.color = RED;
  /** Presses at the first point, passes the others, and releases. */
  function use(tool, numbers, held = {}) {
    toolbox.tool = tool;
    toolbox.press({ x: numbers[0], y: numbers[1] }, held);
    for (let at = 2; at < numbers.length; at += 2) toolbox.move({ x: numbers[at], y: numbers[at + 1] }, held);
    toolbox.release();
  }
  const letter = (color) => (toRgba(color).a === 0 ? '.' : color === RED ? '#' : 'o');
  const rows = () =>
    Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => letter(editing.picture().getPixel(x, y))).join(''),
    ).join(' ');
  return { editing, toolbox, selection: toolbox.selection, refusals, use, rows };
}

describe('drawing', () => {
  test("a quick stroke is Calque's polyline, and one step to undo", () => {
    const { editing, use } = open(40, 40);
    const points = [
      [2, 3],
      [37, 11],
      [9, 50],
      [-8, 20],
      [30, 30],
    ];
    use('pencil', points.flat());
    const expected = new Surface(40, 40);
    expected.polyline(points, RED);
    expect(editing.picture().copyBytes()).toEqual(expected.copyBytes());
    editing.undo();
    expect(editing.canUndo).toBe(false);
  });

  test('a wide brush is round, and leaves no gap', () => {
    const { toolbox, use, rows } = open(8, 6);
    toolbox.size = 4;
    use('pencil', [2, 2, 6, 4]);
    expect(rows()).toBe('.##..... #####... #######. .####### ..###### ....###.');
  });

  test('a pixel-perfect stroke loses its corners, but not what it drew before', () => {
    const { toolbox, use, rows } = open(4, 3);
    toolbox.switches.pixelPerfect = true;
    use('pencil', [0, 0, 1, 0, 1, 1, 2, 1, 2, 2, 3, 2]);
    expect(rows()).toBe('#... .#.. ..##');
    const crossing = open(4, 3);
    crossing.toolbox.switches.pixelPerfect = true;
    crossing.use('pencil', [0, 0, 3, 0, 1, 0, 1, 2]);
    expect(crossing.rows()).toBe('#### .#.. .#..');
  });

  test('Shift joins a click to the last one, and evens a line or a shape', () => {
    const { editing, use, rows } = open(6, 3);
    use('pencil', [0, 0]);
    use('pencil', [4, 0], { shift: true });
    expect(rows()).toBe('#####. ...... ......');
    editing.undo();
    use('line', [0, 0, 5, 3], { shift: true });
    expect(rows()).toBe('##.... ..##.. ....##');
    editing.undo();
    use('rectangle', [5, 2, 3, 1], { shift: true });
    expect(rows()).toBe('#..### ...#.# ...###');
  });

  test('an ellipse of any size touches the four sides of its box, and is symmetric', () => {
    for (let width = 1; width <= 12; width++) {
      for (let height = 1; height <= 12; height++) {
        const { use, rows } = open(width, height);
        use('ellipse', [width - 1, 0, 0, height - 1]);
        const lines = rows().split(' ');
        expect([...rows()].reverse().join('')).toBe(rows());
        expect([...lines].reverse()).toEqual(lines);
        expect(lines.every((line) => line.includes('#')) && lines.some((line) => line[0] === '#')).toBe(true);
      }
    }
    const { toolbox, use, rows } = open(6, 6);
    use('ellipse', [0, 0, 5, 5]);
    expect(rows()).toBe('.####. #....# #....# #....# #....# .####.');
    toolbox.switches.filled = true;
    use('ellipse', [0, 0, 5, 5]);
    expect(rows()).toBe('.####. ###### ###### ###### ###### .####.');
  });

  test('a colour of any opacity is stored exactly, and the picker gives it back', () => {
    const { editing, toolbox, use } = open(2, 1);
    for (let alpha = 1; alpha <= 255; alpha++) {
      const color = rgba(alpha, 201, 255 - alpha, alpha);
      toolbox.color = color;
      use('pencil', [0, 0, 0, 0]);
      toolbox.color = RED;
      use('pencil', [0, 0, 1, 0], { alt: true });
      expect(toolbox.color).toBe(color);
    }
    use('pencil', [0, 0], { erases: true });
    expect(editing.sprite.frames[0].cels.size).toBe(0);
  });

  test('mirrors reflect a stroke, and a fill keeps to the outlines of each side', () => {
    const { toolbox, use, rows } = open(6, 3);
    Object.assign(toolbox.switches, { mirrorX: true, mirrorY: true });
    use('line', [0, 0, 1, 0]);
    expect(rows()).toBe('##..## ...... ##..##');
    toolbox.switches.mirrorX = false;
    use('pencil', [1, 1, 1, 1]);
    use('pencil', [3, 0, 3, 2]);
    Object.assign(toolbox, { color: BLUE }).switches.mirrorX = true;
    use('fill', [0, 1]);
    expect(rows()).toBe('##.### o#.#oo ##.###');
  });

  test('a hidden layer refuses, and a stroke that is cancelled leaves nothing', () => {
    const { editing, toolbox, refusals, use, rows } = open(2, 1);
    toolbox.press({ x: 0, y: 0 });
    expect(toolbox.picture().getPixel(0, 0)).toBe(RED);
    toolbox.cancel();
    expect([rows(), editing.canUndo]).toEqual(['..', false]);
    editing.edit(changeLayer(editing.sprite, 0, { isVisible: false }));
    const hidden = editing.sprite;
    for (const tool of ['pencil', 'fill', 'move']) use(tool, [0, 0, 1, 0]);
    expect(editing.sprite).toBe(hidden);
    expect(refusals).toEqual(['hidden', 'hidden', 'hidden']);
  });
});

describe('the selection', () => {
  test('clips a stroke, and a fill does not go round by the outside', () => {
    const { toolbox, use, rows } = open(5, 3);
    use('select', [1, 0, 3, 1]);
    use('pencil', [2, 0, 2, 2]);
    toolbox.color = BLUE;
    use('fill', [1, 0]);
    use('fill', [0, 0]);
    expect(rows()).toBe('.o#.. .o#.. .....');
  });

  test('moves over other pixels and past the edge with no loss, even after an undo', () => {
    const { editing, toolbox, selection, use, rows } = open(5, 1);
    use('pencil', [0, 0]);
    toolbox.color = BLUE;
    use('pencil', [2, 0, 3, 0]);
    use('select', [0, 0, 1, 0]);
    use('select', [0, 0, 2, 0]);
    expect(rows()).toBe('..#o.');
    selection.moveBy(5, 0);
    expect(rows()).toBe('..oo.');
    editing.undo();
    selection.moveBy(-2, 0);
    selection.flip('flipX');
    expect(rows()).toBe('.#oo.');
    selection.delete();
    expect(rows()).toBe('..oo.');
    use('select', [4, 0]);
    expect(selection.box).toBeUndefined();
    use('move', [0, 0, 1, 0]);
    expect(rows()).toBe('...oo');
  });

  test('is pasted in the same place of another frame, and inside a smaller sprite', () => {
    const { editing, selection, use, rows } = open(5, 1);
    use('pencil', [3, 0]);
    use('select', [3, 0, 4, 0]);
    const cutting = selection.copy();
    editing.edit(addFrame(editing.sprite, 0), { frame: 1 });
    selection.paste(cutting);
    expect(rows()).toBe('...#.');
    const small = open(3, 1);
    small.selection.paste(cutting);
    expect(small.rows()).toBe('.#.');
  });
});

test.each([1, 2, 3, 4, 5, 6])(
  'edits show what is saved, and as many undos restore the file (seed %i)',
  async (seed) => {
    const random = new Random(seed);
    const { editing, toolbox, selection, use } = open(13, 10);
    use('ellipse', [1, 1, 9, 8]);
    editing.edit(addFrame(addLayer(editing.sprite, 0, 'Top').sprite, 0));
    const point = () => ({ x: random.integer(-3, 16), y: random.integer(-3, 13) });
    const stroke = () => {
      toolbox.tool = random.pick(['pencil', 'eraser', 'line', 'rectangle', 'ellipse', 'fill', 'select', 'move']);
      toolbox.size = random.integer(1, 4);
      toolbox.color = rgba(random.integer(0, 255), 9, 90, random.pick([255, 255, 90]));
      for (const name of Object.keys(toolbox.switches)) toolbox.switches[name] = random.chance(0.3);
      const held = { shift: random.chance(0.2), erases: random.chance(0.1) };
      toolbox.press(point(), held);
      for (let moves = random.integer(0, 4); moves > 0; moves--) toolbox.move(point(), held);
      const previewed = toolbox.picture().copyBytes().join();
      toolbox.release();
      expect(editing.picture().copyBytes().join()).toBe(previewed);
    };
    const others = [
      () => selection.moveBy(random.integer(-2, 2), random.integer(-2, 2)),
      () => selection.flip(random.pick(['flipX', 'flipY'])),
      () => selection.delete(),
      () => selection.paste({ ...selection.copy(), ...point() }),
      () => editing.goTo({ layer: random.integer(0, 1), frame: random.integer(0, 1) }),
    ];
    const files = [writeAseprite(editing.sprite).join()];
    while (files.length <= 40) {
      const before = editing.sprite;
      (random.chance(0.7) ? stroke : random.pick(others))();
      if (editing.sprite !== before) files.push(writeAseprite(editing.sprite).join());
    }
    const sheet = await loadSheet(writeAseprite(editing.sprite));
    const loaded = new Surface(13, 10);
    loaded.blit(sheet.frames[editing.frame], 0, 0);
    expect(loaded.copyBytes()).toEqual(editing.picture().copyBytes());
    for (const file of files.reverse().slice(1)) {
      editing.undo();
      expect(writeAseprite(editing.sprite).join()).toBe(file);
    }
  },
);

test('a colour can be typed in the usual ways', () => {
  const typed = ['#F80', ' ff8800 ', '0xff8800', '#ff880080', 'tomato', 'rgb(1, 2, 3)'];
  expect(typed.map((text) => hexOf(typedColor(text))).join()).toBe('#ff8800,#ff8800,#ff8800,#ff880080,#ff6347,#010203');
  expect(['', '#12', 'rouge'].map(typedColor)).toEqual([undefined, undefined, undefined]);
});
