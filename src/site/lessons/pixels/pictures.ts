import { type Box, rgb, SCREEN_SIZES, Surface, toRgba } from 'calque';
import { INK } from '../art.ts';

export type ScreenName = keyof typeof SCREEN_SIZES;

/** A part of a picture with `side` pixels for each of its own, as flat squares or as three lamps each. */
export function magnified(picture: Surface, part: Box, side: number, subpixels: boolean): Surface {
  const result = new Surface(part.width * side, part.height * side);
  const gap = Math.max(1, Math.floor(side / 24));
  result.clear('black');
  for (let row = 0; row < part.height; row++) {
    for (let column = 0; column < part.width; column++) {
      const color = picture.getPixel(part.x + column, part.y + row);
      const { r, g, b } = toRgba(color);
      const lamps = subpixels ? [rgb(r, 0, 0), rgb(0, g, 0), rgb(0, 0, b)] : [color];
      const width = (side - gap) / lamps.length;
      for (const [index, lamp] of lamps.entries()) {
        result.fillRect(column * side + index * width, row * side, width, side - gap, lamp);
      }
    }
  }
  return result;
}

/** Screens drawn from one corner with pixels of the same size, the chosen one showing `picture`. */
export function screenSizes(chosen: ScreenName, picture: Surface): Surface {
  const result = new Surface(832, 468);
  const { width, height } = SCREEN_SIZES[chosen];
  const scale = result.width / Math.max(width, SCREEN_SIZES['4K'].width);
  result.clear(INK);
  result.withClip(0, 0, width * scale, height * scale, () => {
    result.blit(picture, 0, 0, { scale: scale * Math.max(width / picture.width, height / picture.height) });
  });
  for (const name of new Set<ScreenName>(['VGA', 'HD', 'Full HD', 'QHD', '4K', chosen])) {
    const [right, bottom] = [SCREEN_SIZES[name].width * scale, SCREEN_SIZES[name].height * scale];
    const color = name === chosen ? '#ffbd66' : '#dfe4f0';
    const label = 12 * name.length + 8;
    result.rect(0, 0, right, bottom, color, { width: name === chosen ? 3 : 1 });
    result.fillRect(right - label, bottom - 26, label, 26, color);
    result.text(name, right - label / 2, bottom - 27, INK, { align: 'center', scale: 2 });
  }
  return result;
}
