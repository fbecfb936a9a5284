// The released examples and games, as they were written, run on today's package.
import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { loadReplay, playReplay } from 'calque';
import { expect } from 'vitest';
import { expectReference } from '../examples/reference.ts';
import { historyTest, releasedPath } from './history.ts';

const importReleased = (path) => import(resolve(releasedPath(path)));

historyTest.for(['platformer', 'shooter', 'town'])(
  'the released %s is won by its released playthrough',
  async (name) => {
    const { createGame } = await importReleased(`examples/${name}/game.ts`);
    const replay = await loadReplay(releasedPath(`examples/${name}/playthrough.json`));
    let made: ReturnType<typeof createGame>;
    await playReplay(replay, () => {
      made = createGame();
      return made.game;
    });
    made.game.step(replay.steps);
    expect(made.progress.phase).toBe('won');
  },
);

historyTest('each example of the released gallery draws its released picture', async () => {
  for (const file of readdirSync(releasedPath('examples/gallery'))) {
    const { default: game } = await importReleased(`examples/gallery/${file}`);
    for (let frame = 0; frame < 12; frame++) {
      game.stage.render();
      game.step(10);
    }
    expectReference(game.stage.render(), releasedPath(`test/examples/references/${basename(file, '.ts')}.png`));
  }
});
