import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Plugin } from 'vite';
import { fontScript, fontsApart } from '../script-tag.mjs';
import { largeData } from './large-data.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const WORKER = 'virtual:game-worker';
const FONTS = 'virtual:font-script';

/** One classic script, since a worker with no origin can fetch nothing. */
export async function bundle(entry: string, define = {}): Promise<{ text: string; files: string[] }> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    alias: { calque: './src/index.ts', 'calque/classroom': './src/classroom/index.ts' },
    define,
    plugins: [fontsApart],
    // Only a page plays sound.
    external: ['howler'],
    bundle: true,
    format: 'iife',
    target: 'es2022',
    // Names are kept, for the console and for error messages.
    minifyWhitespace: true,
    minifySyntax: true,
    metafile: true,
    write: false,
  });
  const files = Object.keys(metafile.inputs).filter((file) => file.startsWith('src/'));
  return { text: outputFiles[0].text, files: files.map((file) => resolve(root, file)) };
}

/** Gives the studio the worker that runs a game and the script that reads fonts, as text, made when first asked for. */
export function studio(): Plugin {
  return {
    name: 'studio',
    resolveId: (id) => (id === WORKER || id === FONTS ? `\0${id}` : undefined),
    async load(id) {
      if (id === `\0${FONTS}`) {
        const text = String(await fontScript());
        if (/<\/?script/i.test(text)) throw new Error('The script for fonts would end its own element.');
        return `export default () => ${largeData(this, 'font-script', text)};`;
      }
      if (id !== `\0${WORKER}`) return undefined;
      const { text, files } = await bundle('src/site/studio/game/worker/main.ts');
      for (const file of files) this.addWatchFile(file);
      return `export default await ${largeData(this, 'game-worker', text)};`;
    },
  };
}
