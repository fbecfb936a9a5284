// What the lesson's pictures share.
import { Surface } from 'calque';

export const [WIDTH, HEIGHT] = [416, 160];
export const [RED, BLUE, AMBER, GREY, PALE] = ['#e8483a', '#3553a4', '#ffbd66', '#8b92a5', '#eeebe3'];

export function blankSheet(): Surface {
  const sheet = new Surface(WIDTH, HEIGHT);
  sheet.clear('white');
  return sheet;
}

/** Draws the `count` frames before this one, the oldest first and faintest, then the frame itself. */
export function withOnionSkin(
  sheet: Surface,
  frame: number,
  count: number,
  draw: (cel: Surface, frame: number) => void,
): void {
  const cel = new Surface(sheet.width, sheet.height);
  for (let age = Math.min(count, frame); age > 0; age--) {
    cel.clear();
    draw(cel, frame - age);
    sheet.blit(cel, 0, 0, { opacity: 0.4 - (0.3 * (age - 1)) / count });
  }
  draw(sheet, frame);
}
