import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';
import { bundle } from './studio.ts';

const WORKER = 'virtual:marker-worker';
const PYTHON = 'virtual:python-files';

/** The names that the build gives to Python's files. */
export const PYTHON_ASSET = /^assets\/(pyodide\.asm|python_stdlib)-/;

/** The size tells a page how far a download has gone, and whether it is whole. */
function pythonFiles(): string {
  const files = { wasm: 'pyodide/pyodide.asm.wasm', library: 'pyodide/python_stdlib.zip' };
  const { resolve } = createRequire(import.meta.url);
  const lines = Object.entries(files).map(
    ([name, path]) =>
      `import ${name}Url from '${path}?url';\nexport const ${name} = { url: ${name}Url, size: ${statSync(resolve(path)).size} };`,
  );
  return lines.join('\n');
}

/** Gives the exercise pages their worker as text, and the addresses of Python's files. */
export function marker(): Plugin {
  return {
    name: 'marker',
    resolveId: (id) => (id === WORKER || id === PYTHON ? `\0${id}` : undefined),
    async load(id) {
      if (id === `\0${PYTHON}`) return pythonFiles();
      if (id !== `\0${WORKER}`) return undefined;
      // QuickJS works out its file's address from its own. The worker answers that request itself.
      const { text, files } = await bundle('src/site/exercises/worker.ts', { 'import.meta.url': '"file:///"' });
      for (const file of files) this.addWatchFile(file);
      return `export default ${JSON.stringify(text)};`;
    },
  };
}
