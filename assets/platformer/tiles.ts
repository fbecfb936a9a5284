import { hypot, Noise, Random, Surface, sin, wrap } from 'calque';
import { frames, typed } from './characters.ts';
import { PALETTE as P } from './palette.ts';

export const SIZE = 16;
/** A cell's neighbours, clockwise from the top, which is also the order of a terrain in Tiled. */
export const AROUND = [
  [0, -1],
  [1, -1],
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
];

export interface TileArt {
  name: string;
  /** More than one make an animation. */
  pictures: Surface[];
  type?: string;
  /** For ground: a bit for each neighbour that is ground too. */
  neighbors?: number;
}

/** A corner only counts between two sides, which leaves 47 kinds of ground out of 256. */
export function withoutLoneCorners(mask: number): number {
  const has = (bit: number) => (mask >> (bit % 8)) & 1;
  return AROUND.reduce(
    (kept, _, bit) => kept | ((bit % 2 ? has(bit - 1) & has(bit) & has(bit + 1) : has(bit)) << bit),
    0,
  );
}

const STONES = [
  [3, 3],
  [12, 2],
  [20, 5],
  [28, 2],
  [7, 10],
  [15, 11],
  [24, 13],
  [31, 9],
];

/** Stones that are lit near the open air and fade into the dark. Their pattern is two tiles wide. */
function ground(mask: number, half: number): Surface {
  const open = AROUND.filter((_, bit) => !((mask >> bit) & 1));
  const isOpen = (x: number, y: number) => open.some(([dx, dy]) => dx === x && dy === y);
  const tile = new Surface(SIZE, SIZE);
  tile.fillRect(0, 0, SIZE, SIZE, (x, y) => {
    const gap = (at: number, side: number) => (side < 0 ? at : side > 0 ? SIZE - 1 - at : 0);
    const depth = Math.min(99, ...open.map(([dx, dy]) => hypot(gap(x, dx), gap(y, dy))));
    const isCorner = (dx: number, dy: number) => isOpen(dx, 0) && isOpen(0, dy) && gap(x, dx) + gap(y, dy) < 2;
    if (AROUND.some(([dx, dy]) => dx && dy && isCorner(dx, dy))) return 'transparent';
    const across = x + half * SIZE;
    const turf = 5 + Math.round(1.2 * sin((across * Math.PI) / 4) + 0.9 * sin((across * 3 * Math.PI) / 16));
    if (isOpen(0, -1) && y <= turf + 1)
      return y === 0 ? P.j : y < turf - 2 ? P.i : y < turf ? P.h : y === turf ? P.g : P.k;
    if (depth < 1) return P.k;
    const [nearest, next] = STONES.map(([sx, sy]) => [wrap(across - sx + 16, 32) - 16, wrap(y - sy + 8, 16) - 8])
      .map(([dx, dy]) => ({ dy, distance: hypot(dx, dy * 1.2) }))
      .sort((a, b) => a.distance - b.distance);
    if (next.distance - nearest.distance < 1.2) return depth < 7 ? P.e : P.d;
    const light = (depth < 5 ? 2.2 : depth < 11 ? 2 : depth < 16 ? 1 : 0) + (nearest.dy < -1 ? 1 : 0);
    return [P.d, depth < 16 ? P.e : '#322143', P.f, P.F][Math.floor(light)];
  });
  return tile;
}

function tile(draw: (picture: Surface) => void, width = SIZE, height = SIZE): Surface {
  const picture = new Surface(width, height);
  draw(picture);
  return picture;
}
const standing = (rows: string) => tile((s) => s.blit(typed(rows), 8, 16, { anchor: { x: 0.5, y: 1 } }));
const hanging = (rows: string) => tile((s) => s.blit(typed(rows), 0, 0));

const blades = (seed: number, tallest: number, tips: string[]) =>
  frames(4, (angle) =>
    tile((s) => {
      const random = new Random(seed);
      for (let x = 2; x < 14; x += random.integer(2, 3)) {
        const [height, lean] = [random.integer(tallest / 2, tallest), random.between(-1, 1) + 0.9 * sin(angle + x / 5)];
        s.line(x, 15, x + lean, 16 - height, random.pick([P.h, P.i]));
        if (tips.length && random.chance(0.6))
          s.fillRect(x + lean, 14 - height, 2, tallest > 10 ? 4 : 2, random.pick(tips));
      }
    }),
  );

const water = (angle: number) =>
  tile((s) => {
    for (let x = 0; x < SIZE; x++) {
      const top = Math.round(4 + 1.2 * sin(angle + (x * Math.PI) / 8));
      s.verticalLine(x, top, 15, (_, y) =>
        y === top ? P.w : y < top + 3 ? P.c : y < top + 8 ? '#27799ce6' : '#22568ae6',
      );
    }
  });

/** Balls of leaves as [x, y, radius], lit from the upper left. */
function foliage(s: Surface, balls: number[][]): void {
  const noise = new Noise('leaves');
  for (const [cx, cy, radius] of balls) {
    s.fillCircle(cx, cy, radius + 2, (x, y) => {
      const rough = noise.at(x / 2.5, y / 2);
      if (hypot(x - cx, y - cy) > radius + 2 * rough) return 'transparent';
      const shade = (y - cy + (x - cx) / 2) / radius + rough * 0.55;
      return shade < -0.75 ? P.i : shade < -0.05 ? P.h : shade < 0.7 ? P.g : '#1d3a4c';
    });
  }
}

function tree(s: Surface): void {
  s.fillPolygon(
    [
      [22, 80],
      [28, 72],
      [29, 36],
      [36, 36],
      [36, 72],
      [43, 80],
    ],
    (x, y) => (x < 31 ? P.f : (x * 5 + (y >> 2)) % 4 ? P.e : P.d),
  );
  s.line(31, 56, 18, 40, P.e, { width: 3 });
  s.line(34, 52, 47, 38, P.e, { width: 3 });
  foliage(s, [
    [32, 16, 13],
    [18, 24, 12],
    [46, 24, 12],
    [12, 36, 9],
    [52, 36, 9],
    [32, 32, 13],
  ]);
}

/** Cuts a large picture into tiles named `name-column-row`. */
function cut(name: string, picture: Surface): TileArt[] {
  const tiles: TileArt[] = [];
  for (let y = 0; y < picture.height; y += SIZE) {
    for (let x = 0; x < picture.width; x += SIZE) {
      tiles.push({ name: `${name}-${x / SIZE}-${y / SIZE}`, pictures: [tile((s) => s.blit(picture, -x, -y))] });
    }
  }
  return tiles;
}

export function drawTiles(): TileArt[] {
  const masks = [...new Set(Array.from({ length: 256 }, (_, mask) => withoutLoneCorners(mask)))];
  const plank = 'tttttttttttttttb tBBBBBBBBBBBBBBb BBsBBBbbBBBBBsBb bbbbbbbbbbbbbbbb kkkkkkkkkkkkkkkk';
  const thorns = `..w.......w..... ..p...w...p...w. .krk..p..krk..p. .krk.krk.krk.krk krrRkkrkkrrRkkrk krRRkrrRkrRRkrrR kRRRkrRRkRRRkrRR RRkRRRRkRRkRRRRk`;
  const still = (name: string, picture: Surface, type?: string): TileArt => ({ name, pictures: [picture], type });
  return [
    ...masks.flatMap((mask) =>
      [0, 1].map((half) => ({ ...still(`ground-${mask}-${half}`, ground(mask, half), 'solid'), neighbors: mask })),
    ),
    still('plank', hanging(plank), 'oneWay'),
    still(
      'post',
      tile((s) => s.fillRect(7, 0, 3, 16, (x, y) => (x === 7 && y % 8 ? P.f : P.e))),
    ),
    still('thorns', standing(thorns.replace('\n', ' ')), 'thorns'),
    { name: 'waves', pictures: frames(6, water), type: 'water' },
    still(
      'water',
      tile((s) => s.clear('#22568ae6')),
      'water',
    ),
    { name: 'grass', pictures: blades(1, 6, []) },
    { name: 'flowers', pictures: blades(5, 8, [P.w, P.p]) },
    { name: 'reeds', pictures: blades(3, 14, [P.B]) },
    still('rock', standing('...ssss..... ..sssssSS... .ssssSSSSS.. .sSSSSSSSeS. hSSSSSSeeeSh')),
    still('toadstools', standing('.vvv..... vwvvv.... VVVVV.vv. ..s..VVVV ..s...s..')),
    still(
      'fence',
      standing(
        '..F.......F..... ..fe......fe.... ffffffffffffffff ..fe......fe.... ..fe......fe.... ffffffffffffffff ..fe......fe.... ..fe......fe....',
      ),
    ),
    still(
      'vines',
      hanging(
        '..g...g.....g... ..gh..g....hg... ..g..hg.....g... .hg...g.....gh.. ..g...gh........ ......g......... .....hg......... ......g.........',
      ),
    ),
    still(
      'fossil',
      standing(
        '..ffff... .f....f.. f..ff..f. f.f..f.f. f.f.ff.f. f..f...f. .f..fff.. ..f...... ...ffff.. ......... .........',
      ),
    ),
    still(
      'crystals',
      standing('...v..... ..vvV.... ..vVV..v. v.vVV.vV. vVvVVvVV. .VVVVVV.. eeeeeeeee ......... .........'),
    ),
    still(
      'pebbles',
      standing(
        '.fff........ feeee....... eeeee...ff.. .kkk...feee. ........kk.. ...fe....... ...kk....... ............',
      ),
    ),
    still(
      'roots',
      hanging(
        '...e....e....... ...e....ee...... ..ee.....e...... ..e.e....e...... .e..e...e.e..... .e...e..e..e.... .....e..e....... .......e........',
      ),
    ),
    ...cut(
      'bush',
      tile(
        (s) =>
          foliage(s, [
            [15, 10, 7],
            [7, 13, 5],
            [24, 13, 6],
          ]),
        32,
      ),
    ),
    ...cut('tree', tile(tree, 64, 80)),
  ];
}
