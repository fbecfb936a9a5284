import type { Surface } from '../surface/surface.ts';
import { blaming } from './file-error.ts';
import { decodePicture } from './picture.ts';
import { openSource, type Source } from './source.ts';

/**
 * Loads a PNG, GIF, JPEG, BMP or Netpbm picture. The content decides the format. Rejects with a `FileError`.
 * @example
 * const sky = await loadImage('sky.png');
 * stage.background.surface.blit(sky, 0, 0);
 */
export async function loadImage(source: Source): Promise<Surface> {
  const file = await openSource(source, 'loadImage');
  return blaming(file, () => decodePicture(file.bytes));
}
