import { directionTo, distanceBetween, findTagged } from 'calque';
import { Hero } from '../../examples/adventure/hero.ts';

export const heroOf = (game) => game.stage.main.entities.find((entity) => entity instanceof Hero);

export const isTalking = (game) => game.stage.foreground.entities.some(({ isOpen }) => isOpen);

/** Moves for a player who has only the keys. `watch` is called after each step. */
export function playerOf({ game, input, progress }, watch = () => {}) {
  const { script } = input;
  const wait = (steps) => {
    for (let i = 0; i < steps; i++) watch(game.step());
  };
  const until = (isDone, act = () => {}) => {
    for (const end = game.steps + 1500; !isDone(); wait(1)) {
      if (game.steps > end)
        throw new Error(`Never true: ${isDone}, with the hero at ${heroOf(game)?.x}, ${heroOf(game)?.y}.`);
      act();
    }
    script.release();
  };
  const steer = (x, y) => {
    for (const [action, isHeld] of Object.entries({ left: x < 0, right: x > 0, up: y < 0, down: y > 0 }))
      script.hold(action, isHeld);
  };
  const head = ({ x, y }) => {
    const hero = heroOf(game);
    steer(...[x - hero.x, y - hero.y].map((gap) => (Math.abs(gap) > 2 ? gap : 0)));
  };
  const nearest = (test) => {
    const { body } = heroOf(game);
    const targets = findTagged(game.stage, 'target').filter(test);
    return targets.sort((a, b) => distanceBetween(a.body, body) - distanceBetween(b.body, body))[0];
  };
  /** Turns to a target and swings, if it is within reach. */
  const fight = (target) => {
    const { body } = heroOf(game);
    const isNear = target && distanceBetween(body, target.body) < 19 + target.body.width / 2.6;
    if (!isNear) return false;
    const { x, y } = directionTo(body, target.body);
    steer(...(Math.abs(x) > Math.abs(y) ? [x, 0] : [0, y]));
    if (game.steps % 8 === 0) script.tap('fire');
    return true;
  };
  return {
    wait,
    until,
    /** Turns a page of the dialogue, after the time that it takes to read. */
    read(steps = 170) {
      wait(steps);
      script.tap('confirm');
      wait(2);
    },
    /** Walks until the hero's feet are in a cell, or in another room, and fights on the way. */
    walk(column, row) {
      const [hero, goal] = [heroOf(game), { x: 16 * column + 8, y: 16 * row + 12 }];
      const isInTheWay = ({ health, x, y }) => health || (Math.abs(y - goal.y) < 8 && x > hero.x && x < goal.x);
      const isThere = () =>
        isTalking(game) || heroOf(game) !== hero || distanceBetween({ x: hero.x, y: hero.y }, goal) < 3.5;
      until(isThere, () => fight(nearest(isInTheWay)) || head(goal));
    },
    /** Fights every monster of the room, and then takes the bell. */
    finish() {
      const prey = () => nearest(({ health }) => health);
      until(
        () => !prey(),
        () => fight(prey()) || head(prey()),
      );
      const bell = () => game.stage.main.entities.find(({ clip }) => clip === 'bell');
      until(bell);
      until(
        () => progress.phase === 'won',
        () => head(bell()),
      );
    },
  };
}

export function playToWin(session, watch) {
  const { wait, read, walk, finish } = playerOf(session, watch);
  const { script } = session.input;
  read(50);
  for (const letter of 'Zoé') {
    wait(12);
    script.type(letter);
  }
  read(24);
  read(200);
  wait(32);
  walk(12.6, 8.8);
  read();
  read(190);
  const follow = (cells) => {
    for (const cell of cells.split(' ')) walk(...cell.split(',').map(Number));
  };
  follow('13,10 15,9.6 26,9.4');
  follow('8,9.4 16,9.4 17.6,8 19,8 19,9.2 20,9.2 20,7.1');
  follow('20,9.3 24.4,9.3 24.4,8 23,8 23,9.2 22,9.2 22,7.1 21,7.4 21,3');
  follow('5,12 4.6,10 4.6,6.6 11,6.6 14,10 20,9 22,9 22,1');
  read(230);
  wait(32);
  finish();
  wait(120);
}
