import { FileError } from '../../../../formats/file-error.ts';
import type { InputFile } from '../../../../formats/input-file.ts';
import { baseName, folded, isAbsolute, pathBeside } from '../../../../formats/paths.ts';
import type { Files } from '../../project/project.ts';

/** A project's file as the loaders take it. It finds the files that it names as it would on a disk. */
export function openFile(files: Files, path: string, bytes: Uint8Array | undefined = files.get(path)): InputFile {
  return {
    name: path,
    identity: path,
    bytes: bytes ?? new Uint8Array(),
    async open(written) {
      const wanted = folded(pathBeside(path, isAbsolute(written) ? baseName(written) : written));
      const found = [...files.keys()].find((other) => folded(other) === wanted);
      if (found) return openFile(files, found);
      throw new FileError(path, `it names ${written}, which is not in the project.`, { missing: written });
    },
  };
}
