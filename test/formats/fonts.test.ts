import {
  colorText,
  encodePng,
  Font,
  greekAndCyrillicFont,
  loadAll,
  loadBitmapFont,
  loadFont,
  measureText,
  Random,
  Surface,
  spriteFromText,
} from 'calque';
import { describe, expect, test } from 'vitest';
import { FNT_PAGE, fnt, ttf, woff, woff2 } from '../support/font-writer.ts';
import { survivesMutations } from '../support/mutate.ts';

/** The rows that have ink, from its first column to its last. */
function drawn(text, font, color = 'white') {
  const surface = new Surface(60, 40);
  surface.text(text, 10, 10, color, { font });
  const rows = Array.from({ length: 40 }, (_, y) =>
    Array.from(surface.words.subarray(60 * y, 60 * y + 60), (word) =>
      word === 0xffffffff ? '#' : word ? '+' : '.',
    ).join(''),
  ).filter((row) => /[#+]/.test(row));
  const left = Math.min(...rows.map((row) => row.search(/[#+]/)));
  return rows.map((row) => row.slice(left).replace(/\.+$/, ''));
}

const page = (ink = 'white', paper = 'transparent') => encodePng(spriteFromText(FNT_PAGE, { '#': ink, '.': paper }));
const bitmap = (content, pages = { 'tiny.png': page() }, name = 'tiny.fnt') =>
  loadBitmapFont([...Object.entries(pages).map(([path, bytes]) => new File([bytes], path)), new File([content], name)]);
const asXml = (text) =>
  `<?xml version="1.0"?>\n<font>\n${text.replace(/=([^"\s]*)(?=\s)/g, '="$1"').replace(/^.+$/gm, '<$& />')}</font>`;

function asBinary() {
  const u16 = (...values) => values.flatMap((value) => [value & 255, (value >> 8) & 255]);
  const block = (type, bytes) => [type, ...u16(bytes.length, 0), ...bytes];
  return Uint8Array.from([
    ...Buffer.from('BMF\x03'),
    ...block(1, [...u16(3, 0, 100, 0, 0, 0, 0), 84, 0]),
    ...block(2, [...u16(4, 3, 6, 3, 1), 0, 0, 4, 4, 4]),
    ...block(3, [...Buffer.from('tiny.png\0')]),
    ...block(4, [...u16(76, 0, 0, 0, 3, 3, 0, 0, 4), 0, 15, ...u16(84, 0, 3, 0, 3, 3, 0, -1, 4), 0, 15]),
    ...block(5, u16(76, 0, 84, 0, -2)),
  ]);
}

describe('loadBitmapFont', () => {
  const KERNED = ['..###', '#..#', '#..#', '###'];

  test.each([
    ['text', fnt()],
    ['Windows text with a mark', `\ufeff\r\n${fnt().replaceAll('\n', ' \r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${fnt()}`, 'utf16le')],
    [
      'tabs, old line ends and no last one',
      fnt()
        .trim()
        .replaceAll('\n', '\r')
        .replace(/ (?=\w+=)/g, '\t'),
    ],
    ['letters and fractions', fnt().replaceAll('chnl=15', 'letter=""" chnl=0').replaceAll('=4 ', '=4.0 ')],
    ['a path on another computer', fnt('C:\\My Art\\old.png')],
    ['XML', asXml(fnt())],
    ['XML as tools break it', `\n${asXml(fnt()).replaceAll('chnl="15" />', 'letter="<" /><!-- <char id="76"> & -->')}`],
    ['XML with single quotes and an entity', asXml(fnt('tin&#121;.png')).replaceAll('"', "'")],
    ['binary', asBinary()],
  ])('%s, with offsets and kerning', async (_, content) => {
    const font = await bitmap(content);
    expect(drawn('LT', font)).toEqual(KERNED);
    expect([measureText('LT', { font }), measureText('TL', { font }).width]).toEqual([
      { width: 6, height: 4, lines: ['LT'] },
      8,
    ]);
  });

  test.each([
    ['black', 'transparent'],
    ['white', 'black'],
    ['black', 'white'],
    ['white', 'magenta'],
  ])('%s on %s takes the colour of the text', async (ink, paper) =>
    expect(drawn('LT', await bitmap(fnt(), { 'tiny.png': page(ink, paper) }))).toEqual(KERNED),
  );

  test('each page keeps its colours, which the text multiplies', async () => {
    const text = fnt()
      .replace('chars ', 'page id=1 file="é 2.png"\nchars ')
      .replace(/(id=84.*page=)0/, '$11');
    const font = await bitmap(asXml(text), { 'tiny.png': page('#ff8000'), 'é 2.png': page('#00ff80') }, 'two.xml');
    const surface = new Surface(9, 4);
    surface.text(colorText('L [#00ffff]T'), 0, 1, 'white', { font });
    expect([surface.getPixel(0, 1), surface.getPixel(6, 0)]).toEqual([0xff8000, 0x00ff80]);
  });

  test('a packed page has a glyph in each channel', async () => {
    const picture = new Surface(3, 3);
    const bit = (at, left, mask) => (FNT_PAGE[Math.floor(at / 3)][left + (at % 3)] === '#' ? mask : 0);
    picture.setBytes(new Uint32Array(9).map((_, at) => bit(at, 0, 0xff) | bit(at, 3, 0xff0000)));
    const text = fnt()
      .replace('packed=0', 'packed=1')
      .replace(/(id=76.*)15/, '$14')
      .replace(/(id=84 +)x=3(.*)15/, '$1x=0$21');
    expect(drawn('LT', await bitmap(text, { 'tiny.png': encodePng(picture) }))).toEqual(KERNED);
  });

  test.each([
    [fnt('gone.png'), /other.fnt: it names gone.png/],
    [fnt().replace('x=3', 'x=30'), /char 84 lies outside its picture of 6 × 3/],
    [fnt().replace('width=3', 'width=wide'), /width of its char 76 is not a number/],
    [fnt().replace('width=3', 'width=9999'), /limit of 2048/],
    [`${fnt()}distanceField fieldType=msdf`, /distance fields/],
    [asXml(fnt()).slice(0, -40), /cut off/],
    ['{"chars": []}', /Export it as text or XML/],
    [ttf(), /Open it with loadFont/],
  ])('refusal %#', (content, message) => expect(bitmap(content, undefined, 'other.fnt')).rejects.toThrow(message));

  test('damaged files give a font or a clear error', async () => {
    const pages = { 'tiny.png': page() };
    const read = async (bytes) => new Surface(20, 20).text('LT é', 0, 0, 'red', { font: await bitmap(bytes, pages) });
    for (const file of [fnt(), asXml(fnt()), asBinary()])
      expect((await survivesMutations(file, read, 100)).refused).toBeGreaterThan(10);
  });
});

describe('loadFont', () => {
  test.each([ttf, woff, woff2])('outlines on the grid give whole pixels, with overlaps and holes: %#', async (file) => {
    const { font } = await loadAll({ font: loadFont(file(), { size: 8 }) });
    expect(font).toBeInstanceOf(Font);
    expect(drawn('HO', font)).toEqual([
      '#..#.#####',
      '#..#.#...#',
      '#..#.#...#',
      '####.#...#',
      '#..#.#...#',
      '#..#.#...#',
      '#..#.#####',
    ]);
    expect(measureText('H O', { font })).toMatchObject({ width: 14, height: 10 });
  });

  test('a smooth glyph holds as much ink as its outline has area', async () => {
    const font = await loadFont(ttf(), { size: 80 });
    // The curve through the middles of a square's sides encloses five sixths of it.
    for (const [character, area] of [
      ['A', (50 * 70) / 2],
      ['o', (60 * 60 * 5) / 6],
    ]) {
      const surface = new Surface(100, 100);
      surface.text(character, 5, 0, 'white', { font });
      expect(surface.words.reduce((sum, word) => sum + (word >>> 24) / 255, 0) / area).toBeCloseTo(1, 2);
    }
  });

  test('crisp letters have no half tones, and keep a stroke thinner than half a pixel', async () => {
    const font = await loadFont(ttf(), { size: 8, smooth: false });
    expect(drawn('l', font)).toEqual(Array(7).fill('#'));
    expect(drawn('Ao', font).join('')).not.toContain('+');
  });

  test('kerning counts in measuring and in wrapping', async () => {
    const font = await loadFont(ttf(), { size: 32 });
    expect(['AO', 'OA'].map((text) => measureText(text, { font }).width)).toEqual([40, 48]);
    expect(measureText('AO OA', { font, width: 40 }).lines).toEqual(['AO', 'O', 'A']);
  });

  test('ink that leaves its cell is painted once, and a clip only hides', async () => {
    const random = new Random(5);
    for (let round = 0; round < 40; round++) {
      const smooth = round % 2 === 0;
      const font = await loadFont(ttf(), { size: random.integer(8, 30), smooth });
      const options = { font, opacity: 0.5, scale: random.pick([1, 1.5, 2]), outline: random.pick([undefined, 'red']) };
      const [whole, part] = [new Surface(200, 150), new Surface(12, 12)];
      const [x, y] = [random.integer(0, 70), random.integer(10, 80)];
      part.text('jjAOé\njj', 20 - x, 10 - y, 'white', options);
      whole.text('jjAOé\njj', 20, 10, 'white', options);
      expect(whole.words.every((word) => word >>> 24 <= 128)).toBe(true);
      expect([...part.words]).toEqual(
        [...part.words].map((_, at) => whole.words[(y + Math.floor(at / 12)) * 200 + x + (at % 12)]),
      );
    }
  });

  test('refusals', async () => {
    await expect(loadFont(ttf())).rejects.toThrow('{ size: 16 }');
    await expect(loadFont(ttf(), { size: 513 })).rejects.toThrow('size must be a number from 1 to 512');
    await expect(loadFont(new Blob([fnt()]), { size: 8 })).rejects.toThrow('Open it with loadBitmapFont');
    for (const file of [ttf, woff, woff2])
      await expect(loadFont(file().slice(0, -20), { size: 8 })).rejects.toThrow('cut off');
    const bomb = woff();
    bomb[56] = 127;
    await expect(loadFont(bomb, { size: 8 })).rejects.toThrow('past the limit');
  });

  test('damaged files give a font or a clear error', async () => {
    const read = async (bytes) =>
      new Surface(20, 20).text('HAOojé', 0, 0, 'red', { font: await loadFont(bytes, { size: 8 }) });
    for (const file of [ttf, woff, woff2])
      expect((await survivesMutations(file(), read, 100)).refused).toBeGreaterThan(10);
  });
});

describe('the built-in letters', () => {
  const range = (first, last) =>
    Array.from({ length: last - first + 1 }, (_, index) => String.fromCharCode(first + index));
  const BOX = drawn('漢').join();

  test('every European Latin letter and each suit has a picture of its own', () => {
    // Đ is drawn as Ð, and ĳ as its two letters.
    const letters = [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0xc0, 0x17f), ...'ȘșȚțẞ♠♣♥♦'].filter(
      (each) => !'Đĳ'.includes(each),
    );
    const pictures = letters.map((each) => drawn(`|${each}`).join());
    expect(letters.filter((_, index) => pictures.indexOf(pictures[index]) !== index)).toEqual([]);
    expect([...range(0xa1, 0x17f), ...letters].filter((each) => drawn(each).join() === BOX)).toEqual([]);
  });

  test('Greek and Cyrillic are in a font of their own, with the same Latin letters', () => {
    const font = greekAndCyrillicFont();
    const letters = [...range(0x386, 0x3ce), ...range(0x400, 0x45f), ...'Ґґ'].filter((each) => /\p{L}/u.test(each));
    expect(letters.filter((each) => drawn(each, font).join() === BOX)).toEqual([]);
    expect(drawn('Ж').join()).toBe(BOX);
    expect(drawn('Åg 1漢', font)).toEqual(drawn('Åg 1漢'));
  });

  test('they stand in for missing letters, on the same baseline and enlarged to suit', async () => {
    const [small, large] = await Promise.all([8, 16].map((size) => loadFont(ttf(), { size })));
    expect(drawn('HE', small)).toEqual(drawn('E').map((row, y) => `${y === 3 ? '####' : '#..#'}.${row}`));
    expect(drawn('é', large)).toEqual(drawn('é').flatMap((row) => Array(2).fill(row.replace(/./g, '$&$&'))));
  });

  test('a font from a grid takes them only if it asks', () => {
    const grid = { characters: 'LT', cellWidth: 3, cellHeight: 3 };
    const picture = spriteFromText(FNT_PAGE, { '#': 'white' });
    expect(drawn('é', new Font(picture, { ...grid, fallback: true }))).toEqual(drawn('é'));
    expect(drawn('é', new Font(picture, grid))).toEqual(['##', '##']);
  });
});
