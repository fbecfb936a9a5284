import { type Zippable, zipSync } from 'fflate';
import indexHtml from '../../../../examples/starter/index.html?raw';
import tsconfig from '../../../../examples/starter/tsconfig.json?raw';
import viteConfig from '../../../../examples/starter/vite.config.ts?raw';
import manifest from '../../../../package.json' with { type: 'json' };
import { gameFolder, tarballPath } from '../../../formats/game-folder.ts';
import { decodeText } from '../../../formats/text.ts';
import type { SharedRun } from '../../../rewind/astray/shared-run.ts';
import { isCode } from '../project/paths.ts';
import { type Bytes, type Files, type ProjectContent, toBytes } from '../project/project.ts';
import { fileStem } from './file-name.ts';
import { PLAIN_PATHS, page, readme, TEST } from './folder-files.ts';
import { NOTE_PATH, REPLAY_PATH, SOURCE_FOLDER, writeNote } from './zip-note.ts';

const LOAD_WITHOUT_URL = /\bload[A-Z]\w*\s*\((?!\s*new URL\b)/;
/** Compressing these again takes time, and saves nothing. */
const COMPRESSED = /\.(png|gif|jpe?g|mp3|ogg|m4a|woff2?|tgz)$/i;

/** Serving plain paths puts every file in the build, so it is left out where no code seems to need it. */
const mayUsePlainPaths = (files: Files): boolean =>
  [...files].some(([path, bytes]) => isCode(path) && LOAD_WITHOUT_URL.test(decodeText(bytes)));

/** A zip of one folder, like that of `calque new`. `tarball` is Calque's package, if it could be had. */
export function projectZip({ name, files }: ProjectContent, tarball?: Uint8Array, run?: SharedRun): Bytes {
  const hasPlainPaths = mayUsePlainPaths(files);
  const starter = {
    'README.md': readme(tarballPath(manifest), tarball !== undefined),
    'index.html': indexHtml.replace('/src/main.ts', '/page/main.ts'),
    'tsconfig.json': tsconfig,
    'vite.config.ts': viteConfig,
    'page/main.ts': page(hasPlainPaths),
    ...(hasPlainPaths && { 'page/plain-paths.ts': PLAIN_PATHS }),
    'test/game.test.ts': TEST,
    [NOTE_PATH]: writeNote(name, run?.step),
    ...(run && { [REPLAY_PATH]: JSON.stringify(run.replay) }),
  };
  const folder = gameFolder(name, Object.entries(starter), manifest);
  if (tarball) folder.set(tarballPath(manifest), tarball);
  for (const [path, bytes] of files) folder.set(SOURCE_FOLDER + path, bytes);
  const zipped: Zippable = {};
  for (const [path, content] of folder) {
    zipped[`${fileStem(name)}/${path}`] = [
      toBytes(content as Bytes | string),
      { level: COMPRESSED.test(path) ? 0 : 6 },
    ];
  }
  return zipSync(zipped) as Bytes;
}
