import { encodeGif, GifRecorder, Random, Surface } from 'calque';
import { expect, it } from 'vitest';
import * as hidden from '../../src/basics/hidden.ts';
import { decodeAnimation } from '../../src/formats/picture.ts';
import { Frame } from '../../src/sprites/frame.ts';
import { survivesMutations } from '../support/mutate.ts';
import { forSeeds, fromRows, randomPixel, surfaceOf, toRows } from '../support/pictures.ts';
import { expectSamePicture } from '../support/public-files.ts';

const durationsOf = (file) => decodeAnimation(file).map(({ duration }) => duration);
const counter = (count) => surfaceOf(2, 1, () => [count & 255, count >> 8, 0, 255]);
const gradient = (shift) => surfaceOf(96, 64, (x, y) => [((x + shift) % 96) * 2, y * 3, 100, 255]);

it('keeps up to 256 colours exactly, whatever appears or vanishes', () => {
  forSeeds(40, (random) => {
    const side = random.pick([3, 20, 20, 90]);
    const pictures = Array.from({ length: 4 }, () => {
      const colors = Array.from({ length: random.pick([1, 2, 5, 255, 256]) }, () => randomPixel(random, 255));
      if (random.chance(0.5)) colors[0] = [0, 0, 0, 0];
      return surfaceOf(side, side, () => random.pick(colors));
    });
    const frames = decodeAnimation(encodeGif(pictures));
    const shown = frames.flatMap((frame) => Array(Math.round(frame.duration * 10)).fill(frame));
    for (const [index, picture] of pictures.entries()) expectSamePicture(shown[index], picture);
  });
});

it('is exact again after a frame of too many colours', () => {
  const few = surfaceOf(96, 64, (x, y) => [x * 2, (y & 1) * 3, 100, 255]);
  expectSamePicture(decodeAnimation(encodeGif([gradient(0), few]))[1], few);
});

it('stays close with many colours, with no flicker and no trail', () => {
  const spotted = gradient(0);
  spotted.fillRect(5, 5, 3, 3, 'red');
  const [first, second, third] = decodeAnimation(encodeGif([gradient(0), spotted, gradient(0)])).map((frame) =>
    frame.toSurface(),
  );
  expectSamePicture(first, gradient(0), { tolerance: 10 });
  expectSamePicture(third, first);
  first.fillRect(5, 5, 3, 3, 'red');
  expectSamePicture(second, first);

  const [before, after] = decodeAnimation(encodeGif([gradient(0), gradient(1)])).map((frame) => frame.toSurface());
  for (let x = 0; x < 95; x++) expect(after.getPixel(x, 30)).toBe(before.getPixel(x + 1, 30));
});

it('finds a colour for a spark that appears in a moving scene', () => {
  const sparked = gradient(1);
  sparked.setPixel(5, 5, 0x0000a0);
  expectSamePicture(decodeAnimation(encodeGif([gradient(0), sparked]))[1], sparked, { tolerance: 12 });
});

it.each([12, 24, 30, 50, 60, 144])('keeps real time at %i pictures a second, with no delay under 20 ms', (fps) => {
  const durations = durationsOf(
    encodeGif(
      Array.from({ length: 3 * fps }, (_, i) => counter(i)),
      { fps },
    ),
  );
  expect(Math.abs(durations.reduce((sum, each) => sum + each) - 3)).toBeLessThan(0.021);
  expect(Math.max(...durations)).toBeLessThan(1 / fps + 0.021);
  if (fps <= 50) expect(durations).toHaveLength(3 * fps);
});

it('joins repeats, and takes durations from frames or from the call', () => {
  const recorder = new GifRecorder();
  for (const count of [1, 1, 1]) recorder.add(counter(count));
  recorder.add(new Frame(counter(2)[hidden.buffer], { duration: 0.25 }));
  for (const seconds of [500, 500]) recorder.add(counter(3), seconds);
  expect(durationsOf(recorder.finish())).toEqual([0.3, 0.25, 500, 500]);
});

it('stores only what changes', () => {
  const random = new Random(1);
  const scene = surfaceOf(100, 100, () => [random.integer(0, 99), 0, 0, 255]);
  const recorder = new GifRecorder();
  for (let x = 0; x < 30; x++) {
    scene.fillRect(x, 50, 4, 4, 'white');
    recorder.add(scene);
  }
  expect(recorder.finish().length).toBeLessThan(encodeGif(scene).length + 30 * 60);
});

it('enlarges, puts a trimmed frame in its place, and loops unless told not to', () => {
  const frame = new Frame(fromRows('ab')[hidden.buffer], { width: 3, height: 2, trimX: 1, trimY: 1 });
  expect(toRows(decodeAnimation(encodeGif(frame, { scale: 2 }))[0].toSurface())).toEqual([
    '......',
    '......',
    '..aabb',
    '..aabb',
  ]);
  expect([true, false].map((loop) => Buffer.from(encodeGif(frame, { loop })).includes('NETSCAPE'))).toEqual([
    true,
    false,
  ]);
});

it('refuses bad input, and loses nothing', () => {
  expect(() => encodeGif([])).toThrow('encodeGif: a GIF needs at least one picture.');
  expect(() => encodeGif(undefined)).toThrow(/encodeGif: picture must be a surface or a frame/);
  expect(() => encodeGif(counter(1), { fps: 0 })).toThrow(/fps must be/);
  expect(() => encodeGif(new Surface(1000, 1), { scale: 20 })).toThrow(/larger than a surface can be/);
  const recorder = new GifRecorder();
  recorder.add(counter(1));
  expect(() => recorder.add(new Surface(5, 5))).toThrow(/must be 2 × 1, like the first/);
  expect(() => recorder.add(counter(2), 1000)).toThrow(/in seconds/);
  expect(durationsOf(recorder.finish())).toEqual([0.1]);
  expect(() => recorder.add(counter(2))).toThrow(/after finish/);
});

it('gives files whose mutations are read or refused clearly', async () => {
  const file = encodeGif([0, 1].map((shift) => surfaceOf(30, 30, (x, y) => [(x * y + shift) % 5, 0, 0, 255])));
  expect((await survivesMutations(file, decodeAnimation)).refused).toBeGreaterThan(100);
});
