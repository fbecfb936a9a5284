import { joinBytes } from './byte-reader.ts';
import { MAX_BYTES } from './limits.ts';

/** Refuses a file's size. Call it before reading. */
export function checkFileSize(size: number): void {
  if (size > MAX_BYTES) throw new Error(`it is larger than the limit of ${MAX_BYTES >> 20} MB.`);
}

/** A server may not say how much it will send, so the limit is also checked as the bytes come. */
async function bodyOf(response: Response): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  const stream = response.body?.getReader();
  let size = 0;
  while (stream) {
    const { value } = await stream.read().catch((cause) => {
      throw new Error('the download was cut off.', { cause });
    });
    if (!value) break;
    size += value.length;
    checkFileSize(size);
    chunks.push(value);
  }
  return joinBytes(chunks);
}

/** Development servers, and many hosts, answer for a missing file with their home page. */
function isFallbackPage(response: Response, bytes: Uint8Array): boolean {
  if (!response.headers.get('content-type')?.startsWith('text/html')) return false;
  return /^\s*<(!doctype html|html|head|body|meta|script|title|!--)/i.test(
    new TextDecoder().decode(bytes.subarray(0, 256)),
  );
}

function whyUnreachable({ protocol }: URL): string {
  if (protocol === 'file:') return 'a page may not read the disk. Serve the folder, or build the game into one file.';
  if (protocol === 'data:' || protocol === 'blob:') return 'its URL is damaged, or no longer valid.';
  return 'it could not be downloaded: the server is out of reach, or does not let this page read it (CORS).';
}

/** Fetches a URL's bytes, or nothing if the server has no such file. */
export async function download(url: URL): Promise<Uint8Array | undefined> {
  const stop = new AbortController();
  const response = await fetch(url, { signal: stop.signal }).catch((cause) => {
    throw new Error(whyUnreachable(url), { cause });
  });
  try {
    if (response.status === 404 || response.status === 410) return undefined;
    if (!response.ok) throw new Error(`the server answered ${`${response.status} ${response.statusText}`.trim()}.`);
    checkFileSize(Number(response.headers.get('content-length')));
    const bytes = await bodyOf(response);
    return isFallbackPage(response, bytes) ? undefined : bytes;
  } catch (error) {
    stop.abort();
    throw error;
  }
}
