// What the studio puts in a published game and in a downloaded project.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Plugin } from 'vite';
import { packSelf } from '../../src/node/new/own-files.ts';
import { readManifest } from '../../src/node/package.ts';
import { fontsApart, script } from '../script-tag.mjs';
import { largeData } from './large-data.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const SCRIPT = 'virtual:published-script';
const TARBALL = 'virtual:calque-tarball';
/** Some servers would unpack a file whose name ends in .tgz. */
const TARBALL_NAME = 'calque-tarball.bin';

const SCRIPT_ENTRY = `
  import { showStartErrors } from './src/browser/start-errors.ts';
  import { play } from './src/site/studio/sharing/published/main.ts';
  showStartErrors();
  play();`;

/** The script of a published game, which goes inside its page. */
async function publishedScript(): Promise<string> {
  // Only `run`: the whole entry point would bring the video encoder.
  const alias = { 'calque/browser': './src/browser/runner.ts' };
  const text = String(await script(undefined, SCRIPT_ENTRY, { alias, plugins: [fontsApart] }));
  if (/<\/?script/i.test(text)) throw new Error('The script of a published game would end its own element.');
  return text;
}

/** The package as `calque new` copies it. It is compiled only if its source has changed. */
async function tarball(): Promise<Uint8Array> {
  await promisify(execFile)(process.execPath, ['.config/build-package.mjs'], { cwd: root });
  return packSelf(await readManifest());
}

export function sharing(): Plugin {
  let isServed = false;
  return {
    name: 'sharing',
    resolveId: (id) => (id === SCRIPT || id === TARBALL ? `\0${id}` : undefined),
    async load(id) {
      if (id === `\0${SCRIPT}`)
        return `export default () => ${largeData(this, 'published-script', await publishedScript())};`;
      if (id !== `\0${TARBALL}`) return undefined;
      // Tests build the site several times, and should not wait for the package.
      if (process.env.VITEST) return 'export default undefined;';
      if (isServed) return `export default import.meta.env.BASE_URL + '${TARBALL_NAME}';`;
      const file = this.emitFile({ type: 'asset', name: TARBALL_NAME, source: await tarball() });
      return `export default import.meta.ROLLUP_FILE_URL_${file};`;
    },
    configureServer({ middlewares, config }) {
      isServed = true;
      middlewares.use(config.base + TARBALL_NAME, (_request, response, next) => {
        tarball().then((bytes) => response.end(bytes), next);
      });
    },
  };
}
