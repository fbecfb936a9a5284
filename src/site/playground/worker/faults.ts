import { MAX_LINE_LENGTH } from '../limits.ts';
import type { Fault } from '../protocol.ts';
import { inspect } from './inspect.ts';

/** What stacks call the sketch. */
export const SKETCH_FILE = 'sketch.ts';

/** WebKit takes no notice of that name, and gives the address of the script. */
let sketchAddress = SKETCH_FILE;

export function setSketchAddress(address: string): void {
  sketchAddress = address;
}

/** What the author never wrote: sucrase turns an imported `name` into `_calque.name`, and the sketch is a script. */
const NOISE = /\(0 ?, _calque\d*\.(\w+)\)|_calque\d*\.|Failed to execute 'importScripts' on '\w+': /g;

/** A mistake that the page explains in its own words. */
export class Refusal extends Error {
  override readonly cause: Fault['cause'];
  readonly line: number | undefined;

  constructor(cause: Fault['cause'], detail = '', line?: number) {
    super(detail);
    this.cause = cause;
    this.line = line;
  }
}

/** The innermost line of the sketch in an error's stack. */
export function lineOf(error: unknown): number | undefined {
  const stack = error instanceof Error ? String(error.stack).replaceAll(sketchAddress, SKETCH_FILE) : '';
  return Number(/\bsketch\.ts:(\d+):\d+/.exec(stack)?.[1]) || undefined;
}

/** `line` serves when the stack does not pass through the sketch, as with a syntax error. */
export function faultOf(error: unknown, line?: number): Fault {
  const isRefusal = error instanceof Refusal;
  const detail = isRefusal ? error.message : inspect(error).replace(NOISE, '$1');
  return {
    type: 'fault',
    cause: isRefusal ? error.cause : detail.includes('import.meta') ? 'files' : 'thrown',
    detail: detail.slice(0, MAX_LINE_LENGTH),
    line: (isRefusal ? error.line : undefined) ?? lineOf(error) ?? line,
  };
}
