import { readdir, readFile, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { decodeWork, MAX_WORK_BYTES, type Work, WorkFileError } from '../../classroom/grading/work-file.ts';
import { inputs } from '../inputs.ts';
import { type ReportLanguage, TEXT } from './text.ts';

/** A file found in the class's folder. */
export interface ClassFile {
  /** Its path from that folder. */
  file: string;
  work?: Work;
  /** Why there is no work. */
  problem?: string;
  /** Whether it was never meant to be an answers file. */
  isStray?: boolean;
}

/** What operating systems leave in folders and archives. */
const LITTER = /^(\..*|__MACOSX|node_modules|Thumbs\.db|desktop\.ini)$/i;

async function examine(path: string, file: string, language: ReportLanguage): Promise<ClassFile> {
  const text = TEXT[language];
  const isNamedAsWork = /\.json$/i.test(file);
  if (/\.(zip|7z|rar|tar|gz)$/i.test(file)) return { file, problem: text.archive, isStray: true };
  try {
    const entry = await stat(path);
    if (entry.isDirectory()) return { file, problem: text.linkedFolder, isStray: true };
    if (!entry.isFile()) throw new WorkFileError('foreign');
    if (entry.size > MAX_WORK_BYTES) throw new WorkFileError('large');
    return { file, work: decodeWork(await readFile(path)) };
  } catch (error) {
    if (!(error instanceof WorkFileError)) return { file, problem: text.unreadable };
    return { file, problem: error.wording[language], isStray: !isNamedAsWork && error.reason !== 'newer' };
  }
}

/** Reads every file under `folder`, whatever its name, and lists all but those in `ignored`. */
export async function collect(folder: string, ignored: string[], language: ReportLanguage): Promise<ClassFile[]> {
  const found: ClassFile[] = [];
  const ignoredPaths = ignored.map((path) => resolve(path));
  async function visit(inner: string): Promise<void> {
    const entries = await readdir(join(folder, inner), { withFileTypes: true }).catch((cause) => {
      if (!inner)
        throw new Error(`cannot read the folder ${folder}. Name the folder that holds the students' files.`, { cause });
      found.push({ file: inner, problem: TEXT[language].unreadable });
      return [];
    });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const file = inner ? `${inner}/${entry.name}` : entry.name;
      const path = resolve(folder, file);
      if (LITTER.test(entry.name)) continue;
      if (entry.isDirectory()) {
        await visit(file);
        continue;
      }
      const examined = await examine(path, file, language);
      // Even under the output's name, a student's work must not be written over.
      if (examined.work || examined.isStray === false) inputs.add(path);
      if (!ignoredPaths.includes(path)) found.push(examined);
    }
  }
  await visit('');
  return found;
}
