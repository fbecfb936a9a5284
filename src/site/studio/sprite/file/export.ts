import { type Box, encodePng, GifRecorder, Surface } from 'calque';
import { encodeAtlas } from '../../../../formats/atlas/write.ts';
import { type Bytes, toBytes } from '../../project/project.ts';
import { composeFrame } from './compose.ts';
import type { SpriteDocument } from './document.ts';

/** Browsers slow down a GIF whose frames are shorter. */
const SHORTEST_GIF_MILLISECONDS = 20;

export interface ExportLook {
  scale: number;
  /** A colour behind the drawing. */
  background?: string;
}

function exported(sprite: SpriteDocument, frame: number, { scale, background }: ExportLook): Surface {
  const picture = new Surface(sprite.width * scale, sprite.height * scale);
  if (background) picture.clear(background);
  picture.blit(composeFrame(sprite, frame), 0, 0, { scale, blend: background ? 'normal' : 'replace' });
  return picture;
}

export const exportPng = (sprite: SpriteDocument, frame: number, look: ExportLook): Bytes =>
  encodePng(exported(sprite, frame, look));

/** A GIF that loops over these frames. It pauses after each one, so that the page stays alive. */
export async function exportGif(sprite: SpriteDocument, frames: number[], look: ExportLook): Promise<Bytes> {
  const recorder = new GifRecorder({ scale: look.scale });
  for (const frame of frames) {
    const milliseconds = Math.max(sprite.frames[frame].milliseconds, SHORTEST_GIF_MILLISECONDS);
    recorder.add(exported(sprite, frame, { ...look, scale: 1 }), milliseconds / 1000);
    await new Promise((resolve) => setTimeout(resolve));
  }
  return recorder.finish();
}

const atlasBox = ({ x, y, width, height }: Box) => ({ x, y, w: width, h: height });

/** `NAME.png` with the frames in a grid, and `NAME.json` in Aseprite's layout, with the clips and the slices. */
export function exportSheet(sprite: SpriteDocument, name: string): Record<string, Bytes> {
  const { width, height, frames } = sprite;
  const columns = Math.min(frames.length, Math.ceil(Math.sqrt((frames.length * height) / width)));
  const sheet = new Surface(columns * width, Math.ceil(frames.length / columns) * height);
  const boxes = frames.map(({ milliseconds }, frame) => {
    const [x, y] = [(frame % columns) * width, Math.floor(frame / columns) * height];
    sheet.blit(composeFrame(sprite, frame), x, y, { blend: 'replace' });
    return { x, y, width, height, duration: milliseconds / 1000 };
  });
  const image = { name: `${name}.png`, width: sheet.width, height: sheet.height };
  const atlas = JSON.parse(encodeAtlas(image, name, boxes));
  // Other programs expect whole numbers, which a round trip through seconds does not always give.
  for (const [frame, { milliseconds }] of frames.entries()) atlas.frames[frame].duration = milliseconds;
  if (sprite.clips.length > 0) {
    atlas.meta.frameTags = sprite.clips.map(({ name, from, to, direction, repeat }) => ({
      name,
      from,
      to,
      direction: direction.replace('-', '_'),
      repeat: repeat ? String(repeat) : undefined,
    }));
  }
  atlas.meta.slices = sprite.slices.map(({ name, keys }) => ({
    name,
    keys: keys.map((key) => ({
      frame: key.frame,
      bounds: atlasBox(key),
      center: key.center && atlasBox(key.center),
      pivot: key.pivot,
    })),
  }));
  return { [image.name]: encodePng(sheet), [`${name}.json`]: toBytes(`${JSON.stringify(atlas, undefined, 1)}\n`) };
}
