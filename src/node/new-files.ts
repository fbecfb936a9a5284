import { existsSync, mkdirSync, rmdirSync, unlinkSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** What a file holds: all at once, or a piece at a time. */
export type FileContent = string | Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** Makes files and their folders, and can take them all back. Each is made at once, so none escapes an undo. */
class NewFiles {
  readonly #removals: (() => void)[] = [];

  /** Fails if the file exists. */
  async write(path: string, content: FileContent, mode?: number): Promise<void> {
    this.#makeFolder(dirname(path));
    writeFileSync(path, '', { flag: 'wx', mode });
    this.#removals.push(() => unlinkSync(path));
    await writeFile(path, content, { flag: 'r+' });
  }

  undo(): void {
    for (const remove of this.#removals.splice(0).reverse()) {
      try {
        remove();
      } catch {
        // The file has been renamed, or another program has put something in the folder.
      }
    }
  }

  #makeFolder(folder: string): void {
    if (existsSync(folder) || dirname(folder) === folder) return;
    this.#makeFolder(dirname(folder));
    // Recursive, because another command may be making the same folder.
    if (mkdirSync(folder, { recursive: true })) this.#removals.push(() => rmdirSync(folder));
  }
}

/**
 * Does `work`, and takes back the files that it made if it fails or the process is ended on the way.
 * Signals are caught only meanwhile, since Ctrl+C could not otherwise stop a game's endless loop.
 */
export async function allOrNothing<Result>(work: (files: NewFiles) => Promise<Result>): Promise<Result> {
  const files = new NewFiles();
  const undo = (): void => files.undo();
  function stopListening(): void {
    process.off('exit', undo);
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
  function interrupt(signal: NodeJS.Signals): void {
    undo();
    stopListening();
    // Ending by the signal itself tells the shell to stop its own loop too.
    process.kill(process.pid, signal);
  }
  process.on('exit', undo);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await work(files);
  } catch (error) {
    undo();
    throw error;
  } finally {
    stopListening();
  }
}
