// The file that marks a zip as the studio's own. Beside it, `src` holds the project exactly as it was.
import * as v from 'valibot';
import { parseJson } from '../../../formats/json.ts';

export const NOTE_PATH = 'calque-studio.json';
export const SOURCE_FOLDER = 'src/';
/** The run, if the zip carries one. The note gives the step at which it opens. */
export const REPLAY_PATH = 'replay.json';
const VERSION = 1;

export const writeNote = (name: string, step?: number): string =>
  `${JSON.stringify({ version: VERSION, name, step }, null, 2)}\n`;

/** A damaged note only costs the project its name. Other fields are ignored, so one can be added. */
export function readNote(bytes: Uint8Array): { name?: string; step?: unknown; isNewer: boolean } {
  try {
    const { version, name, step } = v.parse(
      v.object({ version: v.number(), name: v.optional(v.string()), step: v.optional(v.unknown()) }),
      parseJson(bytes),
    );
    return { name, step, isNewer: version > VERSION };
  } catch {
    return { isNewer: false };
  }
}
