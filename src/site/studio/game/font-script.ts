// The library that reads outline fonts is large, so only a project that names `loadFont` gets it.
import { decodeText } from '../../../formats/text.ts';
import { isCode } from '../project/paths.ts';
import type { Files } from '../project/project.ts';

export const needsFontScript = (files: Files): boolean =>
  [...files].some(([path, bytes]) => isCode(path) && decodeText(bytes).includes('loadFont'));

let fetched: string | undefined;

/** Nothing, if it cannot be fetched. */
export async function fontScript(): Promise<string | undefined> {
  fetched ??= await import('virtual:font-script').then((module) => module.default()).catch(() => undefined);
  return fetched;
}
