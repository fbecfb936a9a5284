// Data in a link: `VERSION.LENGTH.DATA`, where the data is JSON, then zlib, then base64url.
import { strToU8, zlibSync } from 'fflate';
import * as v from 'valibot';
import { fromBase64, toBase64 } from './base64.ts';

/** Why a link cannot be opened. */
export type LinkProblem = 'cut-off' | 'damaged' | 'newer' | 'too-long';

export function packData(version: number, content: object): string {
  const bytes = zlibSync(strToU8(JSON.stringify(content)), { level: 9 });
  const data = toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${version}.${data.length}.${data}`;
}

/** The browser's own decompressor, because it verifies the checksum and can be stopped part-way. */
async function inflate(data: string, maxBytes: number): Promise<string | undefined> {
  const bytes = fromBase64(data.replaceAll('-', '+').replaceAll('_', '/'));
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
    if (size > maxBytes) return void (await reader.cancel());
    text += decoder.decode(read.value, { stream: true });
  }
  return text;
}

/** `maxBytes` limits the JSON. */
export async function unpackData<Content extends object>(
  packed: string,
  format: { version: number; maxBytes: number; content: v.GenericSchema<unknown, Content> },
): Promise<Content | LinkProblem> {
  if (packed.length > 2 * format.maxBytes) return 'too-long';
  // A mail program may fold a long link, or take the full stop after it for part of it.
  const [version, length, rest] = packed.replace(/\s/g, '').split('.');
  if (!/^\d*$/.test(version)) return 'damaged';
  if (Number(version) > format.version) return 'newer';
  if (rest === undefined || rest.length < Number(length)) return 'cut-off';
  try {
    const json = await inflate(rest.slice(0, Number(length)), format.maxBytes);
    return json === undefined ? 'too-long' : v.parse(format.content, JSON.parse(json));
  } catch {
    return 'damaged';
  }
}
