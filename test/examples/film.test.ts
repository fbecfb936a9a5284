import { Random, Sound } from 'calque';
import { expect, test } from 'vitest';
import { createFilm } from '../../examples/film/film.ts';
import { expectReference } from './reference.ts';

// Painting is the slow part, so the tests share one film.
const { game, timeline } = createFilm();
const STEPS = Math.round(timeline.duration * 60);
const shot = (options?) => Buffer.from(game.stage.render(options).copyBytes());

test('scrubbing in any order gives the frames that playing gives, in silence', () => {
  timeline.seek(0);
  const played = [];
  for (let step = 121; step < STEPS; step += 121) {
    game.step(121);
    played.push({ step, frame: shot() });
  }
  expect(new Set(played.map(({ frame }) => frame.toString('latin1'))).size).toBe(16);

  Sound.played.length = 0;
  for (const [i, { step, frame }] of new Random(1).shuffle(played).entries()) {
    timeline.seek(step / 60);
    expect(shot({ full: i % 2 === 0 }).equals(frame), `step ${step}`).toBe(true);
  }
  expect(Sound.played).toEqual([]);
});

test('the moon is heard as it lands, and the film starts again after its end', () => {
  timeline.seek(25.6);
  Sound.played.length = 0;
  game.step(2);
  expect(Sound.played).toEqual([]);
  game.step(1);
  expect(Sound.played.map(({ name }) => name)).toEqual(['explosion']);

  timeline.seek(timeline.duration - 0.5);
  game.step(120);
  expect(timeline.time).toBeCloseTo(1, 1);
  expect(Sound.played.at(-1).name).toBe('stroll');
});

test('the picture on its card is one of its frames', () => {
  timeline.seek(14.65);
  expectReference(game.stage.render(), 'docs/images/film.png');
});
