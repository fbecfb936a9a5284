import { encodePng, loadSheet, Surface } from 'calque';
import { expect, it } from 'vitest';
import { fromRows, toRows } from '../support/pictures.ts';

// A layer is one letter for each frame, or a dot for an empty one. A tag is its name, first frame and last frame.
const HERO = {
  title: 'hero 2',
  layers: { body: 'ab.defg', 'Layer 1': 'AB.D.FG' },
  tags: [
    ['idle', 0, 2],
    ['attack', 3, 5],
    ['hit', 4, 4],
    ['attack2', 6, 6],
  ],
};
const BAT = {
  title: 'bat',
  layers: { body: 'wxyz' },
  tags: [
    ['idle', 0, 1],
    ['fly', 2, 3],
  ],
};
const CLIPS = { idle: 'ab.', attack: 'def', hit: 'e', attack2: 'g' };
const APP = { app: 'https://www.aseprite.org/', version: '1.3.15' };

const entry = (filename, x, more) => ({
  filename,
  frame: { x, y: 0, w: 1, h: 1 },
  spriteSourceSize: { x: 0, y: 0, w: 1, h: 1 },
  sourceSize: { w: 1, h: 1 },
  ...more,
});
const tagOf = ([name, from, to]) => ({ name, from, to });

function open(frames, meta, picture, hash = false) {
  const list = hash
    ? `{${frames.map(({ filename, ...rest }) => `${JSON.stringify(filename)}: ${JSON.stringify(rest)}`)}}`
    : JSON.stringify(frames);
  const json = `{"frames": ${list}, "meta": ${JSON.stringify({ ...APP, ...meta })}}`;
  return loadSheet([new File([json], 'sheet.json'), new File([encodePng(picture)], 'sheet.png')]);
}

/** Lists and names frames by the rules of Aseprite's exporter. */
function exported(
  sprites,
  { splitTags, splitLayers, ignoreEmpty, onlyTag, format, tagFormat = '{tag}', hash, meta } = {},
) {
  const fill = (pattern, values) => pattern.replace(/\{(\w+)\}/g, (_, key) => values[key]);
  const frames = [];
  let letters = '';
  for (const { title, layers, tags } of sprites) {
    const items = onlyTag ? tags.filter(([name]) => name === onlyTag) : splitTags ? tags : [undefined];
    for (const item of items) {
      for (const [layer, cels] of Object.entries(layers).slice(0, splitLayers ? undefined : 1)) {
        const [, from, to] = item ?? ['', 0, cels.length - 1];
        const usual = `{title}${splitLayers ? ' ({layer})' : ''}${item ? ' #{tag}' : ''}${to > from ? ' {frame}' : ''}.aseprite`;
        for (let at = from; at <= to; at++) {
          if (ignoreEmpty && cels[at] === '.') continue;
          const [tag = '', start = from] = item ?? tags.findLast(([, first, last]) => at >= first && at <= last) ?? [];
          const numbers = {
            frame: at - from,
            frame001: `00${at - from + 1}`,
            tagframe: at - start,
            tagframe1: at - start + 1,
          };
          frames.push(entry(fill(format ?? usual, { title, layer, tag, ...numbers }), letters.length));
          letters += cels[at];
        }
      }
    }
  }
  const frameTags = sprites.flatMap(({ title, tags }) =>
    tags.map(([tag, ...range]) => tagOf([fill(tagFormat, { title, tag }), ...range])),
  );
  const layers = sprites.flatMap((sprite) => Object.keys(sprite.layers).map((name) => ({ name })));
  return open(frames, { frameTags, layers, ...meta }, fromRows(letters), hash);
}

const rowsOf = (frame) => toRows(frame.toSurface()).join('/');
async function clipsOf(loading) {
  const { clips, frames } = await loading;
  return Object.fromEntries(
    [...clips].map(([name, clip]) => [name, clip.frames.map((at) => rowsOf(frames[at])).join('')]),
  );
}

const FORMATS = [undefined, '{title}_{tag}_{tagframe}', '{tag}/{tagframe1}.png', '{title} {tag} {frame}.aseprite'];
const combinations = FORMATS.flatMap((format) =>
  Array.from({ length: 8 }, (_, bits) => ({ format, splitTags: bits & 1, ignoreEmpty: bits & 2, hash: bits & 4 })),
);

it.each([
  ...combinations,
  ...['{frame}', '{frame001}', '{title}-{frame001}.aseprite'].flatMap((format) => [
    { format },
    { format, ignoreEmpty: true },
  ]),
  { format: '{tag}', hash: true },
  { format: '{tag}', splitTags: true },
  { format: '{title}', hash: true },
])('a tag plays its own frames with %j', async (options) => {
  expect(await clipsOf(exported([HERO], options))).toEqual({ ...CLIPS, idle: options.ignoreEmpty ? 'ab' : 'ab.' });
});

it.each([{}, { splitTags: true }, { splitTags: true, hash: true }, { format: '{layer}-{frame}' }])(
  'split layers each get their clips, with %j',
  async (options) => {
    const clips = await clipsOf(exported([HERO], { splitLayers: true, ignoreEmpty: true, ...options }));
    expect(clips).toMatchObject({
      attack: 'def',
      'attack (body)': 'def',
      'attack (Layer 1)': 'DF',
      'attack2 (Layer 1)': 'G',
    });
    expect(clips).not.toHaveProperty(['hit (Layer 1)']);
  },
);

it.each([{}, { splitTags: true }, { format: '{frame}', hash: true }, { format: '{title}/{tag}/{tagframe}' }])(
  'the tags of a second sprite play that sprite, with %j',
  async (options) => {
    expect(await clipsOf(exported([HERO, BAT], options))).toEqual({ ...CLIPS, 'idle (2)': 'wx', fly: 'yz' });
  },
);

it('takes two tags over the same frames for those of two sprites', async () => {
  const sprites = [
    ['cat', 'ab', 'purr'],
    ['dog', 'cd', 'bark'],
  ].map(([title, body, tag]) => ({ title, layers: { body }, tags: [[tag, 0, 1]] }));
  expect(await clipsOf(exported(sprites))).toEqual({ purr: 'ab', bark: 'cd' });
});

it("refuses to guess whose a tag is, unless it holds its sprite's title", async () => {
  const sprites = [{ title: 'rock', layers: { body: 'mnop' }, tags: [] }, BAT];
  await expect(exported(sprites)).rejects.toThrow(/several sprites.*Split Tags/);
  for (const splitTags of [false, true]) {
    expect(await clipsOf(exported(sprites, { tagFormat: '{title}-{tag}', splitTags }))).toEqual({
      'bat-idle': 'wx',
      'bat-fly': 'yz',
    });
  }
});

it('gives the tag that was exported alone, and those within it', async () => {
  expect(await clipsOf(exported([HERO], { onlyTag: 'attack' }))).toEqual({ attack: 'def', hit: 'e' });
  expect(await clipsOf(exported([HERO], { onlyTag: 'hit' }))).toEqual({ hit: 'e' });
});

it('keeps apart two tags of one name, and a tag named as its sprite', async () => {
  const twice = {
    title: 'go',
    layers: { body: 'abcd' },
    tags: [
      ['go', 0, 1],
      ['go', 2, 3],
    ],
  };
  for (const splitTags of [false, true])
    expect(await clipsOf(exported([twice], { splitTags }))).toEqual({ go: 'ab', 'go (2)': 'cd' });
});

it('refuses a range of frames, and bare numbers that do not say their tag', async () => {
  await expect(exported([{ ...BAT, layers: { body: 'yz' } }])).rejects.toThrow(/"fly" goes to frame 3/);
  await expect(exported([HERO], { format: '{frame}', splitTags: true })).rejects.toThrow(/which tag each is in/);
});

it('goes by position where an old Aseprite has moved the tags, or the names were typed by hand', async () => {
  const named = (...names) => names.map((name, x) => entry(name, x));
  const frameTags = [tagOf(['go', 1, 2])];
  const renamed = named('a 0.aseprite', 'blink', 'a 2.aseprite');
  expect(await clipsOf(open(renamed, { frameTags }, fromRows('abc')))).toEqual({ go: 'bc' });
  const old = named('a 0.ase', 'a 2.ase', 'a 3.ase');
  expect(await clipsOf(open(old, { frameTags, version: '1.2.25-x64' }, fromRows('abc')))).toEqual({ go: 'bc' });
  expect(await clipsOf(open(named('sit', 'left', 'right'), { frameTags }, fromRows('abc')))).toEqual({ go: 'bc' });
});

it('moves slices with their frames', async () => {
  const keys = [1, 3].map((frame) => ({ frame, bounds: { x: frame, y: 0, w: 1, h: 1 } }));
  const sheet = await exported([HERO], { ignoreEmpty: true, meta: { slices: [{ name: 'fist', keys }] } });
  expect([0, 1, 2, 3].map((frame) => sheet.slice('fist', frame)?.x)).toEqual([undefined, 1, 3, 3]);
});

it('keeps every frame of a hash whose names repeat', async () => {
  const frames = ['sit', 'sit', 'hop', 'hop'].map((name, x) => entry(name, x));
  expect((await open(frames, {}, fromRows('abcd'), true)).frames.map(rowsOf)).toEqual(['a', 'b', 'c', 'd']);
});

it.each([
  [{ x: 0, y: 0 }, { w: 2, h: 1 }, 'ab'],
  [{ x: 1, y: 1 }, { w: 3, h: 2 }, '.../.ab'],
])('takes inner padding off a frame at %j', async (trim, sourceSize, rows) => {
  const picture = new Surface(7, 6);
  picture.blit(fromRows('ab'), 3, 3);
  const frame = { frame: { x: 1, y: 1, w: 6, h: 5 }, spriteSourceSize: { ...trim, w: 2, h: 1 }, sourceSize };
  expect(rowsOf((await open([entry('a.aseprite', 0, frame)], {}, picture)).frames[0])).toBe(rows);
});

it('gives each cell of a split grid its frames and its clips', async () => {
  const cell = (at) => entry(`a ${at >> 1}.aseprite`, at, { spriteSourceSize: { x: at % 2, y: 0, w: 1, h: 1 } });
  const sheet = open([0, 1, 2, 3].map(cell), { frameTags: [tagOf(['go', 0, 1])] }, fromRows('abcd'), true);
  expect(await clipsOf(sheet)).toEqual({ go: 'ac', 'go (0, 0)': 'ac', 'go (1, 0)': 'bd' });
});
