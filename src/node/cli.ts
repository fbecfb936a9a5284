#!/usr/bin/env node
import { UsageError } from './command.ts';
import { errorLine } from './error-line.ts';
import { main } from './main.ts';

/** Exits once the output is flushed, even if the game has left a timer running. */
function exit(code: number): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit(code)));
}

function fail(error: unknown): void {
  console.error(process.env.CALQUE_DEBUG ? error : `calque: ${errorLine(error)}`);
  exit(error instanceof UsageError ? 2 : 1);
}

// The game's own call, which an error reports, may lie deep in the stack.
Error.stackTraceLimit = 50;
process.on('uncaughtException', fail);
process.once('beforeExit', () => fail(new Error('the game awaits something that never happens.')));
main(process.argv.slice(2)).then(() => exit(0), fail);
