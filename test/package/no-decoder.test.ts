import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { folderWith } from '../support/command.ts';
import { root } from '../support/launch.ts';

const LOADING = /\/src\/formats\/|\/host\/|node_modules\/(fflate|fzstd|jpeg-js|gifenc|valibot|@rgrove)\//;

/** The modules that leave code in a built game, and that have to do with files. */
async function loadingCodeIn(entry) {
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { calque: join(root, 'src/index.ts') } },
    build: { write: false, minify: false, rolldownOptions: { input: entry } },
  });
  const modules = output.flatMap((chunk) => Object.entries(chunk.modules ?? {}));
  expect(modules.length).toBeGreaterThan(5);
  return modules.filter(([id, { renderedLength }]) => renderedLength > 0 && LOADING.test(id)).map(([id]) => id);
}

test('a game that loads no file ships no decoder', async () => {
  expect(await loadingCodeIn(join(root, 'examples/gallery/first-program.ts'))).toEqual([]);
});

test('one that loads a picture ships its decoders, but no map reader and nothing of Node', async () => {
  const folder = folderWith({ 'game.ts': `import { loadImage } from 'calque'; await loadImage('hero.png');` });
  const modules = (await loadingCodeIn(join(folder, 'game.ts'))).join('\n');
  expect(modules).toMatch(/png\/decode/);
  expect(modules).not.toMatch(/tiled|fzstd|@rgrove|valibot|gifenc|src\/node/);
});
