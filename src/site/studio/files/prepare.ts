// From the files that someone gives to the files that the project should get.
import { sniff } from '../../../formats/sniff.ts';
import { MAX_FILE_BYTES } from '../project/limits.ts';
import { extensionOf, freePath, safePath, withoutExtension } from '../project/paths.ts';
import { type Bytes, ENTRY, type Files } from '../project/project.ts';
import { ask } from '../ui/dialog.ts';
import { type Arrival, type Placed, placeFiles } from './companions.ts';
import { foreignType, isAnimated, type OpenPicture, openPicture, scaledTo } from './convert.ts';
import { longerSideOfPng } from './png-size.ts';
import { excessOf } from './room.ts';
import { text } from './text.ts';
import { whyUnreadable } from './unreadable.ts';

/** What the user must be told, once the files are in. */
export interface Report {
  notes: string[];
  problems: string[];
}

export const isHidden = (name: string): boolean =>
  /^(\.[^.]|(node_modules|__MACOSX|Thumbs\.db|desktop\.ini)$)/.test(name);

const pathOf = (file: File): string => file.webkitRelativePath || file.name;
const isZip = (file: File): boolean => extensionOf(file.name) === 'zip';

/** A folder that holds a whole project gives its files, and not itself. */
function pathsOf(files: File[]): string[] {
  const paths = files.map((file) => safePath(pathOf(file)) || 'file');
  const folder = `${paths[0]?.split('/')[0]}/`;
  const isProject = paths.includes(folder + ENTRY) && paths.every((path) => path.startsWith(folder));
  return isProject ? paths.map((path) => path.slice(folder.length)) : paths;
}

async function read(files: File[], { problems }: Report): Promise<Arrival[]> {
  const arrivals: Arrival[] = [];
  for (const [index, path] of pathsOf(files).entries()) {
    const bytes = await files[index].arrayBuffer().then(
      (buffer) => new Uint8Array(buffer),
      () => undefined,
    );
    const problem = bytes ? whyUnreadable(path, bytes) : text().notRead(path);
    if (problem || !bytes) problems.push(problem as string);
    else arrivals.push({ path, bytes, converted: foreignType(bytes) && `${withoutExtension(path)}.png` });
  }
  return arrivals;
}

/** Past these sides, a picture is offered a smaller size. A PNG may well be a large sheet. */
const LARGE_SIDES: Record<string, number> = { jpeg: 1280, webp: 1280, avif: 1280, png: 2048, bmp: 2048, svg: 2048 };
const SMALLER_SIDE = 640;

/** A PNG's header saves decoding every small one. */
const mayBeLarge = (bytes: Bytes): boolean =>
  sniff(bytes) in LARGE_SIDES && (longerSideOfPng(bytes) ?? Number.POSITIVE_INFINITY) > LARGE_SIDES.png;

function askSize(path: string, picture: OpenPicture, isOneOfMany: boolean): Promise<'reduce' | 'keep' | undefined> {
  const { width, height } = scaledTo(picture, SMALLER_SIDE);
  const body = [text().large(path, picture.width, picture.height), isOneOfMany && text().sameForOthers];
  return ask(text().largeTitle, body, { keep: text().keepSize, reduce: text().reduceTo(width, height) });
}

/** Makes PNGs of foreign pictures, and reduces large ones if the user agrees. Undefined if they cancel. */
async function adapt(files: Placed[], report: Report): Promise<Placed[] | undefined> {
  const adapted: Placed[] = [];
  let choice: 'reduce' | 'keep' | undefined;
  for (const file of files) {
    const { path, bytes, converted, isCompanion } = file;
    const format = sniff(bytes);
    try {
      const picture = converted || (!isCompanion && mayBeLarge(bytes)) ? await openPicture(bytes) : undefined;
      const isLarge = picture && !isCompanion && Math.max(picture.width, picture.height) > LARGE_SIDES[format];
      if (isLarge) choice ??= await askSize(path, picture, files.length > 1);
      if (isLarge && !choice) return undefined;
      const size = isLarge && choice === 'reduce' ? scaledTo(picture, SMALLER_SIDE) : converted && picture;
      const type = format === 'jpeg' ? 'image/jpeg' : 'image/png';
      adapted.push(picture && size ? { ...file, bytes: await picture.encode(size, type) } : file);
      if (converted)
        report.notes.push(isAnimated(bytes) ? text().stilled(file.original) : text().converted(file.original));
    } catch {
      if (converted) report.problems.push(text().notConverted(file.original, format.toUpperCase()));
      // Calque may read what the browser could not. If it cannot either, the preview says why.
      else adapted.push(file);
    }
  }
  return adapted;
}

async function unzip(zip: File, { problems }: Report): Promise<Files> {
  try {
    const { files } = await (await import('../sharing/open-file.ts')).contentOfFile(zip);
    // A zip of pictures is given an empty entry, which must not replace this project's.
    return new Map([...files].filter(([path, bytes]) => path !== ENTRY || bytes.length > 0));
  } catch (error) {
    problems.push((error as Error).message);
    return new Map();
  }
}

/** The files as the project should hold them, or undefined if the user cancels. */
export async function prepare(given: File[], present: Files, report: Report): Promise<Files | undefined> {
  const shown = given.filter((file) => !pathOf(file).split('/').some(isHidden));
  if (shown.length === 0) report.problems.push(text().nothing);
  const isSmall = (path: string, size: number): boolean => {
    if (size > MAX_FILE_BYTES) report.problems.push(text().tooLarge(path, MAX_FILE_BYTES / 1e6));
    return size <= MAX_FILE_BYTES;
  };
  const plain = shown.filter((file) => !isZip(file) && isSmall(file.name, file.size));
  // Before anything is read.
  const excess = excessOf(plain.map(({ size }) => size));
  if (excess) {
    report.problems.push(excess);
    return new Map();
  }
  const adapted = await adapt(placeFiles(await read(plain, report), present), report);
  if (!adapted) return undefined;
  const files = new Map<string, Bytes>();
  const add = (path: string, bytes: Bytes): unknown => files.set(freePath(path, [...files.keys()]), bytes);
  for (const zip of shown.filter(isZip)) for (const [path, bytes] of await unzip(zip, report)) add(path, bytes);
  for (const { path, bytes } of adapted) if (isSmall(path, bytes.length)) add(path, bytes);
  return files;
}
