import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { loadSheet } from 'calque';
import { PNG } from 'pngjs';
import { expect, onTestFinished } from 'vitest';
import { pack } from '../../src/site/playground/link.ts';
import { browserTest, openPage } from '../support/browser.ts';
import { listenToHowler, playingNow, untilHeard } from '../support/howler-probe.ts';

const START = "import { Game, Input, Sound, rgb } from 'calque';\nconst game = new Game({ width: 64, height: 36 });\n";
const program = (body: string) => `${START}${body}\nexport default game;`;
const linkTo = (code: string, name = 'Shared') => `/#playground/link/${pack({ name, code })}`;
const poll = (read) => expect.poll(read, { timeout: 30_000, interval: 30 });

const press = (page, name: string) => page.getByRole('button', { name, exact: true }).click();
const reaches = (page, state: string) => page.waitForSelector(`.playground-game[data-state=${state}]`);
const printed = (page) => page.locator('.playground-console samp').allTextContents();
const problem = (page) => page.locator('.playground-problem').textContent();
const sketches = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage).flatMap(([key, value]) =>
      key.includes('playground.sketch') ? JSON.parse(value) : [],
    ),
  );

async function run(page, code: string) {
  await page.getByRole('textbox', { name: 'Code' }).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
  await page.keyboard.press('Control+Enter');
}

async function downloaded(page, name: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

browserTest('a sketch gets keys, makes sound, prints, and downloads as code, a PNG and a GIF', async () => {
  const code = program(`const input = new Input(game);
let color: string = await Promise.resolve('red');
game.stage.add({ draw: (screen) => screen.fillRect(0, 0, 64, 36, color) });
game.onStep(() => {
  if (input.typed) console.log('<b>typed</b>', { text: input.typed });
  if (input.pressed('jump')) { color = 'blue'; Sound.tune('C4 E4').playMusic(); }
});`);
  const page = await openPage(linkTo(code, '<b>Zoé</b>'), { prepare: listenToHowler });
  await page.getByText('Click the picture').waitFor();
  await page.locator('.playground-view canvas').click();
  await poll(async () => {
    await page.keyboard.press('k');
    return printed(page);
  }).toContain('<b>typed</b> { text: "k" }');
  await press(page, 'GIF');
  await page.locator('.playground-view canvas').click();
  await page.keyboard.press('Space');
  await untilHeard(page, { seconds: 1, loop: true });

  const frames = (await loadSheet((await downloaded(page, '● Finish')).bytes)).frames;
  expect(frames.length).toBeGreaterThan(1);
  const png = PNG.sync.read((await downloaded(page, 'PNG')).bytes);
  expect([png.width, png.height, ...png.data.subarray(0, 4)]).toEqual([64, 36, 0, 0, 255, 255]);
  const source = await downloaded(page, 'Download');
  expect([source.name, source.bytes.toString()]).toEqual(['b-zoé-b.ts', code]);
  await press(page, 'One step');
  await reaches(page, 'paused');
  await press(page, 'Stop');
  await poll(() => playingNow(page)).toEqual([]);
});

browserTest('errors show at their line, at load and in a later step', async () => {
  const page = await openPage('/#playground');
  for (const [body, message, line] of [
    ['const x: = 1;', 'SyntaxError', 3],
    ['let a;\n\nlet a;', 'already been declared', 5],
    ['interface A {}\nawait 0;\nmissing();', 'missing is not defined', 5],
    ["game.stage.add({ draw(screen) {\nif (game.steps > 3) screen.fillCircle(1, 1, 1, 'rde');\n} });", 'rde', 4],
    ["import { Gmae } from 'calque';\nnew Gmae();", 'nothing named “Gmae”', 4],
    ['\nnamespace N { export const a = 1; }', 'namespaces', 4],
  ] as const) {
    await run(page, program(body));
    await poll(() => problem(page)).toMatch(new RegExp(`${message}.*line ${line}$`));
    expect(await page.locator('.cm-errorLine').textContent()).toBe(program(body).split('\n')[line - 1]);
  }
  await run(page, START);
  await poll(() => problem(page)).toContain('export default game');
});

browserTest('an endless loop is stopped, kept and not run again, and an honest one finishes', async () => {
  const atLoad = program("for (let i = 0; ; i++) console.log('turn', i);");
  // Both wait out the time limit together.
  const [page, other] = await Promise.all([
    openPage('/#playground'),
    openPage(linkTo(program('game.onStep(() => { if (game.steps > 2) for (;;) {} });'))),
  ]);
  await run(page, atLoad);
  for (const each of [page, other]) await poll(() => problem(each)).toContain('a loop that never ends');
  const lines = await printed(page);
  expect([lines.length, ...lines.slice(-2)]).toEqual([500, 'turn 499', '… Too many lines: some are left out.']);
  await page.reload();
  // A change of language opens the page afresh too.
  await press(other, 'Français');
  for (const each of [page, other]) {
    await poll(() => problem(each)).toMatch(/has not been started|n’a pas été relancé/);
    expect(await each.locator('iframe').count()).toBe(0);
  }
  expect((await sketches(page)).map(({ code }) => code)).toEqual([atLoad]);

  await run(
    page,
    program(`const screen = game.stage.background.surface;
for (let y = 0; y < 480; y++) for (let x = 0; x < 640; x++) screen.setPixel(x, y, rgb(x % 256, y % 256, 0));
console.log(screen.getPixel(639, 479).toString(16));`).replace('64, height: 36', '640, height: 480'),
  );
  await reaches(page, 'running');
  await poll(() => printed(page)).toEqual(['7fdf00']);
});

browserTest('a link reads no saved work, reaches no server and overwrites nothing', async () => {
  const requests: unknown[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.writeHead(200, { 'access-control-allow-origin': '*', 'content-type': 'text/javascript' }).end();
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as { port: number }).port}/`;

  const page = await openPage('/#playground', { expectedErrors: [/Content Security Policy/] });
  await run(page, program('// mine'));
  const before = await sketches(page);
  const probe = program(`console.log(origin);
let refused = 0;
for (const attempt of [
  () => localStorage.length, () => indexedDB.open('any'), () => caches.keys(), () => navigator.storage.getDirectory(),
  () => fetch('${url}'), () => importScripts('${url}'), () => import('${url}'), () => postMessage(1),
]) {
  try { await attempt(); console.log('allowed', String(attempt)); } catch { refused++; }
}
console.log(refused, await (await fetch('data:,done')).text());`);
  await page.goto(new URL(linkTo(probe), page.url()).href);
  await poll(() => printed(page)).toEqual(['null', '8 done']);
  expect(requests).toEqual([]);
  expect(await sketches(page)).toEqual(before);

  await run(page, program('// theirs, edited'));
  await press(page, 'Open…');
  await page.getByRole('link', { name: 'First program' }).first().click();
  await page.getByText('// mine').waitFor();
  expect(await sketches(page)).toHaveLength(2);
  await press(page, 'Share');
  const link = await page.getByLabel('Link to this code').inputValue();
  await page.goto(link.slice(0, -10));
  await page.getByText('It has been cut off').waitFor();
  await page.goto(link);
  await page.getByText('// mine').waitFor();
});

browserTest('a gallery example opens in French, and the API completes with its documentation', async () => {
  const page = await openPage('/#gallery/first-program', { locale: 'fr-FR' });
  await page.getByRole('link', { name: 'Ouvrir dans le bac à sable' }).click();
  await reaches(page, 'running');
  await page.getByText('screen.fillCircle').click();
  await page.keyboard.press('End');
  await page.keyboard.type(' screen.floodF');
  await poll(() => page.locator('.playground-doc').allTextContents()).toEqual([
    expect.stringMatching(/^floodFill\(x: number, y: number, color: Paint.*\): void[A-Z].+/),
  ]);
  await page.keyboard.type('ill(0, 0, hsv');
  await page.getByRole('option', { name: 'hsv', exact: true }).click();
  const [{ code, name }] = await sketches(page);
  expect([name, code.split('\n')[0]]).toEqual(['Premier programme', "import { Game, hsv } from 'calque';"]);
});
