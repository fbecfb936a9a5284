import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { FolderManifest } from '../formats/game-folder.ts';

/** As much of Calque's own package.json as the commands read. */
export interface Manifest extends FolderManifest {
  /** Folders and files from the package's root. One that starts with '!' is left out. */
  files: string[];
}

/** The place on disk of a file of the Calque that is running. */
export function packagePath(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

export async function readManifest(): Promise<Manifest> {
  return JSON.parse(await readFile(packagePath('package.json'), 'utf8'));
}
