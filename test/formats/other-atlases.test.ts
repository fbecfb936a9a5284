import { encodePng, loadSheet, Surface } from 'calque';
import { describe, expect, it } from 'vitest';
import { survivesMutations } from '../support/mutate.ts';
import { fromRows, toRows } from '../support/pictures.ts';

const PICTURE = encodePng(fromRows('abcd', 'efgh', 'ijkl'));
const load = (files) => loadSheet(Object.entries(files).map(([name, content]) => new File([content], name)));
const rowsOf = (frame) => toRows(frame.toSurface());
const clipsOf = ({ clips }) => Object.fromEntries([...clips].map(([name, { frames }]) => [name, frames]));
const summary = (sheet) => [sheet.frames.map((frame) => [frame.name, rowsOf(frame)]), clipsOf(sheet)];

describe('an XML atlas', () => {
  const sub = (name, more = '', box = 'x="1" y="0" width="3" height="2"') =>
    `<SubTexture name="${name}" ${box} ${more}/>`;
  const atlas = (...frames) => `<TextureAtlas imagePath="sheet.png">\n${frames.join('\n')}\n</TextureAtlas>`;
  const open = (text) => load({ 'sheet.png': PICTURE, 'hero.xml': text });
  const TRIMMED = 'frameX="-1" frameY="-1" frameWidth="4" frameHeight="4"';

  it('gives trimmed frames their room back, and turns packed ones upright', async () => {
    const sheet = await open(atlas(sub('a'), sub('b', TRIMMED), sub('c', `rotated="true" ${TRIMMED}`)));
    expect(sheet.frames.map(rowsOf)).toEqual([
      ['bcd', 'fgh'],
      ['....', '.bcd', '.fgh', '....'],
      ['....', '.dh.', '.cg.', '.bf.'],
    ]);
  });

  it('has the clips, the pivots and the empty frames of Adobe Animate', async () => {
    const sheet = await open(
      atlas(
        sub('attack 10000', `pivotX="1" pivotY="4" ${TRIMMED}`),
        sub('attack 10001', TRIMMED),
        sub('attack 20001'),
        sub('attack 20000', '', 'x="0" y="0" width="0" height="0"'),
        ...['walk_00010', 'walk_00009', 'run2.png', 'run1.png'].map((name) => sub(name)),
      ),
    );
    expect(clipsOf(sheet)).toEqual({ 'attack 1': [0, 1], 'attack 2': [3, 2], walk: [5, 4], run: [7, 6] });
    const pivot = { x: 0.25, y: 1 };
    expect(sheet.frames.slice(0, 3).map(({ anchor }) => anchor)).toEqual([pivot, pivot, undefined]);
  });

  it('prefers the picture of its own name, if the frames fit in it', async () => {
    const beside = (...rows) =>
      load({ 'hero.xml': atlas(sub('a')), 'sheet.png': PICTURE, 'hero.png': encodePng(fromRows(...rows)) });
    expect(rowsOf((await beside('mnop', 'qrst')).frames[0])).toEqual(['nop', 'rst']);
    expect(rowsOf((await beside('m')).frames[0])).toEqual(['bcd', 'fgh']);
  });

  it.each([
    [atlas(sub('a', '', 'x="0" y="0" width="1"')), /hero.xml: its frame "a" has no "height"/],
    [atlas(sub('a', 'frameX="1,5"')), /'1,5' for "frameX"/],
    [atlas(sub('a', '', 'x="3" y="0" width="2" height="1"')), /"a" lies outside sheet.png, which is 4 × 3/],
    [atlas(sub('a', 'frameWidth="99999" frameHeight="99999"')), /past the limit/],
    [atlas('<sprite n="a"/>'), /Sparrow or Starling/],
    [atlas(sub('a')).slice(0, -4), /damaged or cut off at line 3/],
    [atlas(sub('a')).replace('sheet', 'gone'), /it names gone.png/],
  ])('names the fault in %s', (text, message) => expect(open(text)).rejects.toThrow(message));

  it('survives damage', async () => {
    const text = atlas(sub('a0000', `pivotX="1" ${TRIMMED}`), sub('a0001', 'rotated="true"'));
    expect((await survivesMutations(text, open)).refused).toBeGreaterThan(100);
  });
});

describe('a libGDX atlas', () => {
  const open = (text, more) => load({ 'p1.png': PICTURE, 'p2.png': PICTURE, 'pack.atlas': text, ...more });
  const NEW = `p1.png\nsize:4,3\nwalk2\nindex:10\nbounds:1,0,3,2\noffsets:1,0,4,3
\np2.png\nwalk2\nindex:9\nbounds:1,0,2,3\nrotate:true\nbutton\nbounds:0,0,4,3\nsplit:1,2,0,1\n`;
  const OLD = `\np1.png\nformat: RGBA8888\nwalk2\n  rotate: false\n  xy: 1, 0\n  size: 3, 2\n  orig: 4, 3\n  offset: 1, 0\n  index: 10
\np2.png\nsize: 4, 3\nwalk2\n  rotate: true\n  xy: 1, 0\n  size: 2, 3\n  orig: 2, 3\n  offset: 0, 0\n  index: 9
button\n  xy: 0, 0\n  size: 4, 3\n  split: 1, 2, 0, 1\n  pad: 0, 0, 0, 0\n  index: -1\n`;

  it.each([
    ['the new syntax', NEW],
    ['the old syntax', OLD],
    ['UTF-16 from Windows', Buffer.from(`\ufeff${OLD.replaceAll('\n', ' \r\n')}`, 'utf16le')],
    ['no blank line', NEW.replaceAll('\n\n', '\n')],
    ['a blank line after each', OLD.replaceAll('\n', '\n\n')],
    ["another computer's paths", NEW.replaceAll(/^p/gm, 'C:\\Art\\p')],
  ])('is read in %s', async (_, text) => {
    const sheet = await open(text);
    expect(summary(sheet)).toEqual([
      [
        ['walk2_10', ['....', '.bcd', '.fgh']],
        ['walk2_9', ['fb', 'gc', 'hd']],
        ['button', ['abcd', 'efgh', 'ijkl']],
      ],
      { walk2: [1, 0] },
    ]);
    expect(sheet.slice('button')).toMatchObject({ width: 4, height: 3, center: { x: 1, y: 0, width: 1, height: 2 } });
  });

  it("has Spine's other turns, and colours that were multiplied by their alpha", async () => {
    const turned = await open('p1.png\na\nbounds:1,0,3,2\nrotate:180\nb\nbounds:1,0,2,3\nrotate:270');
    expect(turned.frames.map(rowsOf)).toEqual([
      ['hgf', 'dcb'],
      ['dh', 'cg', 'bf'],
    ]);
    const faint = new Surface(1, 1);
    faint.bytes.set([51, 10, 0, 51]);
    const sheet = await open('f.png\npma:true\na\nbounds:0,0,1,1', { 'f.png': encodePng(faint) });
    expect([...sheet.frames[0].toSurface().bytes]).toEqual([255, 50, 0, 51]);
  });

  it.each([
    [NEW.replace('1,0,4,3', '1,0,4'), /pack.atlas: at line 6, "offsets" must be 4 whole numbers/],
    [NEW.replace('true', '45'), /at line 9, its frame "walk2" needs true, false/],
    [NEW.replace('bounds:0,0,4,3\n', ''), /"button" needs "bounds"/],
    [NEW.replace('1,2,0,1', '3,2,0,1'), /smaller than its "split"/],
    [NEW.replace('p2', 'p3'), /it names p3.png/],
    ['a\nbounds:0,0,1,1', /the name of its picture is missing/],
    [`p1.png\n${'a\nbounds:0,0,1,1\n'.repeat(65537)}`, /past the limit of 65536/],
  ])('names fault %#', (text, message) => expect(open(text)).rejects.toThrow(message));

  it('survives damage', async () => {
    for (const text of [NEW, OLD]) expect((await survivesMutations(text, open, 200)).refused).toBeGreaterThan(40);
  });
});
