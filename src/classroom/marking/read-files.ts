import { openZip, type ZipAllowance, ZipError } from '../../formats/zip/read.ts';
import type { Bilingual, Syntax } from '../grading/wording.ts';
import { decodeWork, MAX_WORK_BYTES, textOf, type Work, WorkFileError } from '../grading/work-file.ts';
import { pacer } from './pace.ts';
import { PROBLEMS, ZIP_LIMITS } from './problems.ts';
import type { ClassFile } from './types.ts';

/** @internal A file, once it has been read. With no work, code or problem, it is a folder. */
export interface FoundFile {
  /** A zip counts as a folder, as in `Zoé/work.zip/zoe.json`. */
  path: string;
  work?: Work;
  code?: { source: string; syntax: Syntax };
  problem?: Bilingual;
  /** Whether it was never meant to be an answers file. */
  isStray?: boolean;
}

interface ClassReading {
  allowance: ZipAllowance;
  pause(): Promise<void>;
}

/** What operating systems and tools leave in folders and archives. */
const LITTER = /^(\..*|~\$.*|__MACOSX|__pycache__|node_modules|Thumbs\.db|desktop\.ini)$/i;

/** @internal */
export const isLitter = (name: string): boolean => LITTER.test(name);

/** @internal */
export const isZip = (path: string): boolean => /\.zip$/i.test(path);

function failure(path: string, error: unknown): FoundFile {
  if (error instanceof ZipError) return { path, problem: PROBLEMS[error.reason] };
  if (!(error instanceof WorkFileError)) return { path, problem: PROBLEMS.unreadable };
  return { path, problem: error.wording, isStray: !/\.json$/i.test(path) && error.reason !== 'newer' };
}

async function examine({ path, size, read }: ClassFile): Promise<FoundFile> {
  if (/\.(7z|rar|tar|t?gz)$/i.test(path)) return { path, problem: PROBLEMS.archive, isStray: true };
  if (size > MAX_WORK_BYTES) throw new WorkFileError('large');
  const bytes = await read();
  try {
    return { path, work: decodeWork(bytes) };
  } catch (error) {
    // Notepad adds .txt to a name without showing it.
    const [, ending] = /\.(py|m?[jt]s)(\.txt)?$/i.exec(path) ?? [];
    if (!ending) throw error;
    return { path, code: { source: textOf(bytes), syntax: /py/i.test(ending) ? 'python' : 'javascript' } };
  }
}

/** The paths are those inside the zip. */
async function readZip({ size, read }: ClassFile, reading: ClassReading, depth: number): Promise<FoundFile[]> {
  if (depth >= ZIP_LIMITS.depth) throw new ZipError('deepZip');
  if (size > ZIP_LIMITS.bytes) throw new ZipError('largeZip');
  const entries = openZip(await read(), reading.allowance);
  const files = entries.map((entry) => ({ ...entry, read: async () => entry.unpack() }));
  const found = await readAll(files, reading, depth + 1);
  if (reading.allowance.bytes < 0) throw new ZipError('largeZip');
  return found;
}

/** Whether the answers files of a zip also lie beside it, or in a folder of its name. */
function isExtracted(zip: string, inside: FoundFile[], outside: FoundFile[]): boolean {
  const places = [zip.replace(/[^/]*$/, ''), zip.replace(/\.zip$/i, '/')];
  const hasTwin = ({ path, work }: FoundFile): boolean =>
    outside.some(
      (other) =>
        places.some((place) => other.path.normalize() === (place + path).normalize()) &&
        JSON.stringify(other.work) === JSON.stringify(work),
    );
  const works = inside.filter(({ work }) => work);
  return works.length > 0 && works.every(hasTwin);
}

async function readAll(files: readonly ClassFile[], reading: ClassReading, depth: number): Promise<FoundFile[]> {
  const found: FoundFile[] = [];
  const zips: ClassFile[] = [];
  for (const file of files) {
    const names = file.path.split('/').filter((name) => !['', '.', '..'].includes(name));
    const litterAt = names.findIndex(isLitter);
    // Litter still shows that its folder exists.
    const path = (litterAt < 0 ? names : names.slice(0, litterAt)).join('/');
    const { size } = file;
    const tidy = { path, size, read: () => file.read() };
    if (litterAt >= 0 || file.path.endsWith('/')) found.push({ path });
    else if (isZip(path)) zips.push(tidy);
    else found.push(await examine(tidy).catch((error) => failure(path, error)));
    await reading.pause();
  }
  const outside = found.filter(({ work }) => work);
  for (const zip of zips) {
    const { path } = zip;
    try {
      const inside = await readZip(zip, reading, depth);
      if (isExtracted(path, inside, outside)) found.push({ path, problem: PROBLEMS.extracted, isStray: true });
      // A class that comes as one zip reads like the folder that it was made from.
      else if (depth === 0 && files.length === 1 && !path.includes('/')) found.push(...inside);
      else
        found.push({ path }, ...inside.map((file) => ({ ...file, path: `${path}/${file.path}`.replace(/\/$/, '') })));
    } catch (error) {
      found.push(failure(path, error));
    }
  }
  return found.filter(({ path }) => path !== '');
}

/** @internal Reads every file, whatever its name, and those inside zips. They come back in the order of their paths. */
export async function readFiles(files: readonly ClassFile[]): Promise<FoundFile[]> {
  const found = await readAll(files, { allowance: { ...ZIP_LIMITS }, pause: pacer() }, 0);
  return found.sort((a, b) => (a.path < b.path ? -1 : 1));
}
