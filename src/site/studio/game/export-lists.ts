// Sucrase exports only the first variable of `export const a = 1, b = 2`. So such a list is made into statements.

/** What sucrase writes where a list goes on, with the white space after the comma. */
const LIST_GOES_ON = /; exports\.([^\s.=]+) = \1\s*,([\f\v]*)/g;
/** The same place, when the variable has no value. */
const AFTER_BARE_NAME = /(?<=(?:^|;)[ \t]*export\s+(?:let|var)\s+[\p{ID_Continue}$]+\s*(?::[\w$.|[\] ]+)?),/gmu;
/** Sucrase starts this with a bracket, which would continue a line that has no semicolon. */
const PATTERN = /^(?=[ \t]*export\s+(?:const|let|var)\s*[{[])/gm;

/** A number as white space, which changes the meaning of no code and which the compiler copies. */
const label = (index: number): string => index.toString(2).replaceAll('0', '\f').replaceAll('1', '\v');

/** The code with each list's first variable in a statement of its own. */
function splitOnce(code: string, compiled: string, compile: (code: string) => string): string {
  if (compiled.search(LIST_GOES_ON) < 0) return code.replace(AFTER_BARE_NAME, '; export let ');
  // Only the compiler knows which commas end a value, so each comma is labelled with its place.
  const labelled = compile(code.replace(/,/g, (_, index: number) => `,${label(index)}`));
  const ends = new Set([...labelled.matchAll(LIST_GOES_ON)].map((match) => match[2]));
  return code.replace(/,/g, (comma, index: number) => (ends.has(label(index)) ? '; export let ' : comma));
}

/** Calls `compile` until each exported variable has its own statement. Lines keep their numbers. */
export function withExportLists(source: string, compile: (code: string) => string): string {
  for (let code = source.replace(PATTERN, ';'); ; ) {
    const compiled = compile(code);
    const split = splitOnce(code, compiled, compile);
    if (split === code) return compiled;
    code = split;
  }
}
