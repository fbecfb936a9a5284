import { Surface } from 'calque';

export const [BLUE, RED, DARK, AMBER] = ['#5f7fd0', '#b3302a', '#3a4052', '#ffbd66'];
const CELL = 16;

/** A lesson's picture: `draw` paints 20 × 11 pixels, which are magnified under a grid and a red outline through `ideal`. */
export function thumbnail(draw: (pixels: Surface) => void, ideal: number[][] = []): Surface {
  const pixels = new Surface(20, 11);
  draw(pixels);
  const picture = new Surface(20 * CELL, 11 * CELL);
  picture.clear('white');
  picture.blit(pixels, 0, 0, { scale: CELL });
  for (let x = CELL; x < picture.width; x += CELL) picture.verticalLine(x, 0, picture.height, '#1d233330');
  for (let y = CELL; y < picture.height; y += CELL) picture.horizontalLine(0, picture.width, y, '#1d233330');
  const corners = ideal.map((point) => point.map((value) => (value + 0.5) * CELL));
  for (const [index, [x, y]] of corners.entries()) {
    const [nextX, nextY] = corners[(index + 1) % corners.length];
    picture.smoothLine(x, y, nextX, nextY, RED);
    picture.fillCircle(x, y, 4, RED);
  }
  return picture;
}
