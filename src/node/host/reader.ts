import { existsSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { checkFileSize, download } from '../../formats/download.ts';
import type { Reader } from '../../formats/host.ts';
import { folded } from '../../formats/paths.ts';
import { inputs } from '../inputs.ts';

/** The path as the disk spells it. A project from Windows or macOS may differ in capitals, or in how accents are coded. */
export async function findOnDisk(path: string): Promise<string | undefined> {
  if (await stat(path).catch(() => undefined)) return path;
  const folder = dirname(path) === path ? undefined : await findOnDisk(dirname(path));
  if (folder === undefined) return undefined;
  const names = await readdir(folder).catch((): string[] => []);
  const wanted = basename(path);
  const name = names.includes(wanted) ? wanted : names.sort().find((each) => folded(each) === folded(wanted));
  return name && join(folder, name);
}

async function readFromDisk(url: URL): Promise<Uint8Array | undefined> {
  // Node refuses the lone % that `new URL('./100%.png', …)` leaves.
  const path = await findOnDisk(fileURLToPath(url.href.replace(/%(?![\da-f]{2})/gi, '%25')));
  if (path === undefined) return undefined;
  try {
    const entry = await stat(path);
    if (!entry.isFile()) throw new Error(entry.isDirectory() ? 'it is a folder.' : 'it is not an ordinary file.');
    checkFileSize(entry.size);
    inputs.add(path);
    const { buffer, byteOffset, length } = await readFile(path);
    return new Uint8Array(buffer, byteOffset, length);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT') return undefined;
    throw code === 'EACCES' ? new Error('permission to read it was denied.', { cause }) : cause;
  }
}

let gameFolder: string | undefined;

/** From now on, a plain path that leads nowhere from the working directory may also start from this folder. */
export function alsoLookIn(folder: string): void {
  gameFolder = folder;
}

function placeOf(path: string): string {
  const beside = gameFolder && !existsSync(path) && resolve(gameFolder, path);
  return beside && existsSync(beside) ? beside : path;
}

export const reader: Reader = {
  locate: (path) => pathToFileURL(placeOf(path.replaceAll('\\', '/'))),
  read: (url) => (url.protocol === 'file:' ? readFromDisk(url) : download(url)),
};
