import { Sheet, Surface } from 'calque';
import { expect, it } from 'vitest';
import { fromRows, surfaceOf, toRows } from '../support/pictures.ts';

const rowsOf = (sheet) => sheet.frames.map((frame) => toRows(frame.toSurface()).join('/'));

it.each([29, 30])('finds 3 columns of 8 in %i pixels, with margin 1 and spacing 2', (width) => {
  const picture = surfaceOf(width, 10, (x, y) => [x, y, 0, 255]);
  const { frames } = Sheet.fromGrid(picture, { frameWidth: 8, frameHeight: 8, margin: 1, spacing: 2 });
  expect(frames.map((frame) => [...frame.toSurface().bytes.slice(0, 2)])).toEqual([
    [1, 1],
    [11, 1],
    [21, 1],
  ]);
});

it('works out the size from columns and rows', () => {
  expect(
    rowsOf(Sheet.fromGrid(fromRows('.......', '.ab.cd.', '.......'), { columns: 2, margin: 1, spacing: 1 })),
  ).toEqual(['ab', 'cd']);
});

it('drops the empty cells that pad the last row, unless a count is given', () => {
  const picture = fromRows('a.b', 'c..');
  expect(rowsOf(Sheet.fromGrid(picture, { columns: 3, rows: 2 }))).toEqual(['a', '.', 'b', 'c']);
  expect(Sheet.fromGrid(picture, { columns: 3, rows: 2, count: 5 }).frames).toHaveLength(5);
  expect(rowsOf(Sheet.fromGrid(fromRows('a.'), { columns: 2 }))).toEqual(['a', '.']);
});

it('copies surfaces, so that frames never change', () => {
  const picture = fromRows('ab');
  const sheets = [Sheet.fromPictures([picture]), Sheet.fromGrid(picture, {})];
  picture.clear();
  expect(sheets.flatMap(rowsOf)).toEqual(['ab', 'ab']);
});

it('refuses bad grids and clips by name', () => {
  const picture = fromRows('abcd');
  const sheet = Sheet.fromGrid(picture, { columns: 4 });
  expect(() => Sheet.fromGrid(picture, { frameWidth: 5 })).toThrow(/frameWidth must be a whole number from 1 to 4/);
  expect(() => Sheet.fromPictures([picture, 'a.png'])).toThrow(/pictures\[1\] must be a surface/);
  expect(() => sheet.addClip('go', [0, 4])).toThrow(/addClip\('go'\): a frame must be .* 0 to 3, not 4/);
  expect(() => sheet.addClip('go', [])).toThrow(/at least one frame/);
  expect(() => sheet.addClip('go', { duration: 0 })).toThrow(/duration/);
  expect(() => sheet.addClip('go', { direction: 'ping-pong' })).toThrow(/Did you mean 'pingpong'/);
  expect(sheet.clips.size).toBe(0);
});

it('takes a slice as one place for each frame', () => {
  const sheet = Sheet.fromGrid(new Surface(16, 4), { columns: 4 });
  sheet.addSlice('hand', [{ x: 1, y: 2 }, undefined, { x: 0, y: 1, width: 3, height: 2 }]);
  const box = { frame: 2, x: 0, y: 1, width: 3, height: 2 };
  const slices = [0, 1, 2, 3].map((frame) => sheet.slice('hand', frame));
  expect(slices).toEqual([{ frame: 0, x: 1, y: 2, width: 1, height: 1 }, undefined, box, box]);
  expect(() => sheet.addSlice('hand', [[1, 2]])).toThrow('places[0] must be { x, y }');
  expect(() => sheet.addSlice('hand', [])).toThrow('the number of places');
});
