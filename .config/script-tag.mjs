// Calque for a class with no Node: one classic script, which a page may load from the disk, and a page that uses it.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { zipSync } from 'fflate';

const root = fileURLToPath(new URL('..', import.meta.url));
const ZIP = 'calque-script.zip';
const VIDEO = 'calque-video.js';
const FONTS = 'calque-fonts.js';
const ENTRY = `
  export * from './src/index.ts';
  export * from './src/browser/index.ts';
  import { showStartErrors } from './src/browser/start-errors.ts';
  if (globalThis.document) showStartErrors();`;

/** The licences of Calque and of the packages among `inputs`, which ask to travel with the code. */
async function licences(inputs) {
  // A module that a package leaves out in browsers is listed with a mark before its path.
  const bundled = inputs.filter((path) => !path.startsWith('(disabled):'));
  const folders = new Set(bundled.map((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? '.'));
  const texts = [...folders].sort().map(async (folder) => {
    const read = (name) => readFile(join(root, folder, name), 'utf8');
    const { name, license } = JSON.parse(await read('package.json'));
    const text = await Promise.any(['LICENSE', 'LICENSE.md', 'LICENSE.txt'].map(read)).catch(() => license);
    return `${name}\n\n${text.trim().replaceAll('*/', '* /')}`;
  });
  return `/*!\n${(await Promise.all(texts)).join('\n\n---\n')}\n*/\n`;
}

/** Stands in for a large module, which is a script of its own, fetched when its one function is first called. */
const fetchedLate = (name, globalName, file, purpose) => `
  export async function ${name}(...args) {
    if (!globalThis.${globalName}) await new Promise((onload, reject) => {
      const src = new URL('${file}', document.querySelector('script[src$="calque.js"]')?.src ?? document.baseURI);
      const onerror = () => reject(new Error('To ${purpose}, put ${file} beside calque.js. It is in ${ZIP}.'));
      document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
    });
    return ${globalName}.${name}(...args);
  }`;
const replacing = (filter, contents) => ({
  name: 'stand-in',
  setup: ({ onLoad }) => onLoad({ filter }, () => ({ contents })),
});
const OUTLINE_LIBRARY = /outline-library\.ts$/;
const largeModulesApart = [
  replacing(/webm-writer\.ts$/, fetchedLate('openWebm', 'CalqueVideo', VIDEO, 'record a video')),
  replacing(OUTLINE_LIBRARY, fetchedLate('outlineOpener', 'CalqueFonts', FONTS, 'use loadFont')),
];

/** For a script that can fetch nothing. The studio runs `fontScript` first, if a project needs it. */
export const fontsApart = replacing(
  OUTLINE_LIBRARY,
  `export function outlineOpener() {
    if (globalThis.CalqueFonts) return CalqueFonts.outlineOpener();
    throw new Error('the code that reads fonts was not loaded. Check the connection, and reload the page.');
  }`,
);

export const fontScript = () => script('CalqueFonts', "export * from './src/formats/fonts/outline-library.ts';");

/** Pixi imports its events, filters and accessibility on demand. Calque never asks, and no script gives Pixi to a page. */
const leanPixi = {
  name: 'lean-pixi',
  setup: ({ onLoad }) => onLoad({ filter: /pixi\.js.lib.environment-\w+.\w+All\.mjs$/ }, () => ({ contents: '' })),
};

/** A classic script that puts the exports of `contents` in a global variable. */
export async function script(globalName, contents, { plugins = [], ...options } = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    stdin: { contents, resolveDir: root },
    ...options,
    plugins: [leanPixi, ...plugins],
    bundle: true,
    format: 'iife',
    globalName,
    target: 'es2022',
    // Howler's panning extends its global `Sound`, which a page's `const { Sound } = Calque` would hide.
    define: { Sound: 'globalThis.Sound' },
    minify: true,
    metafile: true,
    write: false,
  });
  return Buffer.from(outputFiles[0].text + (await licences(Object.keys(metafile.inputs))));
}

/** The content of each file that every game needs, by its name. The package has room for only these. */
export async function basicFiles() {
  return {
    // Functions and classes keep their names, for the console and for error messages.
    'calque.js': await script('Calque', ENTRY, { plugins: largeModulesApart, keepNames: true }),
    'game.html': await readFile(join(root, 'examples/script-tag/game.html')),
  };
}

/** The same, with the scripts that calque.js fetches when they are needed. */
export async function scriptTagFiles() {
  return {
    ...(await basicFiles()),
    [VIDEO]: await script('CalqueVideo', "export * from './src/browser/video/webm-writer.ts';"),
    [FONTS]: await fontScript(),
  };
}

/** The Vite plug-in that puts these files, zipped, at the root of the site. */
export function scriptTag() {
  // A fixed date, so that the same source gives the same site.
  const zip = async () => zipSync(await scriptTagFiles(), { mtime: '2000-01-01T12:00' });
  return {
    name: 'script-tag',
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: ZIP, source: await zip() });
    },
    configureServer({ middlewares, config }) {
      middlewares.use(config.base + ZIP, (_request, response, next) => {
        zip().then((bytes) => response.setHeader('content-type', 'application/zip').end(bytes), next);
      });
    },
  };
}
