// A project in a link. Version 1 held one module, and version 2 holds files.
import * as v from 'valibot';
import { fromBase64, toBase64 } from '../../shell/base64.ts';
import { packData, unpackData } from '../../shell/packing.ts';
import { MAX_FILES } from '../project/limits.ts';
import { type Bytes, ENTRY, type ProjectContent, toBytes } from '../project/project.ts';
import { MAX_LINK_LENGTH, MAX_LINKED_BYTES } from './limits.ts';
import { received } from './received.ts';
import { text } from './text.ts';

const VERSION = 2;
/** JSON writes a byte in six at most, and the paths need some room. */
const MAX_JSON_BYTES = 7 * MAX_LINKED_BYTES;

const linkedFile = v.union([
  v.object({ path: v.string(), text: v.string() }),
  v.object({ path: v.string(), base64: v.pipe(v.string(), v.transform(fromBase64)) }),
]);
// Other fields are ignored, so one can be added without a new version.
const content = v.union([
  v.object({
    name: v.string(),
    files: v.pipe(v.array(linkedFile), v.maxLength(MAX_FILES)),
    run: v.optional(v.unknown()),
  }),
  v.object({ name: v.string(), code: v.string() }),
]);

/** Text stays text, which compresses far better than its base64. */
function linked([path, bytes]: [string, Bytes]): v.InferInput<typeof linkedFile> {
  try {
    return { path, text: new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    return { path, base64: toBase64(bytes) };
  }
}

/** The DATA of `#studio/link/DATA`, or nothing if the project is too large. */
export function linkData({ name, files, run }: ProjectContent): string | undefined {
  if ([...files.values()].reduce((sum, { length }) => sum + length, 0) > MAX_LINKED_BYTES) return undefined;
  if (run && toBytes(JSON.stringify(run)).length > MAX_LINKED_BYTES / 2) return undefined;
  const data = packData(VERSION, { name, files: [...files].map(linked), run });
  return data.length > MAX_LINK_LENGTH ? undefined : data;
}

/** The project in a link's DATA. The message of an error is for the reader. */
export async function contentOfLink(data: string): Promise<ProjectContent> {
  const shared = await unpackData(data, { version: VERSION, maxBytes: MAX_JSON_BYTES, content });
  if (typeof shared === 'string') throw new Error(text().linkProblems[shared]);
  if ('code' in shared) {
    return { ...received(shared.name, [[ENTRY, toBytes(shared.code.replace(/\r\n?/g, '\n'))]]), isSketch: true };
  }
  const project = received(
    shared.name,
    shared.files.map((file) => [file.path, toBytes('text' in file ? file.text : file.base64)]),
  );
  return { ...project, run: shared.run };
}
