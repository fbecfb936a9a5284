import { Surface } from 'calque';
import type { Bytes } from '../../project/project.ts';
import type { Decoded } from './decode-worker.ts';

/** A picture, with how long it shows in seconds if it is a frame of a GIF. */
export interface Still {
  picture: Surface;
  duration: number;
}

/** The frames of a picture's file, decoded by Calque in a worker. */
export async function decodeApart(path: string, bytes: Bytes, signal: AbortSignal): Promise<Still[]> {
  const worker = new Worker(new URL('./decode-worker.ts', import.meta.url), { type: 'module' });
  const decoded = await new Promise<Decoded>((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message = 'its decoder did not start.' }) => resolve({ error: message });
    signal.addEventListener('abort', () => resolve({ error: 'it was closed.' }));
    worker.postMessage(bytes);
  });
  worker.terminate();
  if ('error' in decoded) throw new Error(`${path}: ${decoded.error}`);
  return decoded.frames.map(({ width, height, duration, pixels }) => ({
    picture: new Surface(width, height).setBytes(pixels),
    duration,
  }));
}
