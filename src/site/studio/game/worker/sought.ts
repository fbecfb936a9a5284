import { folded } from '../../../../formats/paths.ts';
import { MAX_PATH_LENGTH } from '../../project/limits.ts';
import { MAX_SOUGHT } from '../limits.ts';

const sought = new Set<string>();
let told = 0;

/** Notes that the game asked for a file, so that the page restarts it when that file changes or appears. */
export function noteSought(path: string): void {
  if (sought.size < MAX_SOUGHT) sought.add(folded(path).slice(0, MAX_PATH_LENGTH));
}

/** All the paths, if there are new ones since the last call. */
export function changedSought(): string[] | undefined {
  if (told === sought.size) return undefined;
  told = sought.size;
  return [...sought];
}
