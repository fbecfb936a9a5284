import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { encodePng, loadSheet, Surface } from 'calque';
import { PNG } from 'pngjs';
import { expect, onTestFinished } from 'vitest';
import { toBytes } from '../../src/site/studio/project/project.ts';
import { linkData } from '../../src/site/studio/sharing/link.ts';
import { browserTest, openPage } from '../support/browser.ts';
import { listenToHowler, playingNow, untilHeard } from '../support/howler-probe.ts';

const START = `import { Game, Input, loadImage, loadTilemap, Save, Sound } from 'calque';
const game = new Game({ width: 64, height: 36 });\n`;
const program = (body: string) => `${START}${body}\nexport default game;`;
const linkTo = (files, name = 'Shared') =>
  `/#studio/link/${linkData({ name, files: new Map(Object.entries(files).map(([path, each]) => [path, toBytes(each)])) })}`;
const poll = (read) => expect.poll(read, { timeout: 30_000, interval: 30 });

const press = (page, name: string) => page.locator('.game-pane').getByRole('button', { name, exact: true }).click();
const reaches = (page, state: string) => page.waitForSelector(`.game-pane[data-state=${state}]`);
const printed = (page) => page.locator('.game-console samp').allTextContents();
const problem = (page) => page.locator('.game-problem').textContent();
const editor = (page) => page.locator('.cm-content:visible');

function square(color) {
  const picture = new Surface(4, 4);
  picture.clear(color);
  return encodePng(picture);
}

async function write(page, code: string) {
  await editor(page).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
}

async function run(page, code: string) {
  await write(page, code);
  await page.keyboard.press('Control+Enter');
}

async function choose(page, name: string) {
  await press(page, 'Save a picture or a film');
  await page.getByRole('menuitem', { name }).click();
}

async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

browserTest(
  'a game gets keys, sounds, prints, follows its files, and is saved as a PNG, a GIF and a video',
  async () => {
    const main = program(`import { hero, color } from './lib/hero';
import note from './note.txt?raw';
const input = new Input(game);
const save = new Save('runs', { defaults: { runs: 0 } });
save.write({ runs: save.data.runs + 1 });
console.log('run', save.data.runs, color + note);
game.stage.add({ draw: (screen) => { screen.fillRect(0, 0, 64, 36, color); screen.blit(hero, 1, 0); screen.blit(hero, game.steps % 60, 20); } });
game.onStep(() => {
  if (input.typed.includes('k')) console.log('<b>typed</b>', { text: input.typed[0] });
  if (input.pressed('jump')) Sound.tune('C4 E4').playMusic();
  if (input.held('right')) console.log('right', Math.floor(game.steps / 10));
});`);
    const files = {
      'main.ts': main,
      'lib/hero.ts': `import { loadImage } from 'calque';
export const hero = await loadImage(new URL('../hero.png', import.meta.url)), color = (await import('../look.json')).color;`,
      'look.json': '{ "color": "red" }',
      'hero.png': square('lime'),
      'note.txt': '!',
      'unread.txt': '',
    };
    const page = await openPage(linkTo(files, '<b>Zoé</b>'), { prepare: listenToHowler });
    await page.getByText('Click the picture').waitFor();
    expect(await page.getByRole('button', { name: 'Run' }).count()).toBe(1);

    // So that each change begins a run, which finds what the last one saved.
    await page.getByLabel('Keep my place').uncheck();
    // An edit to the code waits for Run, an edit to a file that the game reads does not, and others do nothing.
    await write(page, main.replace("'run'", "'edited'"));
    await page.getByText('The code has changed').waitFor();
    await page.locator('.row-name', { hasText: 'unread.txt' }).click();
    await page.getByRole('textbox', { name: 'unread.txt' }).waitFor();
    await write(page, 'idea');
    await page.locator('.row-name', { hasText: 'look.json' }).click();
    await page.getByRole('textbox', { name: 'look.json' }).waitFor();
    await write(page, '{ "color": "blue" }');
    await poll(() => printed(page)).toEqual(['run 2 blue!']);
    expect(await editor(page).evaluate((field) => field === document.activeElement)).toBe(true);

    const canvas = page.locator('.game-view canvas');
    await canvas.click();
    await poll(async () => {
      await page.keyboard.press('k');
      return printed(page);
    }).toContain('<b>typed</b> { text: "k" }');
    await page.keyboard.press('Space');
    await untilHeard(page, { seconds: 1, loop: true });

    const film = async (name) => {
      await choose(page, name);
      await canvas.click();
      const before = (await printed(page)).length;
      await page.keyboard.down('ArrowRight');
      await poll(async () => (await printed(page)).length).toBeGreaterThan(before + 2);
      await page.keyboard.up('ArrowRight');
      return downloaded(page, () => press(page, 'Finish'));
    };
    const video = await film('video');
    const loudest = await page.evaluate(async (bytes) => {
      const sound = await new OfflineAudioContext(1, 1, 48_000).decodeAudioData(new Uint8Array(bytes).buffer);
      return sound.getChannelData(0).reduce((most, sample) => Math.max(most, sample), 0);
    }, Array.from(video.bytes));
    expect([video.name, loudest > 0.01]).toEqual(['b-zoé-b.webm', true]);
    expect((await loadSheet((await film('GIF')).bytes)).frames.length).toBeGreaterThan(1);
    const png = PNG.sync.read((await downloaded(page, () => choose(page, 'PNG'))).bytes);
    expect([png.width, png.height, ...png.data.subarray(0, 8)]).toEqual([64, 36, 0, 0, 255, 255, 0, 255, 0, 255]);

    await press(page, 'One step');
    await reaches(page, 'paused');
    await press(page, 'Stop');
    await poll(() => playingNow(page)).toEqual([]);
  },
);

browserTest('an error shows its file and line, at load and in a later step, and opens there', async () => {
  const files = {
    'main.ts': START,
    'lib/enemy.ts': 'export const speed = 2;\nexport function attack() {\n  return missing;\n}',
    'art/hero.png': square('red'),
    'level.tmx': `<map orientation="orthogonal" width="1" height="1" tilewidth="4" tileheight="4">
<tileset firstgid="1" source="tiles.tsx"/><layer width="1" height="1"><data encoding="csv">1</data></layer></map>`,
  };
  const page = await openPage(linkTo(files));
  await poll(() => problem(page)).toContain('export default game');
  for (const [body, message, line] of [
    ['const x: = 1;', 'SyntaxError', 3],
    ['let a;\n\nlet a;', 'already been declared', 5],
    ["game.stage.add({ draw(screen) {\nif (game.steps > 3) screen.fillCircle(1, 1, 1, 'rde');\n} });", 'rde', 4],
    ["import { speed } from './lib/enemy.js';\nspeed();", ': speed is not a function', 4],
    ["import './lib/Enemy.ts';", 'Capitals count.*lib/enemy.ts', 3],
    ["\nawait loadImage('hreo.png');", 'no file “hreo.png”.*art/hero.png', 4],
    ["await loadTilemap('level.tmx');", 'no file “tiles.tsx”, which level.tmx needs', 3],
  ] as const) {
    await run(page, program(body));
    await poll(() => problem(page)).toMatch(new RegExp(`${message}.*main.ts:${line}$`));
    expect(await page.locator('.cm-errorLine').textContent()).toBe(program(body).split('\n')[line - 1]);
  }
  await run(page, program("import { attack } from './lib/enemy';\nawait 0;\nattack();"));
  await page.getByRole('link', { name: 'enemy.ts:3' }).click();
  await poll(() => page.locator('.cm-activeLine:visible').allTextContents()).toEqual(['  return missing;']);
});

browserTest(
  'a project reaches no saved work and no server, and an endless loop is stopped and not run again',
  async () => {
    const requests: unknown[] = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      response.writeHead(200, { 'access-control-allow-origin': '*', 'content-type': 'text/javascript' }).end();
    });
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close());
    const url = `http://127.0.0.1:${(server.address() as { port: number }).port}/`;
    const main = program(`let refused = 0;
for (const attempt of [
  () => localStorage.length, () => indexedDB.open('any'), () => caches.keys(), () => navigator.storage.getDirectory(),
  () => fetch('${url}'), () => importScripts('${url}'), () => import('${url}'), () => eval("import('${url}')"),
  () => loadImage('${url}'), () => postMessage(1),
]) {
  try { await attempt(); } catch { refused++; }
}
const result = [origin, refused, await (await fetch('data:,done')).text()].join();
game.onStep(() => { if (game.steps > 2) for (;;) console.log(result); });`);
    const options = { expectedErrors: [/Content Security Policy/], locale: 'fr-FR' };
    const page = await openPage(linkTo({ 'main.ts': main }), options);
    await poll(() => problem(page)).toContain('boucle infinie');
    expect(await printed(page)).toEqual(['null,10,done', expect.stringContaining('Trop de lignes')]);
    expect(requests).toEqual([]);

    await page.reload();
    await poll(() => problem(page)).toContain('n’a pas été relancé');
    expect(await page.locator('iframe').count()).toBe(0);
    await run(page, program('hero.x = 1;'));
    await poll(() => problem(page)).toMatch(/hero is not defined.*«\shero\s»/);
    await run(page, program(''));
    await reaches(page, 'running');
  },
);
