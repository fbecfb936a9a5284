import { expect, test } from 'vitest';
import game, { fox, input } from './game.ts';

test('the fox runs right and catches the first star', () => {
  const before = game.stage.render().copyBytes();

  input.script.hold('right');
  game.step(60);

  expect(fox.clip).toBe('run');
  expect(fox.stars).toBe(1);
  expect(game.stage.render().copyBytes()).not.toEqual(before);
});
