import { ZipError } from '../../../formats/zip/read.ts';
import { MAX_FILE_BYTES } from '../project/limits.ts';
import { extensionOf, isCode, withoutExtension } from '../project/paths.ts';
import { ENTRY, type ProjectContent, toBytes } from '../project/project.ts';
import { cleanCode, exportingItsGame } from './entry.ts';
import { MAX_ZIP_BYTES } from './limits.ts';
import { contentOfZip } from './open-zip.ts';
import { received } from './received.ts';
import { text } from './text.ts';

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await blob.arrayBuffer());
  } catch {
    throw new Error(text().unreadable);
  }
}

async function read(file: File): Promise<ProjectContent> {
  // A browser numbers a second download, and a text editor may add .txt.
  const fileName = file.name.replace(/(?<=\.[jt]s)\.txt$/i, '');
  const name = withoutExtension(fileName).replace(/ ?\(\d+\)$/, '');
  const start = String.fromCharCode(...(await bytesOf(file.slice(0, 4))));
  if (start === 'PK\x03\x04' || extensionOf(fileName) === 'zip') {
    if (file.size > MAX_ZIP_BYTES) throw new ZipError('largeZip');
    return contentOfZip(await bytesOf(file), name);
  }
  if (!isCode(fileName)) throw new Error(text().notAProject);
  if (file.size > MAX_FILE_BYTES) throw new Error(text().largeFile(file.name));
  const code = cleanCode(await bytesOf(file));
  // A video may end in .ts too.
  if (code.includes('\0')) throw new Error(text().notText);
  return received(name, [[ENTRY, toBytes(exportingItsGame(code))]]);
}

function reasonFor(error: unknown): string {
  if (!(error instanceof ZipError)) return (error as Error).message;
  const reason = text()[error.reason === 'deepZip' ? 'cutZip' : error.reason];
  return typeof reason === 'string' ? reason : reason();
}

/** The project in a zip, or in a single module. The message of an error is for the reader. */
export async function contentOfFile(file: File): Promise<ProjectContent> {
  try {
    return await read(file);
  } catch (cause) {
    throw new Error(text().cannotOpen(file.name, reasonFor(cause)), { cause });
  }
}
