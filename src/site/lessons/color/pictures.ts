import { type Color, type Hsv, hsv, linearGradient, mix, type Rgba, rgb, Surface } from 'calque';

/** The centres of three disks that overlap in the middle of a picture, and their radius. */
function trefoil({ width, height }: Surface): [x: number, y: number, radius: number][] {
  const [x, y, reach] = [width / 2, 0.535 * height, 0.15 * height];
  return [
    [x, y - reach, 2 * reach],
    [x - 0.87 * reach, y + reach / 2, 2 * reach],
    [x + 0.87 * reach, y + reach / 2, 2 * reach],
  ];
}

/** Three spotlights on a black wall. */
export function spotlights({ r, g, b }: Omit<Rgba, 'a'>, width = 400, height = 400): Surface {
  const wall = new Surface(width, height);
  const lights = [rgb(r, 0, 0), rgb(0, g, 0), rgb(0, 0, b)];
  wall.clear('black');
  for (const [index, disk] of trefoil(wall).entries()) wall.fillDisk(...disk, lights[index], { blend: 'add' });
  return wall;
}

/** Cyan, magenta and yellow inks on white paper, which let through this much red, green and blue. */
export function inkSpots({ r, g, b }: Omit<Rgba, 'a'>): Surface {
  const paper = new Surface(400, 400);
  const inks = [rgb(r, 255, 255), rgb(255, g, 255), rgb(255, 255, b)];
  paper.clear('white');
  for (const [index, disk] of trefoil(paper).entries()) paper.fillDisk(...disk, inks[index], { blend: 'multiply' });
  return paper;
}

/** The picker's width, the height of its square of shades, and where its strip of hues starts. */
export const PICKER = { size: 400, shades: 350, hues: 360 };

/** Every shade of one hue over a strip of all the hues, with a ring on the chosen colour in each. */
export function picker({ h, s, v }: Hsv): Surface {
  const { size, shades, hues } = PICKER;
  const picture = new Surface(size, size);
  for (let x = 0; x < size; x++) {
    const shade = linearGradient(0, 0, 0, shades - 1, [hsv(h, x / (size - 1), 1), 'black']);
    picture.verticalLine(x, 0, shades - 1, shade);
    picture.verticalLine(x, hues, size - 1, hsv(x / (size - 1), 1, 1));
  }
  const ring = (x: number, y: number, color: Color): void => {
    picture.fillCircle(x, y, 14, 'black');
    picture.fillCircle(x, y, 13, 'white');
    picture.fillCircle(x, y, 10, color);
  };
  ring(s * (size - 1), (1 - v) * (shades - 1), hsv(h, s, v));
  ring(h * (size - 1), (hues + size) / 2, hsv(h, 1, 1));
  return picture;
}

/** Two disks with their mix where they overlap, over the gradient from one colour to the other. */
export function mixture(first: Color, second: Color, alpha: number, beta: number): Surface {
  const picture = new Surface(832, 340);
  picture.clear('#10141f');
  picture.fillDisk(336, 150, 130, first);
  const lens = mix(first, second, alpha, beta);
  picture.fillDisk(496, 150, 130, (x, y) =>
    (x - 336) * (x - 336) + (y - 150) * (y - 150) <= 130 * 130 ? lens : second,
  );
  picture.fillRect(0, 300, 832, 40, linearGradient(0, 0, 831, 0, [first, second]));
  return picture;
}
