import { strToU8, zlibSync } from 'fflate';
import * as v from 'valibot';
import { MAX_NAME_LENGTH, MAX_SHARED_LENGTH } from './limits.ts';

/** What a link carries. */
export interface Shared {
  name: string;
  code: string;
}

/** Why a link cannot be opened. */
export type LinkProblem = 'cut-off' | 'damaged' | 'newer' | 'too-long';

const VERSION = 1;
/** JSON writes a character in six bytes at most. */
const MAX_BYTES = 6 * (MAX_SHARED_LENGTH + MAX_NAME_LENGTH) + 100;
const content = v.object({ name: v.string(), code: v.string() });

/** `VERSION.LENGTH.DATA`, where the data is JSON, then zlib, then base64url. Undefined if the code is too long. */
export function pack({ name, code }: Shared): string | undefined {
  if (code.length > MAX_SHARED_LENGTH) return undefined;
  const bytes = zlibSync(strToU8(JSON.stringify({ name, code })), { level: 9 });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const data = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${VERSION}.${data.length}.${data}`;
}

/** The browser's own decompressor, because it verifies the checksum and can be stopped part-way. */
async function inflate(data: string): Promise<string | undefined> {
  const bytes = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
  // In small pieces: each is unpacked whole, and may grow a thousandfold.
  const pieces = Array.from({ length: Math.ceil(bytes.length / 1024) }, (_, i) =>
    bytes.slice(1024 * i, 1024 * (i + 1)),
  );
  const source = new ReadableStream<BufferSource>({
    pull: (stream) => (pieces.length > 0 ? stream.enqueue(pieces.shift() as BufferSource) : stream.close()),
  });
  const reader = source.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder();
  let [text, size] = ['', 0];
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > MAX_BYTES) return void (await reader.cancel());
    text += decoder.decode(read.value, { stream: true });
  }
  return text;
}

export async function unpack(packed: string): Promise<Shared | LinkProblem> {
  if (packed.length > 2 * MAX_BYTES) return 'too-long';
  // A mail program may fold a long link, or take the full stop after it for part of it.
  const [version, length, rest] = packed.replace(/\s/g, '').split('.');
  if (!/^\d*$/.test(version)) return 'damaged';
  if (Number(version) > VERSION) return 'newer';
  if (rest === undefined || rest.length < Number(length)) return 'cut-off';
  try {
    const json = await inflate(rest.slice(0, Number(length)));
    if (json === undefined) return 'too-long';
    const { name, code } = v.parse(content, JSON.parse(json));
    return code.length > MAX_SHARED_LENGTH ? 'too-long' : { name: name.slice(0, MAX_NAME_LENGTH), code };
  } catch {
    return 'damaged';
  }
}
