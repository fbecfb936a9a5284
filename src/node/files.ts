import { readFile, stat } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';
import { MAX_BYTES } from '../formats/limits.ts';
import { inputs } from './inputs.ts';

/** The system's reason for a failed file operation, without Node's codes and call names. */
export function reasonFor(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** Throws an error that names `path` and the cause, unless it is a file. */
export async function requireFile(path: string): Promise<void> {
  const entry = await stat(path).catch((cause) => {
    throw new Error(`cannot read ${path}: ${reasonFor(cause)}.`, { cause });
  });
  if (entry.isDirectory()) throw new Error(`cannot read ${path}: it is a folder. Name a file inside it.`);
  inputs.add(path);
}

/** A file's content, or an error that names it and the cause. */
export async function readBytes(path: string): Promise<Uint8Array> {
  await requireFile(path);
  try {
    if ((await stat(path)).size > MAX_BYTES) throw new Error(`it is past the limit of ${MAX_BYTES} bytes`);
    return await readFile(path);
  } catch (cause) {
    throw new Error(`cannot read ${path}: ${reasonFor(cause)}.`, { cause });
  }
}
