import { randomUUID } from 'node:crypto';
import { type BigIntStats, existsSync, renameSync } from 'node:fs';
import { access, constants, open, realpath, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { UsageError } from './command.ts';
import { reasonFor } from './files.ts';
import { inputs } from './inputs.ts';
import { allOrNothing, type FileContent } from './new-files.ts';
import { isScript } from './user-code.ts';

/** The file that `path` leads to through any links, once the missing folders are made. */
async function targetOf(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (dirname(path) === path) throw error;
    const target = join(await targetOf(dirname(path)), basename(path));
    return realpath(target).catch(() => target);
  }
}

async function entryAt(path: string): Promise<BigIntStats | undefined> {
  return stat(path, { bigint: true }).catch((error) => {
    if (error.code !== 'ENOENT') throw error;
    return undefined;
  });
}

async function refuseInputs(path: string, target: string, { dev, ino }: BigIntStats): Promise<void> {
  const refusal = (input: string) => new UsageError(`writing ${path} would overwrite ${input}. Choose another name.`);
  // A game's scripts are read in another thread, so they are not among the inputs. Only a link can lead to one.
  if (extname(target) !== extname(path) && (isScript(target) || /\.json$/i.test(target))) throw refusal(target);
  for (const input of inputs) {
    const entry = await entryAt(input);
    // Some network drives give every file the number 0.
    const isSame = ino === 0n ? (await targetOf(input)) === target : entry?.dev === dev && entry.ino === ino;
    if (isSame) throw refusal(`the input ${input}`);
  }
}

const cannotWrite = (path: string, cause: unknown): Error =>
  new Error(`cannot write ${path}: ${reasonFor(cause)}.`, { cause });

/** Calls `write` with the file that `path` names, unless it must not be replaced. Any error names the path. */
async function writing(path: string, write: (target: string, old?: BigIntStats) => Promise<void>): Promise<void> {
  try {
    const target = await targetOf(path);
    const old = await entryAt(target);
    if (old?.isFile()) await refuseInputs(path, target, old);
    // Renaming would replace a read-only file without a word.
    if (old) await access(target, constants.W_OK);
    await write(target, old);
  } catch (cause) {
    throw cause instanceof UsageError ? cause : cannotWrite(path, cause);
  }
}

const draftIn = (folder: string): string => join(folder, `.calque-${randomUUID()}.tmp`);

/** Throws what `saveFile` would, so that a command finds out before its work. It leaves nothing behind. */
export function checkOutput(path: string): Promise<void> {
  return writing(path, async (target, old) => {
    // Opening fails on a folder, and on a file that a spreadsheet has locked. It would disturb a pipe.
    if (old?.isFile() || old?.isDirectory()) await (await open(target, 'r+')).close();
    if (old && !old.isFile()) return;
    let folder = dirname(target);
    while (!(await entryAt(folder)) && dirname(folder) !== folder) folder = dirname(folder);
    await allOrNothing(async (files) => {
      await files.write(draftIn(folder), '');
      files.undo();
    });
  });
}

/** `checkOutput` for the files of one folder. */
export async function checkOutputs(paths: readonly string[]): Promise<void> {
  let hasTriedFolder = false;
  for (const path of paths) {
    const isNew = !existsSync(path);
    if (!isNew || !hasTriedFolder) await checkOutput(path);
    hasTriedFolder ||= isNew;
  }
}

/** Writes files, and the folders that lead to them. They all appear whole, or what was there stays as it was. */
export function saveFiles(contents: [path: string, content: FileContent][]): Promise<void> {
  return allOrNothing(async (files) => {
    const drafts: { path: string; draft: string; target: string }[] = [];
    for (const [path, content] of contents) {
      await writing(path, (target, old) => {
        // A pipe or a device is written to, never replaced.
        if (old && !old.isFile()) return writeFile(target, content);
        const draft = draftIn(dirname(target));
        drafts.push({ path, draft, target });
        return files.write(draft, content, old && Number(old.mode));
      });
    }
    // With no pause, so that Ctrl+C cannot come between two files.
    for (const { path, draft, target } of drafts) {
      try {
        renameSync(draft, target);
      } catch (cause) {
        throw cannotWrite(path, cause);
      }
    }
  });
}

/** `saveFiles` for one file. */
export const saveFile = (path: string, content: FileContent): Promise<void> => saveFiles([[path, content]]);
