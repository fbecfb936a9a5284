import { decodePpm, encodePpm } from 'calque';
import { expect, it } from 'vitest';
import { decodePicture } from '../../src/formats/picture.ts';
import { survivesMutations } from '../support/mutate.ts';
import { forSeeds, randomPixel, surfaceOf } from '../support/pictures.ts';
import { expectSamePicture } from '../support/public-files.ts';

const CLEAN = 'P3\n# été\n3 1\n255\n255 0 0\n0 255 0\n0 0 255\n';
const PIXELS = [255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255];
const RAW = '\xff\0\0\0\xff\0\0\0\xff';
const latin1 = (text) => Buffer.from(text, 'latin1');
const redsOf = (surface) => [...surface.copyBytes()].filter((_, i) => i % 4 === 0);

it.each([
  ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
  ["PowerShell's UTF-16", Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
  ['Latin-1', latin1(CLEAN)],
  ['old Mac line ends', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
  ['tabs and no last newline', Buffer.from(CLEAN.replaceAll(' ', '\t').trim())],
  ['no-break spaces', Buffer.from(CLEAN.replaceAll(' ', '\u00a0'))],
  ['comments anywhere', Buffer.from(`# first\n\n${CLEAN.replaceAll('\n', '# 1 2 3\n')}# last`)],
  ['a small p, and another maximum', Buffer.from(CLEAN.replace('P', 'p').replaceAll('255', '7'))],
  ['a second picture', Buffer.from(CLEAN + CLEAN)],
  ['P6', latin1(`P6\n# été\n3 1\n255\n${RAW}`)],
  ['P6 with CRLF', latin1(`P6\r\n3 1\r\n255\r\n${RAW}`)],
  ['P6 with a comment after the maximum', latin1(`P6 3 1 255 # max\n${RAW}\n`)],
])('reads %s like a clean file', (_, file) => {
  expect([...decodePicture(file).copyBytes()]).toEqual(PIXELS);
});

it('reads greys, bitmaps, and bytes that look like blanks', () => {
  expect(redsOf(decodePpm('P2 3 1 10 0 5 10'))).toEqual([0, 128, 255]);
  expect(redsOf(decodePpm('P1 3 1 01 0'))).toEqual([255, 0, 255]);
  expect(redsOf(decodePpm(latin1('P4 2 2\n\x80\x40')))).toEqual([0, 255, 255, 0]);
  expect(redsOf(decodePpm(latin1('P5 3 1 255\n\n# ')))).toEqual([10, 35, 32]);
  expect(redsOf(decodePpm(latin1('P5 3 1 255 #a\n')))).toEqual([35, 97, 10]);
});

it.each([
  ['', /line 1: there is no picture/],
  ['3 1\n255', /line 1: the first word must be P3/],
  ['P3\n3x1', /line 2: the width .*a space/],
  ['P3\n3', /line 2: the file ends before the height/],
  ['P3 900000 900000 255', /line 1: .*past the limit/],
  ['P3 8000 8000 255 0', /need 192000000 values/],
  ['P3\n1 1\n0 0 0', /line 3: the maximum value must be from 1/],
  [CLEAN.replace('255\n', ''), /line 4: .*maximum value, usually 255, missing/],
  [CLEAN.replace('0 255 0', '0 255'), /line 6: .*This line has 2, where the others have 3/],
  [CLEAN.replace('0 255 0', '0 256 0').replaceAll('\n', '\r\n'), /line 6: '256' is above the maximum value, 255/],
  [CLEAN.replace('0 255 0', '0, 255, 0'), /line 6: .*no commas/],
  [CLEAN.replace('0 255 0', '0 127.5 0'), /line 6: .*Round it/],
  [CLEAN.replace('0 255 0', '0 -1 0'), /line 6: .*smallest value is 0/],
  [CLEAN.replace('0 255 0', 'O 255 0'), /line 6: .*not the letter O/],
  [CLEAN.replace('0 255 0', '0 255 0 // green'), /line 6: .*starts with #/],
  [CLEAN.replace('3 1', '2 1'), /line 7: .*remove 3, or correct the size/],
  [CLEAN.replace('3 1', '4 1'), /line 7: .*add the missing 3/],
  [CLEAN.replace('P3', 'P6'), /line 1: .*write P3/],
])('says where %j is wrong, and how to mend it', (text, message) => {
  expect(() => decodePpm(text)).toThrow(message);
  expect(() => decodePpm(Buffer.from(text))).toThrow(message);
});

it('refuses raw pixels that were written as text', () => {
  expect(() => decodePpm(latin1('P5\r\n3 1\r\n255\r\n\r\n\x01\x02'))).toThrow(/binary mode/);
  expect(() => decodePpm(Buffer.from(`\ufeffP6 3 1 255\n${RAW}`, 'utf16le'))).toThrow(/PowerShell/);
});

it('reads or clearly refuses mutations', async () => {
  for (const text of [CLEAN, 'P1 3 2 010 110'])
    expect((await survivesMutations(text, decodePicture)).refused).toBeGreaterThan(50);
});

it('writes P3 with one pixel a line, over the background', () => {
  const surface = surfaceOf(2, 1, (x) => [255, 0, 7, x ? 0 : 255]);
  const written = (options) => Buffer.from(encodePpm(surface, options)).toString('latin1');
  expect(written({ plain: true })).toBe('P3\n2 1\n255\n255 0 7\n0 0 0\n');
  expect(written({ background: 'white' })).toBe('P6\n2 1\n255\n\xff\0\x07\xff\xff\xff');
  expect(() => written({ plan: true })).toThrow(/encodePpm.*Did you mean 'plain'/);
});

it('reads back what it writes', () => {
  forSeeds(40, (random) => {
    const surface = surfaceOf(random.integer(1, 9), random.integer(1, 9), () => randomPixel(random, 255));
    expectSamePicture(decodePpm(encodePpm(surface, { plain: random.chance(0.5) })), surface);
  });
});
