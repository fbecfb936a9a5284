import { FileError } from '../../formats/file-error.ts';
import type { InputFile } from '../../formats/input-file.ts';
import { MAX_NESTING } from '../../formats/limits.ts';
import { baseName } from '../../formats/paths.ts';
import { type DocumentKind, pathFromMap, readDocument, type TiledDocument, tilesOf, within } from './document.ts';
import type { Fields } from './fields.ts';

type Link = readonly [kind: DocumentKind | 'picture', path: string];

/** A file that a document names. */
export interface LinkedFile {
  readonly file: InputFile;
  /** Where it is, from the map's folder. */
  readonly path: string;
  /** Set if it only has the name of a file that is missing. */
  readonly insteadOf?: FileError;
}

const isAbsence = (error: unknown): error is FileError => error instanceof FileError && error.missing !== undefined;

/** Every file that a map needs. They are all fetched first, side by side, so that building the map never waits. */
export class LinkedFiles {
  readonly #map: TiledDocument;
  readonly #asked = new Set<string>();
  /** By path from the map's folder. */
  readonly #files = new Map<string, LinkedFile | FileError>();
  /** By kind and identity. */
  readonly #documents = new Map<string, TiledDocument>();

  constructor(map: TiledDocument) {
    this.#map = map;
  }

  /** The errors of the files that were not found, or were rejected. */
  get absences(): FileError[] {
    return [...this.#asked].map((path) => this.#files.get(path)).filter((found) => found instanceof FileError);
  }

  /** Fetches what a document names, and what those name. Each is followed once, so a circle ends. */
  async gather(from: TiledDocument, kind: DocumentKind, depth = 0): Promise<void> {
    if (depth > MAX_NESTING) throw tooDeep(from);
    const links = within(from.file, () => [...linksOf(from.root, kind)]);
    const follow = async ([kind, written]: Link): Promise<void> => {
      const path = pathFromMap(from.path, written);
      if (this.#asked.has(path)) return;
      this.#asked.add(path);
      const found = await this.#search(from, written);
      this.#files.set(path, found);
      if (isAbsence(found) || kind === 'picture' || this.#documents.has(`${kind} ${found.file.identity}`)) return;
      await this.gather(this.document(from, written, kind), kind, depth + 1);
    };
    await Promise.all(links.map(follow));
  }

  /** Files get moved, so one that is missing is also sought beside the file that names it, then beside the map. */
  async #search(from: TiledDocument, written: string): Promise<LinkedFile | FileError> {
    let absence: FileError;
    try {
      return { file: await from.file.open(written), path: pathFromMap(from.path, written) };
    } catch (error) {
      if (!isAbsence(error)) throw error;
      absence = error;
    }
    const name = baseName(written);
    for (const beside of new Set([from, this.#map])) {
      if (beside === from && name === written) continue;
      const file = await beside.file.open(name).catch(() => undefined);
      if (file) return { file, path: pathFromMap(beside.path, name), insteadOf: absence };
    }
    return absence;
  }

  /** A file that was gathered, or the error that says that it is missing. */
  find(from: TiledDocument, written: string): LinkedFile | FileError {
    const found = this.#files.get(pathFromMap(from.path, written));
    if (!found) throw new Error(`it is named as two kinds of file, so "${written}" was not read.`);
    return found;
  }

  /** Counts a file as missing after all, because it cannot be read, or the one that was taken for it is another. */
  reject(from: TiledDocument, written: string, absence: FileError): void {
    this.#files.set(pathFromMap(from.path, written), absence);
  }

  /** A tile set or a template that was gathered. One file always gives the same object. */
  document(from: TiledDocument, written: string, kind: DocumentKind): TiledDocument {
    const found = this.find(from, written);
    if (found instanceof FileError) throw found;
    const { file, path } = found;
    const key = `${kind} ${file.identity}`;
    const document = this.#documents.get(key) ?? readDocument(file, path, kind);
    this.#documents.set(key, document);
    return document;
  }
}

/** Refuses to go from the files of `trail` on to `next`, if that closes a circle or goes too deep. */
export function checkTrail(trail: readonly TiledDocument[], next: TiledDocument): void {
  if (trail.length > MAX_NESTING) throw tooDeep(next);
  if (!trail.includes(next)) return;
  const circle = [...trail.slice(trail.indexOf(next)), next].map(({ path }) => path);
  throw new FileError(next.file.name, `it is part of a circular reference: ${circle.join(' → ')}.`);
}

function tooDeep({ file }: TiledDocument): Error {
  return new FileError(file.name, `files name other files past the limit of ${MAX_NESTING} levels.`);
}

function* linksOf(root: Fields, kind: DocumentKind): Generator<Link> {
  if (kind === 'tileset') yield* tilesetLinks(root);
  else if (kind === 'template') {
    yield* tilesetLinks(root.child('tileset', 'tile set'));
    yield* link(root.child('object', 'object'), 'template', 'template');
  } else {
    for (const tileset of root.children('tilesets', 'tile set')) yield* tilesetLinks(tileset);
    for (const layer of root.children('layers', 'layer')) yield* layerLinks(layer);
  }
}

function* tilesetLinks(tileset: Fields): Generator<Link> {
  yield* link(tileset, 'source', 'tileset');
  yield* link(tileset, 'image', 'picture');
  for (const tile of tilesOf(tileset)) {
    yield* link(tile, 'image', 'picture');
    yield* layerLinks(tile.child('objectgroup', 'shapes'));
  }
}

function* layerLinks(layer: Fields): Generator<Link> {
  yield* link(layer, 'image', 'picture');
  for (const object of layer.children('objects', 'object')) yield* link(object, 'template', 'template');
  for (const inner of layer.children('layers', 'layer')) yield* layerLinks(inner);
}

function link(part: Fields, key: string, kind: Link[0]): Link[] {
  const path = part.text(key, '');
  return path === '' || (kind === 'picture' && path.startsWith('data:')) ? [] : [[kind, path]];
}
