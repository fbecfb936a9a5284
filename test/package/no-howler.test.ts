import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { folderWith } from '../support/command.ts';
import { root } from '../support/launch.ts';

async function shipsHowler(name, use) {
  const game = `import { ${name} } from 'calque'; import { run } from 'calque/browser'; globalThis.kept = [run, ${use}];`;
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { 'calque/browser': join(root, 'src/browser/index.ts'), calque: join(root, 'src/index.ts') } },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: join(folderWith({ 'game.ts': game }), 'game.ts'), external: /^pixi\.js/ },
    },
  });
  return output.some((chunk) => chunk.code?.includes('HowlerGlobal'));
}

test('only a game that makes sound ships Howler', async () => {
  expect(await shipsHowler('Game, Save', 'Game, Save')).toBe(false);
  expect(await shipsHowler('Sound', "Sound.effect('coin')")).toBe(true);
});
