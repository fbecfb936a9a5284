import { encodePng, encodePpm, Surface } from 'calque';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import * as hidden from '../../src/basics/hidden.ts';
import { Frame } from '../../src/sprites/frame.ts';

test.each([
  [1, 1],
  [3, 5],
  [257, 2],
  [300, 200],
])('another decoder reads back every byte of a %i×%i surface', (width, height) => {
  const surface = new Surface(width, height);
  surface.bytes.set(surface.bytes.map((_, index) => Math.imul(index + 1, 2654435761) >>> 24));
  const decoded = PNG.sync.read(Buffer.from(encodePng(surface)), { checkCRC: true });
  expect([decoded.width, decoded.height]).toEqual([width, height]);
  expect(decoded.data.equals(Buffer.from(surface.copyBytes()))).toBe(true);
});

test('a flat picture makes a small file', () => {
  const surface = new Surface(320, 180);
  surface.clear('skyblue');
  expect(encodePng(surface).length).toBeLessThan(2000);
});

test('a trimmed frame is written whole, as a PNG and as a PPM', () => {
  const dot = new Surface(1, 1);
  dot.clear('#ff000080');
  const frame = new Frame(dot[hidden.buffer], { width: 3, height: 2, trimX: 2, trimY: 1 });
  expect([...PNG.sync.read(Buffer.from(encodePng(frame))).data]).toEqual([...Array(20).fill(0), 255, 0, 0, 128]);
  expect([...encodePpm(frame).slice(-18)]).toEqual([...Array(15).fill(0), 128, 0, 0]);
});

test('anything but a picture is refused', () => {
  expect(() => encodePng(undefined)).toThrow('encodePng: picture must be a surface or a frame, not undefined.');
});
