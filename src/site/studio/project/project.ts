export type Bytes = Uint8Array<ArrayBuffer>;

/** A project's files by path, such as `main.ts` or `art/hero.aseprite`. A file's bytes are replaced, never altered. */
export type Files = ReadonlyMap<string, Bytes>;

/** All that a template, a link, a zip or the browser's storage has to give. */
export interface ProjectContent {
  name: string;
  files: Files;
  /** A run that a link or a zip carries. It is checked as it is opened, so that a bad one does not cost the project. */
  run?: unknown;
  /** It comes from the playground of version 0.1. */
  isSketch?: boolean;
}

export interface ProjectChange {
  /** The file that was written or removed. It is missing when the project itself was renamed. */
  path?: string;
  /** Whoever wrote the file, so that an editor can tell its own change from another's. */
  author?: object;
}

/** The module whose default export is the game. */
export const ENTRY = 'main.ts';

/** Long enough to gather quick strokes into one file, and short enough for the game to follow within a second. */
const WRITE_DELAY_MS = 200;

export const toBytes = (content: Bytes | string): Bytes =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

export const isSameBytes = (a: Bytes | undefined, b: Bytes | undefined): boolean =>
  a === b || (a !== undefined && a.length === b?.length && a.every((byte, index) => byte === b[index]));

/** The project that is open. Editors write to it; the storage and the running game listen to it. */
export class Project implements ProjectContent {
  readonly isSketch: boolean;
  #name: string;
  readonly #files: Map<string, Bytes>;
  readonly #listeners = new Set<(change: ProjectChange) => void>();
  readonly #waiting = new Map<string, () => void>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor({ name, files, isSketch = false }: ProjectContent) {
    this.isSketch = isSketch;
    this.#name = name;
    this.#files = new Map(files);
  }

  get name(): string {
    return this.#name;
  }

  set name(name: string) {
    if (name === this.#name) return;
    this.#name = name;
    this.#tell({});
  }

  /** The files as they are now, with every waiting edit in them. Later changes do not alter the result. */
  get files(): Files {
    this.flush();
    return new Map(this.#files);
  }

  get paths(): string[] {
    return [...this.#files.keys()].sort();
  }

  get hasWaitingEdits(): boolean {
    return this.#waiting.size > 0;
  }

  has(path: string): boolean {
    return this.#files.has(path);
  }

  read(path: string): Bytes | undefined {
    this.#waiting.get(path)?.();
    return this.#files.get(path);
  }

  write(path: string, content: Bytes | string, author?: object): void {
    this.#waiting.delete(path);
    const bytes = toBytes(content);
    if (isSameBytes(bytes, this.#files.get(path))) return;
    this.#files.set(path, bytes);
    this.#tell({ path, author });
  }

  /** For an editor whose file takes time to encode: `encode` is called after a pause, or as soon as the file is read. */
  writeSoon(path: string, encode: () => Bytes | string, author?: object): void {
    this.#waiting.set(path, () => this.write(path, encode(), author));
    this.delayWrites();
  }

  /** Starts the pause again, so that no file is encoded in the middle of a stroke. */
  delayWrites(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), WRITE_DELAY_MS);
  }

  /** Writes every waiting edit now. */
  flush(): void {
    clearTimeout(this.#timer);
    for (const write of this.#waiting.values()) write();
  }

  remove(path: string): void {
    this.#waiting.delete(path);
    if (this.#files.delete(path)) this.#tell({ path });
  }

  /** Makes the files exactly these, as when an earlier version is brought back. */
  replaceFiles(files: Files): void {
    this.#waiting.clear();
    for (const [path, bytes] of files) this.write(path, bytes);
    for (const path of this.paths) if (!files.has(path)) this.remove(path);
  }

  onChange(listener: (change: ProjectChange) => void, signal: AbortSignal): void {
    if (signal.aborted) return;
    this.#listeners.add(listener);
    signal.addEventListener('abort', () => this.#listeners.delete(listener));
  }

  #tell(change: ProjectChange): void {
    for (const listener of [...this.#listeners]) listener(change);
  }
}
