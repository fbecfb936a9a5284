import { rgba, Surface } from 'calque';
import * as oracle from './oracles.ts';
import { colorOf, expectPainted, randomPixel, randomSurface, snapshot, toRows } from './pictures.ts';
import * as strokes from './stroke-oracles.ts';

export const INK = colorOf('#');
const RULES = { ...oracle, ...strokes };
export const LIMIT = 2 ** 24;

/** On the surface or a little outside it, with fractions and exact halves. */
export const near = (random) => random.integer(-8, 30) + random.pick([0, 0, 0.5, random.next()]);
export const nearPoint = (random) => [near(random), near(random)];
const farPoint = (random) => [random.integer(100 - LIMIT, LIMIT - 100), random.integer(100 - LIMIT, LIMIT - 100)];
export const nearPoints = (random) => Array.from({ length: random.integer(3, 9) }, () => nearPoint(random));
export const nearBox = (random) => [...nearPoint(random), near(random) - 6, near(random) - 6];
export const nearCircle = (random) => [...nearPoint(random), random.between(0, 22)];

/** Two distant points whose segment crosses the surface. */
export function farEnds(random) {
  const [x, y] = farPoint(random);
  return [
    [x, y],
    [random.integer(0, 40) - x, random.integer(0, 40) - y],
  ];
}

export function expectShape(random, call, values, options = undefined) {
  const covers = RULES[call](...values, options);
  const surface = randomSurface(random);
  const before = snapshot(surface);
  const pixel = randomPixel(random);
  surface[call](...values, rgba(...pixel), options);
  expectPainted(surface, before, (x, y) => covers(x, y) && pixel);
}

export function draw(width, height, call, ...values) {
  const surface = new Surface(width, height);
  surface[call](...values, INK);
  return toRows(surface);
}

export const count = (rows) => rows.join('').replaceAll('.', '').length;
