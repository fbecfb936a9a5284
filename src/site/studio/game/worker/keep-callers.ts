import { getFormattedTokens } from 'sucrase';

/** A row of sucrase's table of tokens: the line where one starts, the line and column where it ends, and its kind. */
const TOKEN = /^(\d+):\d+-(\d+):(\d+) +(\S+)/gm;
/** That table is slow to make for longer code, which then goes without. */
const MAX_LENGTH = 50_000;

/** WebKit drops a function from the stack as it makes its last call, and the line of an error goes with it. */
export function dropsCallers(): boolean {
  const stackOf = new Function('"use strict"; return function caller(call) { return call(); }')();
  return !/caller/.test(stackOf(() => new Error().stack));
}

/** Stores what each function returns, so that a call is never the last thing that it does. Lines keep their numbers. */
export function keepCallers(code: string): string {
  if (code.length > MAX_LENGTH) return code;
  const lines = code.split(/\r\n?|\n/);
  const tokens = [...getFormattedTokens(code, { transforms: [] }).matchAll(TOKEN)];
  // From the end, so that the columns still to come stay right.
  for (let index = tokens.length - 2; index >= 0; index--) {
    const [, , line, column, kind] = tokens[index];
    const [, nextLine, , , nextKind] = tokens[index + 1];
    const isReturn = kind === 'return' && nextLine === line && nextKind !== ';' && nextKind !== '}';
    if (!isReturn && !(kind === '=>' && nextKind !== '{')) continue;
    const [row, at] = [Number(line) - 1, Number(column) - 1];
    lines[row] = `${lines[row].slice(0, at)} globalThis.lastResult =${lines[row].slice(at)}`;
  }
  return lines.join('\n');
}
