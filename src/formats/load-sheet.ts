import type { Sheet } from '../sprites/sheet.ts';
import type { InputFile } from './input-file.ts';

/** @internal Reads a sheet of any kind. Rejects with a `FileError`. */
export async function readSheet(_file: InputFile): Promise<Sheet> {
  throw new Error('not written yet.');
}
