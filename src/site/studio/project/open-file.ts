import { FileError } from '../../../formats/file-error.ts';
import type { InputFile } from '../../../formats/input-file.ts';
import { baseName, folded, isAbsolute, pathBeside } from '../../../formats/paths.ts';

/** The part of a project in which a file finds those that it names. */
export interface FileSource {
  readonly paths: readonly string[];
  read(path: string): Uint8Array | undefined;
}

/** A project's file as the loaders take it. It finds other files as it would on a disk. `bytes` stands in for its content. */
export async function openFile(source: FileSource, path: string, bytes = source.read(path)): Promise<InputFile> {
  return {
    name: path,
    identity: path,
    bytes: bytes ?? new Uint8Array(),
    async open(written) {
      const wanted = folded(pathBeside(path, isAbsolute(written) ? baseName(written) : written));
      const found = source.paths.find((other) => folded(other) === wanted);
      if (found) return openFile(source, found);
      throw new FileError(path, `it names ${written}, which is not in the project.`, { missing: written });
    },
  };
}
