import { encodePng, Surface } from 'calque';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';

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

test('anything but a surface is refused', () => {
  expect(() => encodePng(undefined)).toThrow('encodePng: surface must be a Surface, not undefined.');
});
