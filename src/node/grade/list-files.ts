import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { decodeWork } from '../../classroom/grading/work-file.ts';
import { isLitter } from '../../classroom/marking/read-files.ts';
import type { ClassFile } from '../../classroom/marking/types.ts';
import { inputs } from '../inputs.ts';

interface Listing {
  files: ClassFile[];
  /** The links to folders, which are not followed. */
  links: string[];
}

const holdsWork = (path: string): Promise<boolean> =>
  readFile(path)
    .then((bytes) => Boolean(decodeWork(bytes)))
    .catch(() => false);

/** Lists everything under the folder `source` but the `ignored` paths. `source` may also be one file, such as a zip. */
export async function listFiles(source: string, ignored: string[]): Promise<Listing> {
  const { files, links }: Listing = { files: [], links: [] };
  const ignoredPaths = ignored.map((path) => resolve(path));
  const addUnreadable = (path: string, error: unknown) =>
    files.push({ path, size: 0, read: () => Promise.reject(error) });

  async function addFile(path: string, location: string): Promise<void> {
    const entry = await stat(location);
    if (entry.isDirectory()) return void links.push(path);
    // Reading a pipe could wait for ever.
    if (!entry.isFile()) return void files.push({ path, size: 0, read: async () => new Uint8Array() });
    // An earlier table of marks may be replaced, but not a student's work that has the name of one.
    if (!/\.csv$/i.test(path) || (await holdsWork(location))) inputs.add(location);
    if (!ignoredPaths.includes(location)) files.push({ path, size: entry.size, read: () => readFile(location) });
  }

  async function addFolder(inner: string): Promise<void> {
    const entries = await readdir(resolve(source, inner), { withFileTypes: true });
    if (inner) files.push({ path: `${inner}/`, size: 0, read: async () => new Uint8Array() });
    for (const entry of entries.filter(({ name }) => !isLitter(name))) {
      const path = inner ? `${inner}/${entry.name}` : entry.name;
      const adding = entry.isDirectory() ? addFolder(path) : addFile(path, resolve(source, path));
      await adding.catch((error) => addUnreadable(path, error));
    }
  }

  try {
    await ((await stat(source)).isFile() ? addFile(basename(source), resolve(source)) : addFolder(''));
  } catch (cause) {
    throw new Error(`cannot read the folder ${source}. Name the folder or the zip that holds the students' files.`, {
      cause,
    });
  }
  return { files, links };
}
