// What the loaders ask of the place where they run. src/node/host and src/browser/host each supply it.

/** `#host/reader`. */
export interface Reader {
  /** Where a path that the game gave leads. */
  locate(path: string): URL;
  /** The bytes at a URL, or nothing if there is no such file. Other failures throw their cause. */
  read(url: URL): Promise<Uint8Array | undefined>;
}

/** `#host/loading-bar`. */
export interface LoadingBar {
  /** Shows that a file is on its way, until `work` ends. */
  follow<T>(work: Promise<T>): Promise<T>;
  /** Keeps the bar away until `work` ends, because the game shows its own. */
  hideDuring(work: Promise<unknown>): void;
  /** From now on, shows any `FileError` that nothing catches. */
  showFailures(): void;
}
