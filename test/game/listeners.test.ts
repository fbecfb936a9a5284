import { Game, Sheet, Sprite, Surface, shake } from 'calque';
import { expect, it } from 'vitest';

/** How many items the usual ways of walking through a list are handed while `work` runs. */
function itemsWalked(work) {
  const walks = [
    ...['filter', 'includes', 'indexOf', 'slice', 'splice', Symbol.iterator].map((name) => [Array.prototype, name]),
    ...['values', Symbol.iterator].flatMap((name) => [Map, Set].map(({ prototype }) => [prototype, name])),
  ].map(([owner, name]) => ({ owner, name, real: owner[name] }));
  let count = 0;
  for (const { owner, name, real } of walks) {
    owner[name] = function (...values) {
      count += this.length ?? this.size;
      return real.apply(this, values);
    };
  }
  try {
    work();
  } finally {
    for (const { owner, name, real } of walks) owner[name] = real;
  }
  return count;
}

const ADDERS = {
  'onStep listeners': (game) => () => game.onStep(() => {}),
  "a sprite's listeners": (game) => {
    const sprite = game.stage.add(new Sprite(Sheet.fromPictures([new Surface(1, 1)])));
    sprite.play(undefined, { repeat: 1 }).speed = 100;
    return () => sprite.onEnd(() => {});
  },
  shakes: (game) => () => shake(game.stage).cancel,
};

it.each(Object.keys(ADDERS))('ten times as many %s take ten times the work to add, run and remove', (name) => {
  const [few, many] = [50, 500].map((length) => {
    const game = new Game({ width: 1, height: 1 });
    const add = ADDERS[name](game);
    return itemsWalked(() => {
      const stops = Array.from({ length }, add);
      game.step(2);
      for (const stop of stops) stop();
      game.step();
    });
  });
  expect(many / few).toBeLessThan(11);
});

it('a change to the onStep listeners counts from the next step', () => {
  const game = new Game({ width: 1, height: 1 });
  const calls = [];
  const stopFirst = game.onStep(() => {
    stopFirst();
    stopSecond();
    game.onStep(() => calls.push('third'));
  });
  const stopSecond = game.onStep(() => calls.push('second'));
  game.step(2);
  expect(calls).toEqual(['second', 'third']);
});
