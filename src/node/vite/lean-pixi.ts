// Pixi imports its events, filters and accessibility on demand. Calque never asks for them, but a build into one file
// would carry them all the same: 16 kB gzipped.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

const ENVIRONMENT = /\/pixi\.js\/lib\/environment-\w+\/\w+Ext\.mjs$/;
const EXTRAS = /import\(['"]\.\/\w+All\.mjs['"]\)/;
const LEFT_OUT = 'To use Pixi yourself, add pixi.js to the dependencies in package.json, then build again.';

/** A module of Pixi's without its import of those extras. Any other module gives nothing. */
function withoutExtras(code: string, id: string): string | undefined {
  return ENVIRONMENT.test(id) ? code.replace(EXTRAS, `Promise.reject(new Error('${LEFT_OUT}'))`) : undefined;
}

/** The same, unless the project in `root` may use Pixi itself. */
export async function withoutPixiExtras(code: string, id: string, root: string): Promise<string | undefined> {
  if (!ENVIRONMENT.test(id)) return undefined;
  const manifest = await readFile(join(root, 'package.json'), 'utf8').catch(() => undefined);
  if (manifest === undefined || manifest.includes('pixi')) return undefined;
  return withoutExtras(code, id);
}
