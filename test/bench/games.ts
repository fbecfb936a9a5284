import { loadReplay, playReplay } from 'calque';
import { reportRatio } from './timing.ts';

/** What survives a collection, in kB: the heap, and the arrays outside it. */
async function liveMemory() {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc();
    await new Promise((resolve) => setTimeout(resolve));
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1000;
}

/** The time of each step and its frame, shortest first. */
async function frameTimes(replay, createGame) {
  const game = await playReplay(replay, () => createGame().game);
  return Array.from({ length: replay.steps }, () => {
    const start = performance.now();
    game.step();
    game.stage.render();
    return performance.now() - start;
  }).sort((a, b) => a - b);
}

for (const name of ['platformer', 'shooter', 'town', 'adventure', 'racer']) {
  const { createGame } = await import(`../../examples/${name}/game.ts`);
  const replay = await loadReplay(`examples/${name}/playthrough.json`);
  // The first seconds run code that the engine has not optimised yet, which a second playthrough leaves out.
  const times = await frameTimes(replay, createGame);
  const again = await frameTimes(replay, createGame);
  const mean = times.reduce((sum, time) => sum + time) / times.length;
  reportRatio(`${name}: a step and a frame, mean of the playthrough / 2 ms`, mean, 2, 1);
  reportRatio(`${name}: the same, 99th percentile / 2 ms`, times[Math.floor(0.99 * times.length)], 2);
  reportRatio(`${name}: 99th percentile of a second playthrough / 2 ms`, again[Math.floor(0.99 * again.length)], 2);

  // A restless player, who keeps losing and starting again.
  const restless = createGame();
  const actions = ['right', 'confirm', 'jump', 'left', 'fire', 'up', 'down'];
  const playUntil = (end) => {
    while (restless.game.steps < end) {
      const action = actions[(restless.game.steps / 50) % actions.length];
      restless.input.script.hold(action);
      restless.game.step(49);
      restless.input.script.release(action);
      restless.game.step();
      restless.game.stage.render();
    }
    return liveMemory();
  };
  const [early, late] = [await playUntil(20_000), await playUntil(120_000)];
  console.log(`  ${name}: live memory is ${early.toFixed(0)} kB, and ${late.toFixed(0)} kB 100,000 steps later`);
}
