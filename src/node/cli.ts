#!/usr/bin/env node
import { UsageError } from './command.ts';
import { errorLine } from './error-line.ts';
import { main } from './main.ts';

let hasLostOutput = false;

/** Exits once the output is flushed, even if the game has left a timer running. */
function exit(code: number): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit(code || Number(hasLostOutput))));
}

function fail(error: unknown): void {
  console.error(process.env.CALQUE_DEBUG ? error : `calque: ${errorLine(error)}`);
  exit(error instanceof UsageError ? 2 : 1);
}

// The work goes on when nobody reads what is printed, as under `| head`: the file to write matters more.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', ({ code }: NodeJS.ErrnoException) => {
    if (code !== 'EPIPE') hasLostOutput = true;
  });
}
// The game's own call, which an error reports, may lie deep in the stack.
Error.stackTraceLimit = 50;
process.on('uncaughtException', fail);
process.once('beforeExit', () => fail(new Error('the game awaits something that never happens.')));
main(process.argv.slice(2)).then(() => exit(0), fail);
