// The circuit seen from above, painted once with ordinary drawing calls.
import { type Paint, type Point, pattern, Random, Surface } from 'calque';
import { CREAM, GOLD, INK, RED } from './palette.ts';
import { bendAt, beside, HEDGE, KERB, LAP, PAD, PADS, ROAD, WORLD } from './track.ts';

export const LAKE = { x: 1180, y: 1105, radiusX: 250, radiusY: 84 };

function speckled(base: number, specks: number[], count: number, length = 1): Surface {
  const [tile, random] = [new Surface(64, 64), new Random(base)];
  tile.clear(base);
  for (let i = 0; i < count; i++)
    tile.fillRect(random.integer(0, 63), random.integer(0, 63), random.integer(1, length), 1, random.pick(specks));
  return tile;
}

export const MEADOW = speckled(0x4c9c44, [0x449040, 0x58a848, 0x3c8840], 600, 3);

/** `trees` cast shadows. */
export function paintGround(trees: Point[]): Surface {
  const ground = new Surface(WORLD.width, WORLD.height);
  const random = new Random('ground');
  const lawns = [
    speckled(0x68bc48, [0x60b044, 0x78c850], 600, 2),
    speckled(0x5cb044, [0x54a440, 0x68bc48], 600, 2),
  ].map((tile) => pattern(tile));
  const tarmacs = [speckled(0x686880, [0x60607a, 0x727288], 900), speckled(0x64647c, [0x5c5c76, 0x6e6e86], 900)].map(
    (tile) => pattern(tile),
  );
  const sand = pattern(speckled(0xe8cc88, [0xd8b878, 0xf4dca0], 700));
  const water = pattern(speckled(0x3898e0, [0x48a8e8, 0x3088d8, 0x48a8e8, 0x98d8f8], 130, 9));
  const strip = (from: number, to: number, left: number, right: number, paint: Paint) =>
    ground.fillPolygon([beside(from, left), beside(to, left), beside(to, right), beside(from, right)], paint);

  for (let y = 0; y < WORLD.height; y += 64) for (let x = 0; x < WORLD.width; x += 64) ground.blit(MEADOW, x, y);
  ground.fillEllipse(LAKE.x, LAKE.y, LAKE.radiusX + 14, LAKE.radiusY + 14, sand);
  ground.fillEllipse(LAKE.x, LAKE.y, LAKE.radiusX + 3, LAKE.radiusY + 3, 0xc0f0f8);
  ground.fillEllipse(LAKE.x, LAKE.y, LAKE.radiusX, LAKE.radiusY, water);

  for (let mark = 0; mark < LAP; mark++) {
    const band = (left: number, right: number, paint: Paint) => strip(mark, mark + 1, left, right, paint);
    const stripe = Math.floor(mark / 5) % 2;
    const bend = bendAt(mark - 10, 16);
    band(-ROAD, ROAD, tarmacs[stripe]);
    if (mark % 8 < 3 && mark < LAP - 24) band(-1, 1, 0xe0dce0);
    for (const side of [-1, 1]) {
      band(side * KERB, side * (HEDGE - 6), lawns[stripe]);
      band(side * (HEDGE - 6), side * (HEDGE + 8), 0x347c44);
      // Sand lies where a kart may run wide.
      band(side * KERB, side * (KERB + Math.max(2, Math.min(38, -side * bend * 110 - 30))), sand);
      band(side * ROAD, side * KERB, Math.floor(mark / 2) % 2 ? CREAM : RED);
      band(side * (KERB - 1), side * KERB, Math.floor(mark / 2) % 2 ? 0xc8bcc0 : 0xb02848);
      band(side * (ROAD - 5), side * (ROAD - 3), 0xc8c8d4);
      const flower = beside(mark, side * random.between(KERB + 8, HEDGE + 70));
      if (Math.abs(bend) < 0.4) ground.fillCircle(flower.x, flower.y, 1, random.pick([CREAM, GOLD, 0xff98c0]));
    }
  }

  for (let row = -2; row < 2; row++)
    for (let column = -7; column < 7; column++)
      strip(row, row + 1, (column * ROAD) / 7, ((column + 1) * ROAD) / 7, (row + column) % 2 ? INK : CREAM);
  for (let slot = 0; slot < 6; slot++) {
    const [mark, side] = [-3 - 3 * slot, slot % 2 ? 24 : -24];
    ground.polyline(
      [beside(mark - 1, side - 13), beside(mark, side - 13), beside(mark, side + 13), beside(mark - 1, side + 13)],
      CREAM,
      { width: 2 },
    );
  }
  for (const { mark, side } of PADS) {
    const half = PAD.halfWidth;
    strip(mark - 1, mark + PAD.marks + 1, side - half - 2, side + half + 2, CREAM);
    strip(mark - 1, mark + PAD.marks + 1, side - half, side + half, 0xf85820);
    for (let at = mark - 1; at < mark + PAD.marks - 1; at += 2) {
      const corners = [
        [0, -half],
        [2, 0],
        [0, half],
        [1, half],
        [3, 0],
        [1, -half],
      ];
      ground.fillPolygon(
        corners.map(([ahead, across]) => beside(at + ahead, side + across)),
        0xfff060,
      );
    }
  }
  for (const { x, y } of trees) ground.fillCircle(x, y, 24, '#10404850');
  return ground;
}
