/** A file that has been read, and the way to the files that it names. */
export interface InputFile {
  /** As a message should show it. */
  readonly name: string;
  /** The same for one file however it was reached, so that circular references and repeats can be told. */
  readonly identity: string;
  readonly bytes: Uint8Array;
  /**
   * Reads a file that this one names, relative to it. The path is as it was written, so it may be a Windows one.
   * Rejects with a `FileError` that names both files.
   */
  open(path: string): Promise<InputFile>;
}
