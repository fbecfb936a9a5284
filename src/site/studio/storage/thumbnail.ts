import { element } from '../../shell/dom.ts';
import type { Bytes } from '../project/project.ts';

const [WIDTH, HEIGHT] = [320, 180];

/** The middle of a PNG, as a small data URL for the home page. */
export async function thumbnailOf(png: Bytes): Promise<string> {
  const picture = await createImageBitmap(new Blob([png]));
  const scale = Math.max(WIDTH / picture.width, HEIGHT / picture.height);
  const [width, height] = [picture.width * scale, picture.height * scale];
  const canvas = element('canvas', { width: WIDTH, height: HEIGHT });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.imageSmoothingEnabled = scale < 1;
  context.drawImage(picture, (WIDTH - width) / 2, (HEIGHT - height) / 2, width, height);
  picture.close();
  return canvas.toDataURL('image/webp', 0.9);
}
