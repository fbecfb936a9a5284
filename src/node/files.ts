import { access, constants, mkdir, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { MAX_BYTES } from '../formats/limits.ts';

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

/** Writes a file, and the folders that lead to it. The file appears whole, or what was there stays as it was. */
export async function saveFile(path: string, bytes: Uint8Array): Promise<void> {
  // A link keeps pointing at the file.
  const target = await realpath(path).catch(() => path);
  const draft = join(dirname(target), `.calque-${process.pid}.tmp`);
  try {
    await mkdir(dirname(target), { recursive: true });
    const old = await stat(target).catch(() => undefined);
    // Renaming would replace a read-only file, a pipe or a device without a word.
    if (old && !old.isFile()) return await writeFile(target, bytes);
    if (old) await access(target, constants.W_OK);
    await writeFile(draft, bytes, { mode: old?.mode });
    await rename(draft, target);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => {});
    throw new Error(`cannot write ${path}: ${reasonFor(cause)}.`, { cause });
  }
}
