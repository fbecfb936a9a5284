// Runs in Node and in each browser, which must all give the same answer.
import { loadReplay, playReplay } from 'calque';

const GAMES = {
  platformer: () => import('../../examples/platformer/main.ts'),
  shooter: () => import('../../examples/shooter/main.ts'),
  town: () => import('../../examples/town/main.ts'),
  adventure: () => import('../../examples/adventure/main.ts'),
  racer: () => import('../../examples/racer/main.ts'),
};

/** For each game, the hash of its screen at three steps of its playthrough. It also draws once in `drawEvery` steps. */
export async function playthroughHashes(root, drawEvery = Infinity) {
  const hashes = {};
  for (const [name, load] of Object.entries(GAMES)) {
    const replay = await loadReplay(`${root}examples/${name}/playthrough.json`);
    const game = await playReplay(replay, load);
    hashes[name] = [];
    for (const stop of [600, replay.steps >> 1, replay.steps].sort((a, b) => a - b)) {
      while (game.steps < stop) {
        game.step();
        if (game.steps % drawEvery === 0) game.stage.render();
      }
      const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', game.stage.render().copyBytes()));
      hashes[name].push(Array.from(hash, (byte) => byte.toString(16).padStart(2, '0')).join(''));
    }
  }
  return hashes;
}
