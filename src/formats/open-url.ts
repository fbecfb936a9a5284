import { loadingBar } from '#host/loading-bar';
import { reader } from '#host/reader';
import { broughtWith } from './brought-files.ts';
import { blaming, FileError } from './file-error.ts';
import { openInSet } from './file-set.ts';
import type { InputFile } from './input-file.ts';
import { baseName, isAbsolute, pathBeside, placesFor, unescaped } from './paths.ts';

const hasFolder = (url: URL): boolean => url.protocol !== 'data:' && url.protocol !== 'blob:';
const read = (url: URL): Promise<Uint8Array | undefined> => loadingBar.follow(reader.read(url));

async function readOrThrow(url: URL): Promise<Uint8Array> {
  const bytes = await read(url);
  if (bytes) return bytes;
  if (!hasFolder(url)) throw new Error('it holds an HTML page.');
  throw new Error(`it was not found at ${unescaped(url.href.replace(/^file:\/\//, ''))}.`);
}

function fileAt(url: URL, name: string, bytes: Uint8Array): InputFile {
  return {
    name,
    identity: url.href,
    bytes,
    async open(path) {
      if (path.startsWith('data:')) return openUrl(new URL(path));
      const hint = 'Under Vite, add the calque/vite plug-in.';
      if (!hasFolder(url)) throw new FileError(name, `it names ${path}, but has no folder to look in. ${hint}`);
      for (const place of placesFor(path, url)) {
        const found = await read(place).catch((cause) => {
          // Vite takes a tile set for TypeScript, and fails to compile it.
          const advice = /\.tsx$/.test(path) && cause.message.includes('500') ? ` ${hint}` : '';
          throw new FileError(name, `it names ${path}, but ${cause.message}${advice}`, { cause });
        });
        if (found) return fileAt(place, pathBeside(name, isAbsolute(path) ? baseName(path) : path), found);
      }
      throw new FileError(name, `it names ${path}, which was not found.`, { missing: path });
    },
  };
}

/** Reads the file at a URL. Messages call it `name`. */
export async function openUrl(url: URL, name = nameOf(url)): Promise<InputFile> {
  const brought = broughtWith(url);
  if (!brought) return fileAt(url, name, await blaming({ name }, () => readOrThrow(url)));
  const files = Object.entries(brought.urls).map(([path, href]) => [path, () => readOrThrow(new URL(href))] as const);
  return openInSet(new Map(files), brought.path, 'was not found.');
}

function nameOf(url: URL): string {
  return hasFolder(url) ? unescaped(baseName(url.pathname)) || url.href : `a ${url.protocol} URL`;
}
