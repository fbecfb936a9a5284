import { createHash } from 'node:crypto';
import { loadReplay, playReplay } from 'calque';
import { expect } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';

for (const name of ['platformer', 'shooter', 'town']) {
  browserTest(`${name}'s playthrough has the same bytes in the browser as in Node`, async () => {
    const replay = await loadReplay(`examples/${name}/playthrough.json`);
    const stops = [600, replay.steps >> 1, replay.steps].sort((a, b) => a - b);
    const game = await playReplay(replay, () => import(`../../examples/${name}/main.ts`));
    const inNode = stops.map((stop) => {
      game.step(stop - game.steps);
      return createHash('sha256').update(game.stage.render().copyBytes()).digest('hex');
    });

    const page = await openPage('/test/browser/blank.html');
    const inPage = await page.evaluate(
      async ([folder, steps]) => {
        const calque = await importModule('/src/index.ts');
        const recorded = await calque.loadReplay(`${folder}/playthrough.json`);
        const played = await calque.playReplay(recorded, () => importModule(`${folder}/main.ts`));
        const hashes = [];
        for (const stop of steps) {
          // A page draws between steps, and that must change nothing.
          while (played.steps < stop) {
            played.step();
            if (played.steps % 50 === 0) played.stage.render();
          }
          const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', played.stage.render().copyBytes()));
          hashes.push(Array.from(hash, (byte) => byte.toString(16).padStart(2, '0')).join(''));
        }
        return hashes;
      },
      [`/examples/${name}`, stops],
    );
    expect(inPage).toEqual(inNode);
    expect(new Set(inNode).size).toBe(3);
  });
}

browserTest('the site lists the games, plays a winning run, and shows the source', async () => {
  const page = await openPage('/#games');
  await page.locator('.games a[href="#games/shooter"]').click();
  await page.getByRole('button', { name: 'Watch a winning run' }).click();
  await page.locator('.game-screen[data-phase="playing"]').waitFor();
  await page.getByRole('button', { name: 'Play it yourself' }).click();
  await page.locator('.game-screen[data-phase="title"]').waitFor();
  await page.getByText('Source code').click();
  expect(await page.getByRole('region', { name: 'game.ts' }).textContent()).toContain('export function createGame');
});
