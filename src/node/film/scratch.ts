import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { reasonFor } from '../files.ts';

const PIECE = 1 << 20;

export const scratchPath = (): string => join(tmpdir(), `calque-${randomUUID()}.tmp`);

function inTemporaryFolder<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw new Error(`cannot write in the temporary folder ${tmpdir()}: ${reasonFor(cause)}.`, { cause });
  }
}

/**
 * Room on the disk for a film in the making. The file has no name, so the system frees it however the command ends.
 * Ctrl+C then needs no handler, which a game's endless loop would never let run.
 */
export class Scratch {
  readonly descriptor: number;
  /** How many bytes `add` has written. */
  size = 0;

  constructor() {
    const path = scratchPath();
    this.descriptor = inTemporaryFolder(() => openSync(path, 'wx+', 0o600));
    unlinkSync(path);
  }

  add(bytes: Uint8Array): void {
    inTemporaryFolder(() => writeFileSync(this.descriptor, bytes));
    this.size += bytes.length;
  }

  *read(start = 0, end = Infinity): Generator<Uint8Array> {
    for (let at = start; at < end; ) {
      const piece = new Uint8Array(Math.min(PIECE, end - at));
      const count = readSync(this.descriptor, piece, 0, piece.length, at);
      if (count === 0) return;
      yield piece.subarray(0, count);
      at += count;
    }
  }
}

/** Lends a scratch file to `work`. */
export async function withScratch(work: (scratch: Scratch) => Promise<void>): Promise<void> {
  const scratch = new Scratch();
  try {
    await work(scratch);
  } finally {
    closeSync(scratch.descriptor);
  }
}
