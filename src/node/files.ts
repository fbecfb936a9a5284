import { mkdir, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { getSystemErrorMap } from 'node:util';

/** The system's reason for a failed file operation, without Node's codes and call names. */
function reasonFor(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** Throws an error that names `path` and the cause, unless it is a file. */
export async function requireFile(path: string): Promise<void> {
  const entry = await stat(path).catch((cause) => {
    throw new Error(`cannot read ${path}: ${reasonFor(cause)}.`, { cause });
  });
  if (entry.isDirectory()) throw new Error(`cannot read ${path}: it is a folder. Name a file inside it.`);
}

/** Writes a file, and the folders that lead to it. */
export async function saveFile(path: string, bytes: Uint8Array): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, bytes);
  } catch (cause) {
    throw new Error(`cannot write ${path}: ${reasonFor(cause)}.`, { cause });
  }
}
