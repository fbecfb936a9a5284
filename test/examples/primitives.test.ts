import { readdirSync, readFileSync } from 'node:fs';
import * as calque from 'calque';
import { expect, test } from 'vitest';
import { over, pixelAt } from '../support/oracles.ts';
import { surfaceOf } from '../support/pictures.ts';
import { expectReference } from './reference.ts';

const FOLDER = 'docs/images/primitives';
const [WIDTH, HEIGHT, ZOOM] = [48, 16, 8];

const page = readFileSync('docs/primitives.md', 'utf8').replaceAll('\r\n', '\n');
const blocks = [...page.matchAll(/```js\n([\s\S]*?)```\s*(?:!\[.+\]\(images\/primitives\/(.+)\.png\))?/g)];
// The first block has no picture: it makes what the others use.
const [[, preamble], ...snippets] = blocks;

/** On squared paper, with a stronger rule every eight pixels. */
function magnified(surface) {
  return surfaceOf(WIDTH * ZOOM, HEIGHT * ZOOM, (x, y) => {
    const pixel = over(pixelAt(surface, Math.floor(x / ZOOM), Math.floor(y / ZOOM)), [250, 248, 243, 255]);
    const onRule = (spacing) => x % spacing === 0 || y % spacing === 0;
    const rule = onRule(8 * ZOOM) ? 70 : onRule(ZOOM) ? 28 : 0;
    return over([70, 90, 140, rule], pixel.map(Math.round)).map(Math.round);
  });
}

test.each(snippets.map(([, code, name]) => [name, code]))('the picture %s is what its snippet draws', (name, code) => {
  expect(name, `the picture under ${code}`).toBeDefined();
  const draw = new Function(...Object.keys(calque), `${preamble}${code}return screen;`);
  const screen = draw(...Object.values(calque));
  expect([screen.width, screen.height]).toEqual([WIDTH, HEIGHT]);
  expect(screen.words.some((word) => word >>> 24 > 0)).toBe(true);
  expectReference(magnified(screen), `${FOLDER}/${name}.png`);
});

test('snippets and pictures pair off', () => {
  const pictures = readdirSync(FOLDER).filter((file) => file.endsWith('.png'));
  expect(pictures.sort()).toEqual(snippets.map(([, , name]) => `${name}.png`).sort());
});

test('every method that draws a shape has a snippet', () => {
  const members = Object.getOwnPropertyNames(calque.Surface.prototype);
  // The class starts with the members that hold and read the pixels.
  const methods = members.slice(members.indexOf('line')).filter((name) => !name.startsWith('with'));
  expect(methods).toContain('line');
  expect(methods.filter((name) => !snippets.some(([, code]) => code.includes(`.${name}(`)))).toEqual([]);
});
