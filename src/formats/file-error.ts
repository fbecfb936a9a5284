/** A file that could not be loaded. The message names it, and the cause. */
export class FileError extends Error {
  /** The kind of error, as a console shows it. */
  override readonly name = 'FileError';
  /** The name of the file at fault. */
  readonly file: string;
  /**
   * If the file needs another file that was not found, this is the path of that other file, as the first one writes it.
   */
  readonly missing: string | undefined;

  /** @internal */
  constructor(file: string, reason: string, options?: ErrorOptions & { missing?: string }) {
    super(`${file}: ${reason}`, options);
    this.file = file;
    this.missing = options?.missing;
  }
}

/** Runs a reader. Readers throw plain errors that give the cause alone, and this adds the file's name, once. */
export async function blaming<T>(file: { readonly name: string }, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError(file.name, error instanceof Error ? error.message : String(error), { cause: error });
  }
}
