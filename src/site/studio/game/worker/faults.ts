import { FileError } from 'calque';
import { pathBeside } from '../../../../formats/paths.ts';
import { MAX_LINE_LENGTH } from '../limits.ts';
import type { Fault } from '../protocol.ts';
import { type Place, Refusal } from '../refusal.ts';
import { inspect } from './inspect.ts';

/** The modules by the names that stacks give them. */
const scripts = new Map<string, string>();
const FRAME = /(project-module-\d+|blob:[^\s()]+?):(\d+):\d+/g;

/** Takes out what the author never wrote: an imported `name` becomes `_calque.name`, and each module is a script. */
function asWritten(message: string): string {
  const own = message.replace(/Failed to execute 'importScripts' on '\w+': /, '');
  // Other errors hold no code, and may quote the author's own text.
  if (!own.startsWith('TypeError') || !/ is (not|undefined|null)/.test(own)) return own;
  return own
    .replace(/\(0 ?, (_\w+\.[\w$]+)\)/g, '$1')
    .replace(/(?<![\w.])(_\w+\.[\w$]+)\.call\b/g, '$1')
    .replace(/(?<![\w.])_(\w+?)(?:[tj]s)?\d+\.default\b/g, '$1')
    .replace(/(?<![\w.])(?:_\w+|\$\$exports)\./g, '');
}

/** The name that stacks will give a module. WebKit takes no notice of it, and gives the script's address. */
export const nextScriptName = (): string => `project-module-${scripts.size}`;

export function noteScript(path: string, name: string, address: string): void {
  scripts.set(name, path).set(address, path);
}

export function placeIn(script: string, line: number): Place | undefined {
  const path = scripts.get(script);
  return path !== undefined && line > 0 ? { path, line } : undefined;
}

export const placeOf = (error: unknown): Place | undefined =>
  error instanceof Error ? lineOf(String(error.stack)) : undefined;

/** The innermost line of the project in a stack. */
export function lineOf(stack: string): Place | undefined {
  for (const [, script, line] of stack.matchAll(FRAME)) {
    const place = placeIn(script, Number(line));
    if (place) return place;
  }
  return undefined;
}

function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof FileError) {
    const within = error.file;
    if (error.missing) return new Refusal('missing-file', pathBeside(within, error.missing), { within });
    const path = /it was not found at (?:\/project\/)?(.*)\.$/.exec(error.message)?.[1];
    if (path) return new Refusal('missing-file', path);
  }
  return new Refusal('thrown', asWritten(inspect(error)));
}

/** `fallback` serves when the stack does not pass through the project, as with a syntax error. */
export function faultOf(error: unknown, fallback?: Place): Fault {
  const { cause, detail, within, place } = asRefusal(error);
  return {
    type: 'fault',
    cause,
    detail: detail.slice(0, MAX_LINE_LENGTH),
    within: within?.slice(0, MAX_LINE_LENGTH),
    place: place ?? placeOf(error) ?? fallback,
  };
}
