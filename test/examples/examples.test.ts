import { readdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { Game } from 'calque';
import { expect, test } from 'vitest';
import { captions } from '../../src/site/gallery/captions.ts';
import { expectReference } from './reference.ts';

const REFERENCES = 'test/examples/references';
const FRAMES = 12;
const STEPS_PER_FRAME = 10;
const SCREENFUL = 45;

const visible = (folder) => readdirSync(folder).filter((name) => !name.startsWith('.'));
const gallery = visible('examples/gallery').map((file) => [basename(file, '.ts'), `examples/gallery/${file}`]);
// Every folder counts, so one that lacks a main.ts fails rather than being passed over.
const folders = visible('examples')
  .filter((name) => name !== 'gallery' && !name.endsWith('.md'))
  .map((name) => [name, `examples/${name}/main.ts`]);
const examples = [...gallery, ...folders];
const namesOf = (list) => list.map(([name]) => name).sort();

test.each(examples)('%s matches its reference picture after two seconds', async (name, path) => {
  const { default: game } = await import(resolve(path));
  expect(game, `the default export of ${path}`).toBeInstanceOf(Game);
  // Frames are drawn along the way, so that whatever is badly erased shows.
  for (let frame = 0; frame < FRAMES; frame++) {
    game.stage.render();
    game.step(STEPS_PER_FRAME);
  }
  expectReference(game.stage.render(), `${REFERENCES}/${name}.png`);
  expectReference(game.stage.render({ full: true }), `${REFERENCES}/${name}.png`);
});

test('examples and reference pictures pair off', () => {
  const references = visible(REFERENCES).map((file) => basename(file, '.png'));
  expect(references.sort()).toEqual(namesOf(examples));
});

test('each example of the gallery has a caption, and fits on a screen', () => {
  expect(Object.keys(captions).sort()).toEqual(namesOf(gallery));
  for (const [, path] of gallery) {
    expect(readFileSync(path, 'utf8').trimEnd().split('\n').length, path).toBeLessThanOrEqual(SCREENFUL);
  }
});
