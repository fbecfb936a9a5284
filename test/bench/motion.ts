import { Game, Particles, Scenes } from 'calque';
import { bestTimes, reportRatio } from './timing.ts';

const SIZE = { width: 320, height: 180 };

function level(stage) {
  stage.background.surface.clear('skyblue');
  stage.addLayer({ depth: 0.5 }).surface.fillCircle(160, 180, 80, 'green');
}

const game = new Game(SIZE);
const scenes = new Scenes(game);
const frameOf = (game) => () => {
  game.step();
  game.stage.render();
};
const restart = () => {
  scenes.restart();
  frameOf(game)();
};
scenes.go(level);
const [early] = bestTimes([restart], { rounds: 10, repeats: 20 });
for (let count = 0; count < 5000; count++) restart();
reportRatio(
  'a restart after 5,000 others / at first',
  bestTimes([restart], { rounds: 10, repeats: 20 })[0],
  early,
  1.5,
);

function inTransition(transition) {
  const game = new Game(SIZE);
  const scenes = new Scenes(game);
  scenes.go(level);
  scenes.go(level, { transition, duration: 100 });
  game.step(2000);
  return frameOf(game);
}

const KINDS = ['fade', 'wipe', 'iris', 'dissolve'];
const [whole, ...covered] = bestTimes([() => game.stage.render({ full: true }), ...KINDS.map(inTransition)]);
for (const [index, kind] of KINDS.entries()) reportRatio(`a frame of a ${kind} / a full redraw`, covered[index], whole);

function withParticles(max) {
  const game = new Game(SIZE);
  const spread = { offsetX: [0, 320], offsetY: [0, 180], speed: 1, life: 1000 };
  game.stage.add(new Particles({ max, ...spread, blend: 'add' })).burst(0, 0, max);
  return frameOf(game);
}

const [few, many] = bestTimes([withParticles(1000), withParticles(10_000)]);
reportRatio('10,000 glowing particles / 1,000', many, few, 12);

const withListeners = (length) => () => {
  const stops = Array.from({ length }, () => game.onStep(() => {}));
  for (const stop of stops) stop();
};

const [some, crowd] = bestTimes([withListeners(2000), withListeners(20_000)]);
reportRatio('adding and removing 20,000 listeners / 2,000', crowd, some, 20);
