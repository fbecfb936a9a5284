import { encodeGif } from '../formats/gif/encode.ts';
import { encodePpm } from '../formats/netpbm/encode.ts';
import { encodePng } from '../formats/png/encode.ts';
import type { Surface } from '../surface/surface.ts';
import { UsageError } from './command.ts';

/** A file to write. A P3 is a PPM in plain text. */
export type OutputFormat = 'png' | 'gif' | 'ppm' | 'p3';

export const PLAIN_OPTION = { summary: 'Write a PPM as text (P3), one pixel a line.' };

export function checkPlain(path: string, plain: boolean): void {
  if (plain && !/\.ppm$/i.test(path)) throw new UsageError(`--plain needs an output that ends in .ppm, not '${path}'.`);
}

/** The format that a file's name and the `--plain` flag ask for. */
export function outputFormat(path: string, plain: boolean): OutputFormat {
  const format = /\.(png|gif|ppm)$/i.exec(path)?.[1].toLowerCase() as OutputFormat | undefined;
  if (!format) throw new UsageError(`the output's name must end in .png, .gif or .ppm, not '${path}'.`);
  checkPlain(path, plain);
  return plain ? 'p3' : format;
}

export function encodeStill(surface: Surface, format: OutputFormat): Uint8Array {
  if (format === 'png') return encodePng(surface);
  return format === 'gif' ? encodeGif(surface) : encodePpm(surface, { plain: format === 'p3' });
}
