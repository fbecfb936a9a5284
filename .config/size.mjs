// Measures what Vite builds from a game. Run by itself, it prints the figures of the first program.
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build, runnerImport } from 'vite';

const inCheckout = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Pixi itself depends on colord, so that costs a game nothing more. */
export const PIXI = /^(pixi\.js|colord)(\/|$)/;

export const FIRST_PROGRAM = {
  'game.ts': readFileSync(inCheckout('examples/gallery/first-program.ts'), 'utf8'),
  'main.ts': "import { run } from 'calque/browser'; import game from './game.ts'; run(game, document.body);",
};

let vitePlugin;

/**
 * Builds a project of `files` (name: content) from its main.ts. `oneFile` builds as a new game does, with Calque's
 * plug-in. Gives the kB (1,000 bytes) of all its scripts after gzip -9, their code, and the modules that left any.
 */
export async function bundle(files, { oneFile = false, external } = {}) {
  if (oneFile) vitePlugin ??= await runnerImport(inCheckout('src/node/vite/index.ts'));
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'calque-size-')));
  try {
    const project = { 'package.json': '{}', 'index.html': '<script type="module" src="./main.ts"></script>', ...files };
    for (const [name, content] of Object.entries(project)) writeFileSync(join(root, name), content);
    const { output } = await build({
      root,
      configFile: false,
      logLevel: 'error',
      plugins: oneFile ? [vitePlugin.module.calque()] : [],
      resolve: { alias: { 'calque/browser': inCheckout('src/browser/index.ts'), calque: inCheckout('src/index.ts') } },
      build: {
        write: false,
        modulePreload: !oneFile,
        rolldownOptions: { external, output: { codeSplitting: !oneFile } },
      },
    });
    const scripts = output.filter(({ type }) => type === 'chunk');
    const modules = scripts.flatMap((script) => Object.entries(script.modules));
    return {
      kilobytes: scripts.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0) / 1000,
      code: scripts.map(({ code }) => code).join('\n'),
      modules: modules.filter(([, { renderedLength }]) => renderedLength > 0).map(([id]) => id),
    };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log('The first program and `run`, minified by Vite, after gzip -9:');
  for (const [method, options] of [
    ['in one file, with the plug-in, as a new game is built', { oneFile: true }],
    ["with Vite's defaults, counting scripts that the page never loads", {}],
    [
      "Calque's own share: the one file without Pixi, and without colord, which Pixi brings",
      { oneFile: true, external: PIXI },
    ],
  ]) {
    const { kilobytes } = await bundle(FIRST_PROGRAM, options);
    console.log(`${kilobytes.toFixed(1).padStart(7)} kB  ${method}`);
  }
}
