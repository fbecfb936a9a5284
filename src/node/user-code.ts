import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export function isScript(path: string): boolean {
  return /\.m?[jt]s$/i.test(path);
}

/** Whether a URL is a file of the user's, and not part of Node, of Calque or of another package. */
export function isUserFile(url: string): boolean {
  const calque = new URL('..', import.meta.url).href;
  return url.startsWith('file:') && !url.startsWith(calque) && !url.includes('/node_modules/');
}

/** A file's path as the user would type it. */
export function shortPath(url: string): string {
  return relative('.', fileURLToPath(url));
}
