import { expect } from 'vitest';
import { toBytes } from '../../src/site/studio/project/project.ts';
import { linkData } from '../../src/site/studio/sharing/link.ts';
import { browserTest, nextFrames, openPage } from '../support/browser.ts';

/** A red dot, which each press of Right moves by `stride`. */
const program = (stride: number, more = '') => `import { Game, Input } from 'calque';
const game = new Game({ width: 64, height: 36 });
const input = new Input(game);
let x = 0;
game.stage.add({ draw: (screen) => screen.fillRect(x, 0, 1, 36, 'red') });
game.onStep(() => { if (input.pressed('right')) x += ${stride}; ${more} });
export default game;`;
const poll = (read) => expect.poll(read, { timeout: 60_000, interval: 30 });

browserTest('the studio keeps the place through edits and errors, rewinds, loops, and starts afresh', async () => {
  const page = await openPage(
    `/#studio/link/${linkData({ name: 'Dot', files: new Map([['main.ts', toBytes(program(1))]]) })}`,
  );
  const pane = page.locator('.game-pane');
  const press = (name: string) => pane.getByRole('button', { name, exact: true }).click();
  const position = pane.getByRole('slider', { name: 'Place in the run' });
  const step = async () => Number(await position.inputValue());
  const dot = () =>
    pane.locator('.game-view canvas').evaluate((canvas) => {
      const context = new OffscreenCanvas(64, 1).getContext('2d');
      context.drawImage(canvas, 0, 0);
      return context.getImageData(0, 0, 64, 1).data.findIndex((byte, at) => at % 4 === 0 && byte === 255) / 4;
    });
  const run = async (code: string) => {
    await page.locator('.cm-content:visible').focus();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(code);
    await page.keyboard.press('Control+Enter');
  };
  const walkTo = async (x: number) => {
    await page.keyboard.press('ArrowRight');
    await poll(dot).toBe(x);
  };

  await page.getByText('Click the picture').waitFor();
  await press('Rewind');
  await pane.locator('.game-view canvas').click();
  await poll(step).toBeGreaterThan(5);
  await walkTo(1);
  const between = (await step()) + 1;
  await poll(step).toBeGreaterThan(between);
  await walkTo(2);
  await press('Pause the game');

  await run(program(10));
  await poll(dot).toBe(20);
  const end = await step();
  await run(program(10, '('));
  await pane.getByText('SyntaxError').waitFor();
  await run(program(10, 'if (x > 10) missing();'));
  await pane.getByText('missing is not defined').waitFor();
  await run(program(7));
  await poll(dot).toBe(14);
  expect([await step(), await pane.getAttribute('data-state')]).toEqual([end, 'paused']);

  await position.fill('0');
  await poll(dot).toBe(0);
  await position.fill(String(between));
  await poll(dot).toBe(7);
  await press('Play on from here');
  await poll(step).toBeGreaterThan(end + 2);
  expect(await dot()).toBe(7);
  await walkTo(14);

  await press('Loop a stretch');
  await pane.getByRole('slider', { name: 'End of the loop' }).fill(String(between + 1));
  await pane.getByRole('slider', { name: 'Start of the loop' }).fill(String(between));
  // A longer loop only passes through these two steps.
  await poll(async () => {
    const seen = [];
    while (seen.length < 8) seen.push(await nextFrames(page).then(step));
    return seen.filter((each) => each !== between && each !== between + 1);
  }).toEqual([]);
  await run(program(9));
  await poll(dot).toBe(9);
  expect([between, between + 1]).toContain(await step());

  await page.keyboard.press('Control+Shift+Enter');
  await poll(dot).toBe(0);
  await page.getByText('Click the picture').waitFor();
  await pane.locator('.game-view canvas').click();
  await walkTo(9);
  await pane.getByLabel('Keep my place').uncheck();
  await run(program(8));
  await poll(dot).toBe(0);
});
