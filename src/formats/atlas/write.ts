import type { Box } from '../../basics/box.ts';
import type { PictureSize } from '../enlarge.ts';

/** The JSON of a sheet with one looping clip, in the layout that Aseprite calls "Array". Durations are in seconds. */
export function encodeAtlas(
  image: PictureSize & { name: string },
  clip: string,
  frames: readonly (Box & { duration: number })[],
): string {
  const atlas = {
    frames: frames.map(({ x, y, width: w, height: h, duration }, index) => ({
      filename: `${clip} ${index}`,
      frame: { x, y, w, h },
      rotated: false,
      trimmed: false,
      spriteSourceSize: { x: 0, y: 0, w, h },
      sourceSize: { w, h },
      // Whole milliseconds would make 30 pictures a second play one hundredth too fast.
      duration: duration * 1000,
    })),
    meta: {
      app: 'Calque',
      version: '1',
      image: image.name,
      format: 'RGBA8888',
      size: { w: image.width, h: image.height },
      scale: '1',
      frameTags: [{ name: clip, from: 0, to: frames.length - 1, direction: 'forward' }],
    },
  };
  return `${JSON.stringify(atlas, undefined, 1)}\n`;
}
