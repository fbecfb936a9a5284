// Calque takes seconds to decode a large photo, and the page must not wait for it.
import { decodeAnimation } from '../../../../formats/picture.ts';

export type Decoded =
  | { frames: { width: number; height: number; duration: number; pixels: Uint8ClampedArray<ArrayBuffer> }[] }
  | { error: string };

addEventListener('message', ({ data }: MessageEvent<Uint8Array>) => {
  try {
    const frames = decodeAnimation(data).map((frame) => {
      const { width, height, duration } = frame;
      return { width, height, duration, pixels: frame.toSurface().copyBytes() };
    });
    postMessage({ frames } satisfies Decoded, { transfer: frames.map(({ pixels }) => pixels.buffer) });
  } catch (error) {
    postMessage({ error: (error as Error).message } satisfies Decoded);
  }
});
