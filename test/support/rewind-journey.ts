// What a user does with the rewind tools under `npm start`, in a copy of a new game.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished } from 'vitest';
import { columnsWith, FOX_FUR, newPage, POLL } from './package.ts';

const [TOMATO, LIME] = [0xff6347, 0x00ff00];
const STEPS_OF_JUMP = 45;

/** Counts loads and jumps in a real save, and tells the test where the fox was at each step. */
const WITNESS = `
import { Save } from 'calque';
const save = new Save('fox', { defaults: { loads: 0, jumps: 0 } });
save.write({ loads: save.data.loads + 1 });
const trail = [];
game.onStep(() => {
  if (input.pressed('jump')) save.write({ jumps: save.data.jumps + 1 });
  trail.push(fox.x);
  globalThis.trail = trail;
});
`;

export async function expectRewinding(folder, limeFox, look = async (_page, _name) => {}) {
  const file = join(folder, 'src/game.ts');
  appendFileSync(file, WITNESS);
  appendFileSync(join(folder, 'src/main.ts'), "import { DebugOverlay } from 'calque/browser';\n");
  const replace = (path, from, to) => writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
  replace(join(folder, 'src/main.ts'), 'run(game, document.body)', 'new DebugOverlay($&)');
  const page = await newPage({ viewport: { width: 960, height: 600 } }, /on purpose|500|game\.ts/);
  const server = await createServer({ root: folder, logLevel: 'silent', server: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  await server.listen();

  // Any of these may fail while the page reloads.
  const soon = (read) => expect.poll(() => read().catch(() => undefined), POLL);
  const edit = (change) => Promise.all([page.waitForEvent('domcontentloaded'), change()]);
  const button = (name) => page.getByRole('button', { name });
  const slider = page.getByRole('slider', { name: 'Place in the run' });
  const step = async () => Number(await slider.inputValue());
  const trail = () => page.evaluate(() => globalThis.trail);
  const saved = () => page.evaluate(() => JSON.parse(localStorage['calque-save:fox']).data);
  const shows = (color) => soon(() => columnsWith(page, color)).toContain(480);

  await page.goto(server.resolvedUrls.local[0]);
  await shows(FOX_FUR);
  await look(page, 'folded');
  // The button that was clicked last must not take Space.
  await button('Rewind').click();
  await page.keyboard.press('Space');
  await soon(saved).toEqual({ loads: 1, jumps: 1 });
  await soon(step).toBeGreaterThan((await step()) + STEPS_OF_JUMP);
  await page.keyboard.down('ArrowRight');
  await soon(async () => (await trail()).at(-1)).toBeGreaterThan(200);
  await page.keyboard.up('ArrowRight');
  await button('Pause the game').click();
  const played = await trail();
  await soon(step).toBe(played.length);

  await edit(() => writeFileSync(join(folder, 'src/fox.png'), limeFox));
  await shows(LIME);
  await soon(trail).toEqual(played);

  await edit(() => replace(file, 'RUN_SPEED = 110', 'RUN_SPEED = = 220'));
  await page.locator('vite-error-overlay').waitFor();
  await edit(() => replace(file, '= = 220;', "= 220; throw new Error('on purpose, early');"));
  await soon(() => page.getByRole('alert').textContent()).toContain('early');
  await edit(() => {
    replace(file, " throw new Error('on purpose, early');", '');
    replace(file, 'const direction', "if (game.steps === 5) throw new Error('on purpose, late'); $&");
  });
  await soon(() => page.getByRole('alert').textContent()).toMatch(/late.*game\.ts:39:/s);
  await look(page, 'error');
  await edit(() => replace(file, 'game.steps === 5', 'false'));
  const faster = played.map((x) => expect.closeTo(160 + 2 * (x - 160)));
  await soon(trail).toEqual(faster);
  await soon(step).toBe(played.length);
  expect(await saved()).toEqual({ loads: 1, jumps: 1 });

  const moving = played.findIndex((x) => x > 170);
  await slider.fill(String(moving));
  await soon(step).toBe(moving);

  // The fox's line is known only from a second evaluation of the modules, and the text's from its own call.
  await page.route('**/__open-in-editor*', (route) => route.fulfill());
  await button('Who drew this pixel?').click();
  const picker = page.getByRole('application');
  const lineWith = (text) => readFileSync(file, 'utf8').split(text)[0].split('\n').length;
  for (const [x, y, code] of [
    [10, 10, 'screen.blit(starPicture, 6, 6)'],
    [160, 144, 'stage.add(new Fox'],
  ]) {
    const { width } = await picker.boundingBox();
    await picker.click({ position: { x: ((x + 0.5) * width) / 320, y: ((y + 0.5) * width) / 320 } });
    await button(`game.ts:${lineWith(code)}`).waitFor();
  }
  expect(await trail()).toEqual(faster.slice(0, moving));
  await look(page, 'pixel');
  const line = `game.ts:${lineWith('stage.add(new Fox')}`;
  const [opened] = await Promise.all([page.waitForRequest(/open-in-editor/), button(line).click()]);
  expect(new URL(opened.url()).searchParams.get('file')).toBe(`src/${line}`);

  await button('Play on from here').click();
  await soon(step).toBeGreaterThan(moving + 5);
  // The arrow that was held at that step is not held now.
  expect((await trail()).at(-1)).toBeCloseTo(160 + 2 * (played[moving] - 160));
  await page.keyboard.press('Space');
  await soon(saved).toEqual({ loads: 1, jumps: 2 });
  // The page's code has run several times by now.
  await page.keyboard.press('F2');
  await soon(() => button('Close').count()).toBe(1);
  expect(await page.locator('canvas:visible').count()).toBe(1);
  await look(page, 'overlay');

  await edit(() => replace(join(folder, 'src/scenery.ts'), '#2b2238', 'tomato'));
  await shows(TOMATO);
  expect((await trail()).at(-1)).toBeGreaterThan(170);

  await edit(() => page.reload());
  await soon(saved).toEqual({ loads: 2, jumps: 2 });
  await soon(async () => new Set(await trail())).toEqual(new Set([160]));
}
