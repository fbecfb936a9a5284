import { checkBoolean, knownOptions } from '../../checks/values.ts';
import type { Color } from '../../color/color.ts';
import { checkPicture, type Picture } from '../../surface/picture.ts';
import { Surface } from '../../surface/surface.ts';

/** How `encodePpm` writes. */
export interface PpmOptions {
  /** Write P3, text with one pixel a line, and not the compact P6. The default is false. */
  plain?: boolean;
  /** What shows through transparent pixels, since PPM has no alpha. The default is black. */
  background?: Color;
}

/** The most characters in a pixel's line: "255 255 255" and its end. */
const LONGEST_LINE = 12;

/** A surface or a frame as the bytes of a PPM file. */
export function encodePpm(picture: Picture, options: PpmOptions = {}): Uint8Array<ArrayBuffer> {
  checkPicture('encodePpm', 'picture', picture);
  knownOptions('encodePpm', options, ['plain', 'background']);
  const { plain = false, background = 0x000000 } = options;
  checkBoolean('encodePpm', 'plain', plain);
  const { width, height } = picture;
  const flat = new Surface(width, height);
  flat.clear(background);
  flat.blit(picture, 0, 0);
  const pixels = flat.copyBytes();

  const header = `${plain ? 'P3' : 'P6'}\n${width} ${height}\n255\n`;
  const file = new Uint8Array(header.length + width * height * (plain ? LONGEST_LINE : 3));
  let length = 0;
  const write = (text: string): void => {
    for (let at = 0; at < text.length; at++) file[length++] = text.charCodeAt(at);
  };
  write(header);
  for (let at = 0; at < pixels.length; at += 4) {
    if (plain) write(`${pixels[at]} ${pixels[at + 1]} ${pixels[at + 2]}\n`);
    else for (let channel = 0; channel < 3; channel++) file[length++] = pixels[at + channel];
  }
  return file.slice(0, length);
}
