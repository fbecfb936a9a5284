import type { Reader } from '../../../formats/host.ts';
import { folded, unescaped } from '../../../formats/paths.ts';
import type { Files } from '../project/project.ts';

/** A project is shown to its code as a folder on a disk, so that the loaders search it as they search one. */
const ROOT = 'file:///project/';

/** The `import.meta.url` of a module, or the address of any other file. */
export const urlOf = (path: string): URL => new URL(path.split('/').map(encodeURIComponent).join('/'), ROOT);

/** The path that an address has in the project, whether or not there is such a file. */
export function pathOf(url: URL): string | undefined {
  if (!url.href.startsWith(ROOT)) return undefined;
  // A lone % would keep the other escapes of its name from being undone.
  const escaped = url.pathname.replace(/%(?![\da-f]{2})/gi, '%25');
  return escaped.split('/').slice(2).filter(Boolean).map(unescaped).join('/');
}

/** As on a disk, a file is found even if its capitals differ. */
function findFile(files: Files, path: string): string | undefined {
  return files.has(path) ? path : [...files.keys()].find((other) => folded(other) === folded(path));
}

/**
 * Finds a project's files as `calque render` does from the project's folder. `other` reads the addresses that are not on
 * a disk. To use it: `Object.assign(reader, projectReader(files, reader.read))`, with the `reader` of `#host/reader`.
 */
export function projectReader(files: Files, other: Reader['read'], onSeek?: (path: string) => void): Reader {
  return {
    locate: (path) => urlOf(path.replaceAll('\\', '/')),
    async read(url) {
      if (url.protocol !== 'file:') return other(url);
      const wanted = pathOf(url) ?? '';
      onSeek?.(wanted);
      const path = findFile(files, wanted);
      // A copy, since a game may alter what it has read.
      return path === undefined ? undefined : files.get(path)?.slice();
    },
  };
}
