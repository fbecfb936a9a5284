import { library, wasm } from 'virtual:python-files';
import type { PythonFiles } from 'calque/classroom';

export type ProgressListener = (share: number) => void;

/** A download that brings nothing for this long has failed. A slow one may take as long as it needs. */
const SILENCE_MS = 60_000;
/** Apart from the service worker's caches, so that a new version of the site does not fetch Python again. */
const CACHE = `calque-python ${new URL('.', location.href).href}`;

const listeners = new Set<ProgressListener>();
let files: Promise<PythonFiles> | undefined;

async function download(url: string, size: number, onBytes: (count: number) => void): Promise<Uint8Array<ArrayBuffer>> {
  const silence = new AbortController();
  const wait = () => setTimeout(() => silence.abort(), SILENCE_MS);
  let timer = wait();
  try {
    const { ok, body } = await fetch(url, { signal: silence.signal });
    if (!ok || !body) throw new Error(`${url} is missing.`);
    const bytes = new Uint8Array(size);
    const reader = body.getReader();
    let count = 0;
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      bytes.set(part.value, count);
      count += part.value.length;
      onBytes(part.value.length);
      clearTimeout(timer);
      timer = wait();
    }
    // A host may send a page of its own in place of a file that it lacks.
    if (count !== size) throw new Error(`${url} is not whole.`);
    return bytes;
  } finally {
    clearTimeout(timer);
  }
}

async function fetchFiles(): Promise<PythonFiles> {
  // There is no cache without HTTPS, nor in some private windows. Python then lasts as long as the tab.
  const cache = await globalThis.caches?.open(CACHE).catch(() => undefined);
  let received = 0;
  function onBytes(count: number): void {
    received += count;
    for (const listener of listeners) listener(received / (wasm.size + library.size));
  }

  async function bytesOf({ url, size }: typeof wasm): Promise<Uint8Array> {
    const kept = await cache
      ?.match(url)
      .then((response) => response?.arrayBuffer())
      .catch(() => undefined);
    if (kept?.byteLength === size) {
      received += size;
      return new Uint8Array(kept);
    }
    onBytes(0);
    const bytes = await download(url, size, onBytes);
    await cache?.put(url, new Response(bytes)).catch(() => undefined);
    return bytes;
  }

  const [wasmBytes, libraryBytes] = await Promise.all([wasm, library].map(bytesOf));
  const current = [wasm, library].map(({ url }) => new URL(url, location.href).href);
  for (const request of (await cache?.keys()) ?? []) if (!current.includes(request.url)) await cache?.delete(request);
  return { wasm: wasmBytes, library: libraryBytes };
}

/** Python's files, from the site the first time, and then from the browser's cache, even offline. */
export async function pythonFiles(onProgress?: ProgressListener): Promise<PythonFiles> {
  const listener: ProgressListener = (share) => onProgress?.(share);
  listeners.add(listener);
  try {
    files ??= fetchFiles();
    return await files;
  } catch (error) {
    files = undefined;
    throw error;
  } finally {
    listeners.delete(listener);
  }
}
