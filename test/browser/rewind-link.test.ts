import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { linkData } from '../../src/site/studio/sharing/link.ts';
import { browserTest, openPage, screenshotPixels } from '../support/browser.ts';

const MAIN = `import { Game, Input, Save } from 'calque';
const game = new Game({ width: 160, height: 90 });
const input = new Input(game);
const save = new Save('test', { defaults: { speed: 0 } });
let [x, shade] = [0, 0];
game.stage.background.surface.clear('black');
game.onStep(() => {
  x += save.data.speed;
  if (game.steps === 70) shade = Math.floor(Math.random() * 0xffffff);
  if (input.pressed('jump')) throw new Error('Fell at ' + x);
});
game.stage.add({ draw: (screen) => screen.fillRect(x, 40, 5, 5, 'white') });
game.stage.foreground.add({ draw: (screen) => screen.fillRect(0, 0, 8, 8, shade) });
export default game;`;
const saves = { test: JSON.stringify({ format: 1, version: 1, data: { speed: 1 } }) };

browserTest(
  'a run in a link has ghosts, says why it does not repeat, and carries its error on',
  async () => {
    const replay = { format: 'calque-replay', version: 1, steps: 50, saves, events: [] };
    const files = new Map([['main.ts', new TextEncoder().encode(MAIN)]]);
    const page = await openPage(`/#studio/link/${linkData({ name: 'Bug', files, run: { replay, step: 40 } })}`);
    const button = (name) => page.getByRole('button', { name });
    const time = page.locator('.calque-rewind-time');
    const stepShown = async () => Number(/step (\d+)/.exec(await time.textContent())[1]);
    const poll = (read) => expect.poll(read, { timeout: 30_000 });
    await page.locator('.game-pane[data-state=paused]').waitFor();
    expect(await stepShown()).toBe(40);

    await button(/^Ghosts/).click();
    await poll(async () => {
      const { data } = await screenshotPixels(page.locator('.game-view canvas'));
      const has = (more, less) => data.some((_, at) => at % 4 === 0 && data[at + more] > data[at + less] + 60);
      return [has(0, 2), has(2, 0)];
    }).toEqual([true, true]);
    await button(/^Ghosts/).click();

    // With the bar closed, no picture is kept, so going back plays the run again.
    await button('Play on from here').click();
    await poll(stepShown).toBeGreaterThan(90);
    await button('Pause the game').click();
    await button('Rewind').click();
    await button('Rewind').click();
    await page.getByRole('slider', { name: 'Place in the run' }).fill('85');
    const alarm = page.locator('.calque-rewind-astray');
    await poll(() => alarm.textContent()).toMatch(/step 7[1-5] is the first.*game\.random.*main\.ts, line 9/);

    await button('Play on from here').click();
    await poll(stepShown).toBeGreaterThan(86);
    await page.keyboard.press('Space');
    const problem = page.locator('.game-problem');
    await poll(() => problem.textContent()).toMatch(/Fell at \d+/);
    const fell = Number(/Fell at (\d+)/.exec(await problem.textContent())[1]);

    await page.locator('.game-pane .toolbar [aria-haspopup]').click();
    const [file] = await Promise.all([page.waitForEvent('download'), page.getByText('Save the run').click()]);
    expect(JSON.parse(readFileSync(await file.path(), 'utf8'))).toMatchObject({ version: 1, steps: fell, saves });

    await button('Copy a link').click();
    await page.getByLabel(/Include the run/).check();
    const link = await page.locator('dialog input.field').inputValue();
    await button('Close').last().click();
    await page.goto(link);
    await page.locator('.game-pane[data-state=paused]').waitFor();
    expect(await stepShown()).toBe(fell - 1);
    await button('One step forward').click();
    await poll(() => problem.textContent()).toContain(`Fell at ${fell}`);
  },
  120_000,
);
