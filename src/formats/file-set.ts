// Files that are known in advance, by their paths: those that someone dropped, or that the Vite plug-in brought.
import { blaming, FileError } from './file-error.ts';
import type { InputFile } from './input-file.ts';
import { baseName, folded, isAbsolute, pathBeside } from './paths.ts';

/** The way to read each file, by its path. */
type FileSet = ReadonlyMap<string, () => Promise<Uint8Array>>;

const tail = (path: string): string => `/${folded(path).replace(/^(\.\.\/)+/, '')}`;

/** The paths that `wanted` may mean. Files picked one by one have lost their folders, so an ending is enough. */
function matches(files: FileSet, wanted: string): string[] {
  if (files.has(wanted)) return [wanted];
  const paths = [...files.keys()];
  const same = paths.filter((path) => folded(path) === folded(wanted));
  if (same.length > 0) return same;
  return paths.filter((path) => tail(wanted).endsWith(tail(path)) || tail(path).endsWith(tail(wanted)));
}

/** Reads one file of a set. `absence` says why a file that it names may be absent. */
export async function openInSet(files: FileSet, name: string, absence: string): Promise<InputFile> {
  const read = files.get(name) as () => Promise<Uint8Array>;
  return {
    name,
    identity: name,
    bytes: await blaming({ name }, read),
    async open(path) {
      const found = matches(files, pathBeside(name, isAbsolute(path) ? baseName(path) : path));
      if (found.length === 1) return openInSet(files, found[0], absence);
      if (found.length === 0) throw new FileError(name, `it names ${path}, which ${absence}`, { missing: path });
      throw new FileError(name, `it names ${path}, which could be ${found[0]} or ${found[1]}.`);
    },
  };
}
