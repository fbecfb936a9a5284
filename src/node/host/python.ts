import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import type { PythonHost } from '../../classroom/python/files.ts';

const VERSION = '314.0';
const ADVICE = `Answers in Python need the optional package pyodide. Add it with: npm install pyodide@${VERSION}`;

/** Beside Calque, or else in the current folder, since the command may have been installed for the whole computer. */
function findManifest(): string {
  for (const start of [import.meta.url, join(process.cwd(), 'index.js')]) {
    try {
      return createRequire(start).resolve('pyodide/package.json');
    } catch {}
  }
  throw new Error(ADVICE);
}

export const readPython: PythonHost['readPython'] = async () => {
  const manifest = findManifest();
  const { version } = JSON.parse(await readFile(manifest, 'utf8'));
  if (!version.startsWith(`${VERSION}.`)) throw new Error(`${ADVICE} (the version found is ${version})`);
  const read = (name: string) => readFile(join(dirname(manifest), name));
  return { wasm: await read('pyodide.asm.wasm'), library: await read('python_stdlib.zip') };
};

/** The context is no sandbox: it is only Node's way to put a time limit on a call. */
export const withHardStop: PythonHost['withHardStop'] = (timeout, job) => {
  try {
    return runInNewContext('job()', { job }, { timeout });
  } catch (error) {
    if (Object(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
};
