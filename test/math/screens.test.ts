import { aspectRatio, eyeResolution, pixelsPerInch, SCREEN_SIZES } from 'calque';
import { expect, test } from 'vitest';
import { forSeeds } from '../support/pictures.ts';

test('an aspect ratio is the equal fraction with the smallest terms', () =>
  forSeeds(200, (random) => {
    const [width, height] = [random.integer(1, 400), random.integer(1, 400)];
    let down = 1;
    while ((width * down) % height !== 0) down++;
    expect(aspectRatio(width, height)).toEqual([(width * down) / height, down]);
  }));

test('the named sizes rise from VGA to 8K, with their well-known ratios', () => {
  const sizes = Object.values(SCREEN_SIZES);
  const areas = sizes.map(({ width, height }) => width * height);
  expect(areas).toEqual(areas.toSorted((a, b) => a - b));
  expect([areas[0], areas.at(-1)]).toEqual([307200, 33177600]);
  expect(sizes.map(({ width, height }) => aspectRatio(width, height).join(':')).join(' ')).toBe(
    '4:3 4:3 4:3 16:9 8:5 5:4 4:3 16:9 8:5 4:3 16:9 16:9 16:9 16:9',
  );
});

test('density is the diagonal in pixels over the diagonal in inches', () => {
  expect(pixelsPerInch(800, 600, 10)).toBeCloseTo(100, 10);
  expect(pixelsPerInch(1920, 1080, 24)).toBeCloseTo(91.79, 2);
});

test('an eye resolves 437 pixels an inch at 20 cm, and half that at twice the distance', () => {
  expect(Math.round(eyeResolution(20).pixelsPerInch)).toBe(437);
  expect(eyeResolution(20).millimeters).toBeCloseTo(0.05818, 5);
  expect(eyeResolution(40).pixelsPerInch).toBeCloseTo(218.3, 1);
});

test('bad input is named', () => {
  expect(() => aspectRatio(1.5, 1)).toThrow('aspectRatio: width must be a whole number');
  expect(() => aspectRatio(4, 0)).toThrow('aspectRatio: height');
  expect(() => pixelsPerInch(800, 600, 0)).toThrow('pixelsPerInch: diagonalInches must be more than 0');
  expect(() => eyeResolution(NaN)).toThrow('eyeResolution: distanceCentimeters must be a finite number');
});
