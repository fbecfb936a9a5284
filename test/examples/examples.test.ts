import { readdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { Game, Surface } from 'calque';
import { gradeAnswer } from 'calque/classroom';
import { expect, test, vi } from 'vitest';
import { captions } from '../../src/site/gallery/captions.ts';
import { expectReference } from './reference.ts';

const REFERENCES = 'test/examples/references';
const FRAMES = 12;
const STEPS_PER_FRAME = 10;
const SCREENFUL = 45;
/** These two are laid out as their users' own projects. */
const ENTRIES = { starter: 'src/game.ts', 'script-tag': 'game.html' };

const visible = (folder) => readdirSync(folder).filter((name) => !name.startsWith('.'));
const filesIn = (folder) => visible(folder).map((file) => [basename(file, '.ts'), `${folder}/${file}`]);
const gallery = filesIn('examples/gallery');
const exercises = filesIn('examples/exercises');
// Every folder counts, so one that lacks a main.ts fails rather than being passed over.
const folders = visible('examples')
  .filter((name) => name !== 'gallery' && name !== 'exercises' && !name.endsWith('.md'))
  .map((name) => [name, `examples/${name}/${ENTRIES[name] ?? 'main.ts'}`]);
const examples = [...gallery, ...folders];
const namesOf = (list) => list.map(([name]) => name).sort();

/** A module's default export, or what a page's own script gives to `run`. */
async function gameOf(path) {
  if (!path.endsWith('.html')) return (await import(resolve(path))).default;
  const run = vi.fn();
  const [, script] = /<script>(.*?)<\/script>/s.exec(readFileSync(path, 'utf8'));
  new Function('Calque', 'document', script)({ ...(await import('calque')), run }, {});
  return run.mock.calls[0][0];
}

test.each(examples)('%s matches its reference picture after two seconds', async (name, path) => {
  const game = await gameOf(path);
  expect(game, `the default export of ${path}`).toBeInstanceOf(Game);
  // Frames are drawn along the way, so that whatever is badly erased shows.
  for (let frame = 0; frame < FRAMES; frame++) {
    game.stage.render();
    game.step(STEPS_PER_FRAME);
  }
  expectReference(game.stage.render(), `${REFERENCES}/${name}.png`);
  expectReference(game.stage.render({ full: true }), `${REFERENCES}/${name}.png`);
});

test.each(exercises)('the exercise %s expects its reference picture of its starter', async (name, path) => {
  const { default: exercise } = await import(resolve(path));
  const { width, height, pixels } = (await gradeAnswer(exercise, exercise.starter)).failure.expected.frames[0];
  const picture = new Surface(width, height);
  picture.fillRect(0, 0, width, height, (x, y) => pixels[y * width + x]);
  expectReference(picture, `${REFERENCES}/${name}.png`);
});

test('examples and reference pictures pair off', () => {
  const references = visible(REFERENCES).map((file) => basename(file, '.png'));
  expect(references.sort()).toEqual(namesOf([...examples, ...exercises]));
});

test('each example of the gallery has a caption, and fits on a screen', () => {
  expect(Object.keys(captions).sort()).toEqual(namesOf(gallery));
  for (const [, path] of gallery) {
    expect(readFileSync(path, 'utf8').trimEnd().split('\n').length, path).toBeLessThanOrEqual(SCREENFUL);
  }
});
