import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Plugin } from 'vite';
import type { Knowledge } from '../../src/site/studio/code/service/protocol.ts';
import { describeApi } from '../api/describe.ts';

const ADDRESS = 'virtual:language-worker';
const NAME = 'language-worker.js';
const FOLDER = new URL('../../src/site/studio/code/service/', import.meta.url);

/** The declaration files, and TypeScript's French for the errors of syntax and of types. */
export async function knowledge(): Promise<Knowledge> {
  const { typings } = await describeApi();
  const french = createRequire(import.meta.url)('typescript/lib/fr/diagnosticMessages.generated.json');
  return {
    typings: { ...typings, '/lib/globals.d.ts': await readFile(new URL('globals.d.txt', FOLDER), 'utf8') },
    french: Object.fromEntries(Object.entries<string>(french).filter(([key]) => /_([12]|1[78])\d{3}$/.test(key))),
  };
}

async function script(): Promise<string> {
  const [known, { outputFiles }] = await Promise.all([
    knowledge(),
    build({
      entryPoints: [fileURLToPath(new URL('worker.ts', FOLDER))],
      bundle: true,
      format: 'iife',
      target: 'es2022',
      minify: true,
      write: false,
    }),
  ]);
  return `const KNOWLEDGE = ${JSON.stringify(known)};\n${outputFiles[0].text}`;
}

/** Gives the studio the address of the worker that holds TypeScript. It is one file, so it comes whole or not at all. */
export function languageWorker(): Plugin {
  let served: Promise<string> | undefined;
  return {
    name: 'language-worker',
    resolveId: (id) => (id === ADDRESS ? `\0${id}` : undefined),
    async load(id) {
      if (id !== `\0${ADDRESS}`) return undefined;
      if (this.environment.mode === 'dev') return `export default '/${NAME}';`;
      const file = this.emitFile({ type: 'asset', name: NAME, source: await script() });
      return `export default import.meta.ROLLUP_FILE_URL_${file};`;
    },
    watchChange() {
      served = undefined;
    },
    configureServer({ middlewares }) {
      middlewares.use(`/${NAME}`, (_, response, next) => {
        served ??= script();
        served.then((text) => response.setHeader('Content-Type', 'text/javascript; charset=utf-8').end(text), next);
      });
    },
  };
}
