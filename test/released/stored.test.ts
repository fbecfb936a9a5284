// Each file of `stored` was written by the released commit, and must never be written again.
import { readFileSync } from 'node:fs';
import { loadReplay, playReplay, rasterize, Save } from 'calque';
import { decodeWork, exercises, gradeAnswer, loadExercise } from 'calque/classroom';
import { expect, test } from 'vitest';
import { memory } from '../../src/game/save/store.ts';
import { expectReference } from '../examples/reference.ts';
import { createSketch } from '../support/games/sketch.ts';

const stored = (name) => `test/released/stored/${name}`;
const textOf = (name) => readFileSync(stored(name), 'utf8');

test('a replay, with its seed, its save and every kind of event, ends in the same picture', async () => {
  const replay = await loadReplay(stored('replay.json'));
  const game = await playReplay(replay, () => createSketch().game);
  game.step(replay.steps);
  expectReference(game.stage.render(), stored('replay.png'));
});

test('a save opens whole', () => {
  memory.set('hero', textOf('save.txt'));
  const save = new Save('hero', { defaults: { best: 0 }, version: 2 });
  expect(save.problem).toBeUndefined();
  expect(save.data).toEqual({ best: 1250, name: 'Zoé ☀', bag: ['key', { coins: 3 }], seen: null, muted: true });
});

test('a vector drawing with every kind of shape gives the same picture', () => {
  expectReference(rasterize(JSON.parse(textOf('drawing.json')), 2), stored('drawing.png'));
});

test("an answers file opens whole, and gets the same marks from the course and from a teacher's exercise", async () => {
  const { name, answers } = decodeWork(readFileSync(stored('answers.calque.json')));
  expect(name).toBe('Zoé Lecœur');
  expect(answers.circle).toContain('// À finir');
  const all = [...exercises, await loadExercise(textOf('exercise.txt'))];
  const verdicts = {};
  for (const [id, answer] of Object.entries(answers)) {
    const exercise = all.find((each) => each.id === id);
    verdicts[id] = (await gradeAnswer(exercise, answer)).verdict;
  }
  expect(verdicts).toEqual({ line: 'pass', circle: 'fail', checkerboard: 'pass' });
});
