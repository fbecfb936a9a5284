import { encodeGif, encodePng, loadSheet, Sheet, Sprite, Surface } from 'calque';
import { describe, expect, it } from 'vitest';
import { survivesMutations } from '../support/mutate.ts';
import { fromRows, toRows } from '../support/pictures.ts';

const png = (name, ...rows) => new File([encodePng(fromRows(...rows))], name);
const json = (name, content) =>
  new File([content.frames || content.textures ? JSON.stringify(content) : content], name);
const at = (x, w = 1, h = 1, more = {}) => ({ frame: { x, y: 0, w, h }, ...more });
const rowsOf = (sheet) => sheet.frames.map((frame) => toRows(frame.toSurface()).join('/'));
const clipsOf = (sheet) => Object.fromEntries([...sheet.clips].map(([name, clip]) => [name, clip.frames]));
const load = (content, ...rows) => loadSheet([json('hero.json', content), png('hero.png', ...rows)]);
const flat = (sheet, options) => {
  const screen = new Surface(16, 1);
  new Sprite(sheet, options).draw(screen);
  return toRows(screen)[0];
};

describe('an atlas', () => {
  it('flips a trimmed frame within its untrimmed size', async () => {
    const sheet = await load(
      { frames: [at(0, 5, 1, { spriteSourceSize: { x: 2, y: 0 }, sourceSize: { w: 16, h: 1 } })] },
      'abcde',
    );
    expect(sheet.frames[0].width).toBe(16);
    expect(flat(sheet)).toBe('..abcde.........');
    expect(flat(sheet, { flipX: true })).toBe('.........edcba..');
  });

  it('reads a rotated frame of 3 × 5 as 5 × 3, and turns it anticlockwise', async () => {
    const sheet = await load({ frames: [at(0, 3, 5, { rotated: true })] }, 'abcde', 'fghij', 'klmno');
    expect(rowsOf(sheet)).toEqual(['ejo/din/chm/bgl/afk']);
  });

  it("gives a sprite the frame's pivot, unless it has an anchor", async () => {
    const sheet = await load({ frames: [at(0, 2, 1, { pivot: { x: 1, y: 0 } })] }, 'ab');
    expect(flat(sheet, { x: 4 }).indexOf('ab')).toBe(2);
    expect(flat(sheet, { x: 4, anchor: { x: 0, y: 0 } }).indexOf('ab')).toBe(4);
  });

  it("keeps the file's order for numeric keys", async () => {
    const text = `{"frames": {${[10, 2, 1].map((key, x) => `"${key}": ${JSON.stringify(at(x))}`)}}}`;
    expect(rowsOf(await load(text, 'abc'))).toEqual(['a', 'b', 'c']);
  });

  it("restores Aseprite's order when a tool has sorted the keys, and reads past an opening comment", async () => {
    const frames = { 'hero 1.aseprite': at(0), 'hero 10.aseprite': at(2), 'hero 2.aseprite': at(1) };
    expect(rowsOf(await load(`// Sorted\n${JSON.stringify({ frames })}`, 'abc'))).toEqual(['a', 'b', 'c']);
  });

  it('makes clips of numbered names, in numeric order', async () => {
    const names = ['walk_10.png', 'walk_2.png', 'épée/01', 'épée/02', 'rock1.png', 'Run (2).PNG', 'Run (1).PNG'];
    const sheet = await load({ frames: names.map((filename) => at(0, 1, 1, { filename })) }, 'a');
    expect(clipsOf(sheet)).toEqual({ walk: [1, 0], épée: [2, 3], Run: [6, 5] });
    expect(sheet.frame('rock1')).toBe(sheet.frames[4]);
  });

  it('joins packs that name one another, and pages in one file', async () => {
    const pack = (name, other) =>
      json(`${name}.json`, {
        frames: { [name]: at(0) },
        animations: { go: ['q', 'p'] },
        meta: { related_multi_packs: [other] },
      });
    const pictures = [png('p.png', 'a'), png('q.png', 'b')];
    const sheet = await loadSheet([pack('p', 'q.json'), pack('q', 'p.json'), ...pictures]);
    expect([rowsOf(sheet), clipsOf(sheet)]).toEqual([['a', 'b'], { go: [1, 0] }]);
    const textures = ['q.png', 'p.png'].map((image) => ({ image, frames: [at(0)] }));
    expect(rowsOf(await loadSheet([json('all.json', { textures }), ...pictures]))).toEqual(['b', 'a']);
  });

  const sample = {
    frames: {
      'é 0': at(0, 1, 1, { duration: 250, sourceSize: { w: 2, h: 1 } }),
      'é 1': at(1, 1, 2, { rotated: true }),
    },
    animations: { both: ['é 1', 'é 0'] },
    meta: {
      image: 'C:\\Mes images\\ancien.png',
      size: { w: 3, h: 1 },
      frameTags: [{ name: 'été', from: 0, to: 1, direction: 'pingpong', repeat: '3' }],
      slices: [{ name: 'hit', keys: [{ frame: 0, bounds: { x: 0, y: 0, w: 1, h: 1 } }] }],
    },
  };
  const text = JSON.stringify(sample, null, '\t').replaceAll('\n', '\r\n');

  it.each(['utf8', 'utf16le', 'latin1'])('reads %s, and finds the picture beside the JSON', async (encoding) => {
    const sheet = await load(Buffer.from(encoding === 'latin1' ? text : `\ufeff${text}`, encoding), 'abc');
    expect(rowsOf(sheet)).toEqual(['a.', 'c/b']);
    expect(sheet.frames[0].duration).toBe(0.25);
    expect(sheet.clips.get('été')).toEqual({ frames: [0, 1], direction: 'pingpong', repeat: 3 });
  });

  it.each([
    [{ frames: [at(3)] }, /^hero.json: its frame 0 lies outside hero.png/],
    [{ frames: [{ frame: { x: 0, y: 0, w: 1 } }] }, /"frames.0.frame.h" is missing/],
    [{ frames: [at(0, 1, 1, { sourceSize: { w: 9e5, h: 9e5 } })] }, /past the limit/],
    [{ frames: Array(9).fill(at(0, 8000, 8000)) }, /past the limit/],
    [{ frames: [] }, /lists no frame/],
    [{ frames: [at(0)], animations: { go: ['x'] } }, /"go" needs a frame "x"/],
    [{ frames: [at(0)], meta: { frameTags: [{ name: 'go', from: 0, to: 1e9 }] } }, /"go" goes to frame/],
    [{ frames: [at(0)], meta: { image: 'gone.png', size: { w: 9, h: 9 } } }, /not of the size/],
    ['{"tilesets": []}', /loadTilemap/],
    ['<!doctype html>', /^hero.json: it is an HTML page/],
  ])('refuses bad file %#', (content, message) => expect(load(content, 'abc')).rejects.toThrow(message));

  it('names a picture that is missing or damaged', async () => {
    const file = json('hero.json', { frames: [at(0)], meta: { image: 'art.png' } });
    await expect(loadSheet(file)).rejects.toThrow(/^hero.json: it names art.png/);
    await expect(loadSheet([file, new File(['<html>'], 'art.png')])).rejects.toThrow(/^art.png: it is an HTML page/);
  });

  it('survives mutations', async () => {
    const { accepted, refused } = await survivesMutations(JSON.stringify(sample), (bytes) => load(bytes, 'abc'), 500);
    expect(Math.min(accepted, refused)).toBeGreaterThan(10);
  });
});

describe('pictures', () => {
  it('cuts a grid, and takes a duration and clips', async () => {
    const sheet = await loadSheet(png('a.png', 'abcd'), { frameWidth: 2, duration: 0.5, clips: { back: [1, 0] } });
    expect([rowsOf(sheet), clipsOf(sheet), sheet.frames[1].duration]).toEqual([['ab', 'cd'], { back: [1, 0] }, 0.5]);
    await expect(loadSheet(png('a.png', 'abcd'), { columns: 3 })).rejects.toThrow(/a\.png.*3 equal columns/);
    await expect(loadSheet(png('a.png', 'abcd'), { framewidth: 3 })).rejects.toThrow(/Did you mean 'frameWidth'/);
  });

  it('takes a list in the order given, named after its files', async () => {
    const sheet = await loadSheet([png('run2.png', 'b'), png('run1.png', 'aa')]);
    expect([rowsOf(sheet), clipsOf(sheet)]).toEqual([['b', 'aa'], { run: [1, 0] }]);
    await expect(loadSheet([])).rejects.toThrow(/number of pictures/);
  });

  it("plays a GIF's frames for their own durations", async () => {
    const { frames } = Sheet.fromPictures([fromRows('a.'), fromRows('.b')], { duration: 0.25 });
    const sheet = await loadSheet(encodeGif(frames));
    expect([rowsOf(sheet), sheet.frames[1].duration]).toEqual([['a.', '.b'], 0.25]);
    await expect(loadSheet(encodeGif(frames), { columns: 2 })).rejects.toThrow(/already has 2 frames/);
  });
});
