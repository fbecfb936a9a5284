// The file that marks a zip as the studio's own. Beside it, `src` holds the project exactly as it was.
import * as v from 'valibot';
import { parseJson } from '../../../formats/json.ts';

export const NOTE_PATH = 'calque-studio.json';
export const SOURCE_FOLDER = 'src/';
const VERSION = 1;

export const writeNote = (name: string): string => `${JSON.stringify({ version: VERSION, name }, null, 2)}\n`;

/** A damaged note only costs the project its name. Other fields are ignored, so one can be added. */
export function readNote(bytes: Uint8Array): { name?: string; isNewer: boolean } {
  try {
    const { version, name } = v.parse(
      v.object({ version: v.number(), name: v.optional(v.string()) }),
      parseJson(bytes),
    );
    return { name, isNewer: version > VERSION };
  } catch {
    return { isNewer: false };
  }
}
