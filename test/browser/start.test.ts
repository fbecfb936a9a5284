// The other tests open a build. This one opens the development server, as `npm start` does.
import { join } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished } from 'vitest';
import { calque } from '../../src/node/vite/index.ts';
import { browserTest, openPage, screenshotPixels } from '../support/browser.ts';
import { folderWith } from '../support/command.ts';
import { root, startServer } from '../support/launch.ts';

browserTest('the development server shows the landscape, with no error', async () => {
  const server = await startServer();
  onTestFinished(() => server.close());
  const page = await openPage(server.url, { viewport: { width: 480, height: 270 }, reducedMotion: 'reduce' });
  const shades = async () => new Set((await screenshotPixels(page.locator('.landscape-view canvas'))).data).size;
  await page.locator('.landscape-view canvas').waitFor();
  // Text has many shades too.
  await page.addStyleTag({ content: 'header, .landscape-panel { opacity: 0 }' });
  await expect.poll(shades, { timeout: 30_000 }).toBeGreaterThan(100);
});

browserTest("an error shows the source's line, whether it comes before run or in a step", async () => {
  const main = [
    "import { Game } from 'calque';",
    "import { run } from 'calque/browser';",
    'interface Gone {',
    '  when: number;',
    '}',
    '',
    "if (location.search) throw new Error('early');",
    'const game = new Game({ width: 8, height: 8 });',
    '',
    "game.onStep(() => { throw new Error('late'); });",
    'run(game, document.body);',
  ].join('\n');
  const folder = folderWith({ 'index.html': '<script type="module" src="./le jeu.ts"></script>', 'le jeu.ts': main });
  const server = await createServer({
    root: folder,
    base: '/class/',
    configFile: false,
    logLevel: 'silent',
    plugins: [calque()],
    resolve: { alias: { 'calque/browser': join(root, 'src/browser/index.ts'), calque: join(root, 'src/index.ts') } },
    server: { host: '127.0.0.1', port: 0, watch: null, fs: { allow: [folder, root] } },
  });
  await server.listen();
  onTestFinished(() => server.close());
  for (const [query, line] of [
    ['', 10],
    ['?early', 7],
  ]) {
    const page = await openPage(server.resolvedUrls.local[0] + query, { expectedErrors: [/early|late|favicon/] });
    await expect.poll(() => page.getByRole('alert').textContent(), { timeout: 30_000 }).toContain(`jeu.ts:${line}:`);
  }
});
