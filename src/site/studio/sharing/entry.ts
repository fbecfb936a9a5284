// Code that was written elsewhere may start in another file, and may call `run` itself.
import { decodeText } from '../../../formats/text.ts';
import { isCode } from '../project/paths.ts';
import { type Bytes, ENTRY, toBytes } from '../project/project.ts';

const EXPORTS_DEFAULT = /^\s*export\s+(?:default\b|\{[^}]*\bdefault\b)/m;
/** With the comment above it, which is about the page. */
const IMPORT_OF_RUN = /^(?:\/\/.*\bpage\b.*\n)?import\s*\{\s*run,?\s*\}\s*from\s*['"]calque\/browser['"];?[ \t]*\n/m;
const CALL_OF_RUN = /^run\(\s*([\w$]+)\s*,.*\);?[ \t]*$/m;

/** In UTF-8 with no mark, and with plain line ends. */
export const cleanCode = (bytes: Uint8Array): string => decodeText(bytes).replace(/\r\n?/g, '\n');

/** The studio runs the game, so the module only has to export it. */
export function exportingItsGame(code: string): string {
  if (!IMPORT_OF_RUN.test(code) || !CALL_OF_RUN.test(code)) return code;
  return code.replace(IMPORT_OF_RUN, '').replace(CALL_OF_RUN, EXPORTS_DEFAULT.test(code) ? '' : 'export default $1;');
}

/** Gives the files an entry that exports their game, if one of them holds a game. */
export function giveEntry(files: Map<string, Bytes>): void {
  const rank = (path: string): number =>
    path === ENTRY ? 0 : path.split('/').length + (/(^|\/)(main|game|index)\.\w+$/i.test(path) ? 0 : 0.5);
  for (const path of [...files.keys()].filter(isCode).sort((a, b) => rank(a) - rank(b))) {
    const original = cleanCode(files.get(path) as Bytes);
    const code = exportingItsGame(original);
    if (path !== ENTRY && !EXPORTS_DEFAULT.test(code)) continue;
    if (code !== original) files.set(path, toBytes(code));
    if (path !== ENTRY) files.set(ENTRY, toBytes(`export { default } from ${JSON.stringify(`./${path}`)};\n`));
    return;
  }
  files.set(ENTRY, toBytes(''));
}
