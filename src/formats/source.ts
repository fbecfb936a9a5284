import { loadingBar } from '#host/loading-bar';
import { reader } from '#host/reader';
import { refuse } from '../checks/values.ts';
import { checkFileSize } from './download.ts';
import { blaming } from './file-error.ts';
import { openInSet } from './file-set.ts';
import type { InputFile } from './input-file.ts';
import { openUrl } from './open-url.ts';
import { decodeText } from './text.ts';

/**
 * Where a file comes from: a URL, a path (in Node, from the working directory), bytes, a `File` or a `Blob`. You can
 * also give several `File`s that belong together. The first map, atlas or font among them is opened, and the files that it
 * needs are taken from the others.
 */
export type Source = string | URL | Uint8Array | ArrayBuffer | Blob | ArrayLike<File>;

const NOT_GIVEN = 'is not among the files given.';

const pathOf = (file: Partial<File>): string => file.webkitRelativePath || file.name || 'the blob';

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  checkFileSize(blob.size);
  return new Uint8Array(await blob.arrayBuffer());
}

async function namesOthers(file: Blob): Promise<boolean> {
  if (/\.(tm[xj]|ldtk|fnt|atlas(\.txt)?)$/i.test(pathOf(file))) return true;
  if (!/\.(json|xml)$/i.test(pathOf(file))) return false;
  const text = decodeText(await blaming({ name: pathOf(file) }, () => bytesOf(file)));
  return /"(frames|textures|layers)"\s*:|<map\s|<font[\s>]|<TextureAtlas\b/.test(text);
}

async function openBlobs(blobs: readonly Blob[]): Promise<InputFile> {
  const files = new Map(blobs.map((blob) => [pathOf(blob), () => bytesOf(blob)]));
  for (const blob of blobs.length > 1 ? blobs : []) {
    if (await namesOthers(blob)) return openInSet(files, pathOf(blob), NOT_GIVEN);
  }
  return openInSet(files, pathOf(blobs[0]), NOT_GIVEN);
}

function openBytes(bytes: Uint8Array): Promise<InputFile> {
  const read = async (): Promise<Uint8Array> => {
    checkFileSize(bytes.length);
    return bytes;
  };
  const missing = 'cannot be found from bytes alone. Give a URL, a path, or all the files.';
  return openInSet(new Map([['the bytes', read]]), 'the bytes', missing);
}

/** @internal Whether a source is several `File`s of which one may name the others, rather than a list of pictures. */
export function isFileGroup(source: unknown): source is ArrayLike<File> {
  return blobsIn(source)?.some((blob) => /\.(tm[xj]|ldtk|fnt|atlas(\.txt)?|json|xml)$/i.test(pathOf(blob))) ?? false;
}

function blobsIn(source: unknown): Blob[] | undefined {
  const list = source as ArrayLike<unknown> | undefined;
  if (!(list?.[0] instanceof Blob)) return undefined;
  const items = Array.from(list);
  return items.every((item) => item instanceof Blob) ? items : undefined;
}

/** @internal Reads a source. `call` is the loader's name, for the message if it is not a source at all. */
export async function openSource(source: Source, call = 'load'): Promise<InputFile> {
  loadingBar.showFailures();
  if (source instanceof URL) return openUrl(source);
  if (typeof source === 'string' && source !== '') {
    if (!/^(https?|file|data|blob):/i.test(source)) return openUrl(reader.locate(source), source);
    return openUrl(await blaming({ name: source.slice(0, 200) }, () => new URL(source)));
  }
  if (source instanceof ArrayBuffer) return openBytes(new Uint8Array(source));
  // A plain view, because the `slice` of Node's Buffer does not copy.
  if (ArrayBuffer.isView(source)) return openBytes(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
  const blobs = source instanceof Blob ? [source] : blobsIn(source);
  return openBlobs(blobs ?? refuse(call, 'source', 'a URL, a path, bytes, a File or several Files', source));
}
