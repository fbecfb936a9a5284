import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isUserFile, shortPath } from './user-code.ts';

/** A line of a stack: "at name (place:line:column)" or "at place:line:column". */
const CALL = /^\s+at (?:async )?(?:[^(/\\]* \()?(.+):(\d+):\d+\)?$/gm;

/** "file:line: " for the innermost call that is in the user's own code; otherwise nothing. */
function placeOf(stack: string): string {
  for (const [, place, line] of stack.matchAll(CALL)) {
    const url = isAbsolute(place) ? pathToFileURL(place).href : place;
    if (isUserFile(url)) return `${shortPath(url)}:${line}: `;
  }
  return '';
}

/** An error in one line, which says where in the user's code it came from. */
export function errorLine(error: unknown): string {
  const text = error instanceof Error ? placeOf(error.stack ?? '') + error.message : String(error);
  return text.replace(/\s*\n\s*/g, ' ');
}
