import { Game, Group, Input } from 'calque';
import { expect, test } from 'vitest';
import { ghostsOf } from '../../src/rewind/ghosts/ghosts.ts';
import { showGhosts } from '../../src/rewind/ghosts/show-ghosts.ts';
import { gameLoader } from '../../src/rewind/load.ts';
import { Rewinder } from '../../src/rewind/rewinder.ts';

const drawHero = (screen, { steps }) => screen.fillRect(steps, 40, 4, 4, 'white');
const drawRest = (screen, { steps }) => {
  screen.fillRect(0, 50, 400, 10, 'green');
  screen.text(`Score ${steps}`, 60, 2, 'white');
};
const LAYOUTS = {
  'entities of their own': (game) => {
    game.stage.add({ draw: (screen) => drawHero(screen, game) });
    game.stage.add({ draw: (screen) => drawRest(screen, game) });
    game.stage.add({ draw: (screen) => screen.fillCircle(120, 25, 3 + (game.steps % 7), 'orange') });
    game.stage.foreground.add({ draw: (screen) => screen.fillRect(game.steps, 0, 4, 4, 'red') });
  },
  'one entity that draws everything': (game) =>
    game.stage.add(new Group()).add({
      draw(screen) {
        screen.clear('navy');
        drawRest(screen, game);
        drawHero(screen, game);
      },
    }),
};

function make(fill, failsAt) {
  const game = new Game({ width: 100, height: 60 });
  game.onStep(() => {
    game.stage.camera.x = game.steps - 49;
    if (game.steps === failsAt) throw new Error('A bug.');
  });
  fill(game);
  return game;
}

function ghostsAt(step, fill, failsAt) {
  const paused = make(fill);
  paused.step(step);
  const before = paused.stage.render().copyBytes();
  const bytes = ghostsOf(paused, make(fill, failsAt)).copyBytes();
  expect(paused.stage.render().copyBytes()).toEqual(before);
  const at = (x) => [...bytes.subarray(4 * (4000 + x), 4 * (4001 + x))];
  return { at, count: bytes.filter((alpha, index) => index % 4 === 3 && alpha > 0).length };
}

test.each(Object.entries(LAYOUTS))('with %s, only the hero has ghosts, at their places in the world', (_, fill) => {
  const { at, count } = ghostsAt(100, fill);
  expect(count).toBe(10 * 16);
  expect(at(50)[3]).toBe(0);
  for (let ghost = 1; ghost <= 5; ghost++) {
    const [earlier, later] = [at(50 - 6 * ghost), at(50 + 6 * ghost)];
    expect(earlier[0]).toBeGreaterThan(earlier[2]);
    expect(later[2]).toBeGreaterThan(later[0]);
    if (ghost > 1) expect(later[3]).toBeLessThan(at(44 + 6 * ghost)[3]);
  }
});

test('ghosts begin with the run, and end at an error', () => {
  expect(ghostsAt(7, LAYOUTS['entities of their own'], 20).count).toBe(3 * 16);
});

test('past the end of the run, the keys stay held, and the game goes on untouched', async () => {
  const load = gameLoader(() => {
    const game = new Game({ width: 100, height: 4 });
    const input = new Input(game);
    let x = 0;
    game.onStep(() => {
      x += input.axis('left', 'right');
    });
    game.stage.add({ draw: (screen) => screen.fillRect(x, 0, 4, 4, 'white') });
    return game;
  });
  const rewinder = new Rewinder({ load, start: { saves: {} }, onError: expect.unreachable });
  await rewinder.loaded;
  rewinder.send(['down', 'ArrowRight']);
  rewinder.advance(40);
  const plain = rewinder.picture().copyBytes();
  await showGhosts(rewinder, true);
  expect(rewinder.picture().copyBytes()[4 * 70 + 2]).toBeGreaterThan(plain[4 * 70 + 2]);
  await showGhosts(rewinder, false);
  expect([rewinder.picture().copyBytes(), rewinder.state.isLive]).toEqual([plain, true]);
});
