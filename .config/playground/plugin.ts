import { execFile } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import type { Plugin } from 'vite';

const root = fileURLToPath(new URL('../..', import.meta.url));
const WORKER = 'virtual:playground-worker';
const API = 'virtual:playground-api';

/** One classic script, since a worker with no origin can fetch nothing. */
async function bundle(entry: string): Promise<{ text: string; files: string[] }> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    alias: { calque: './src/index.ts' },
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

/** The type checker takes seconds, so it runs in a process of its own, and only when the library has changed. */
async function describeApi(files: string[]): Promise<string> {
  const script = resolve(root, '.config/playground/describe-api.mjs');
  const cache = resolve(root, 'node_modules/.cache/calque/playground-api.txt');
  const hash = createHash('sha256');
  for (const content of await Promise.all([script, ...files].map((file) => readFile(file)))) hash.update(content);
  const key = hash.digest('hex');
  const cached = await readFile(cache, 'utf8').catch(() => '');
  if (cached.startsWith(key)) return cached.slice(key.length);
  const { stdout } = await promisify(execFile)(process.execPath, [script], { cwd: root, maxBuffer: 1 << 26 });
  const draft = `${cache}.${randomUUID()}`;
  await mkdir(dirname(cache), { recursive: true });
  await writeFile(draft, key + stdout);
  await rename(draft, cache);
  return stdout;
}

/** Gives the playground its worker as text, and a description of the API. Each is made when first asked for. */
export function playground(): Plugin {
  return {
    name: 'playground',
    resolveId: (id) => (id === WORKER || id === API ? `\0${id}` : undefined),
    async load(id) {
      if (id !== `\0${WORKER}` && id !== `\0${API}`) return undefined;
      const isWorker = id === `\0${WORKER}`;
      const { text, files } = await bundle(isWorker ? 'src/site/playground/worker/main.ts' : 'src/index.ts');
      for (const file of files) this.addWatchFile(file);
      if (isWorker) return `export default ${JSON.stringify(text)};`;
      return `export default JSON.parse(${JSON.stringify(await describeApi(files.sort()))});`;
    },
  };
}
