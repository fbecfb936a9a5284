// The tiles of a project that has no picture yet. Most of the last row is empty, for the user's own.
import { Random, Surface, spriteFromText } from 'calque';

const SIZE = 16;
const COLUMNS = 6;
const ROWS = 5;

/** The indices of the tiles that have each mark. */
export const STARTER_MARKS: Record<string, number[]> = {
  solid: [0, 1, 2, 3, 4, 5],
  oneWay: [6, 7, 8],
  slope: [18, 19, 20, 21],
  ladder: [24],
};

const GREEN = { light: '#9be564', middle: '#5fbf4a', dark: '#358a45' };
const WOOD = { light: '#f0bd7a', middle: '#cf9150', dark: '#8a5633' };
const PALETTE = {
  l: GREEN.light,
  g: GREEN.middle,
  G: GREEN.dark,
  r: '#e8484f',
  R: '#b0303f',
  w: '#fff6e5',
  W: '#dcc7a8',
  y: '#ffd94d',
};

type Draw = (tile: Surface) => void;

function earth(tile: Surface): void {
  const random = new Random(4);
  tile.clear('#96603c');
  for (let place = 0; place < 9; place++) {
    const [x, y] = [
      (place % 3) * 5 + Math.floor(random.next() * 4),
      Math.floor(place / 3) * 5 + Math.floor(random.next() * 4),
    ];
    tile.fillRect(x, y, 2, 1 + (place % 2), place % 4 ? '#7d4c33' : '#b57d4e');
  }
}

function grass(tile: Surface): void {
  earth(tile);
  [...'4554345665434554'].map(Number).forEach((depth, x) => {
    tile.fillRect(x, 0, 1, depth + 2, '#6b3f2e');
    tile.fillRect(x, 0, 1, depth + 1, GREEN.dark);
    tile.fillRect(x, 0, 1, depth, GREEN.middle);
    tile.fillRect(x, 0, 1, depth > 4 ? 2 : 1, GREEN.light);
  });
}

function block(tile: Surface, x: number, y: number, width: number, height: number, colors: typeof WOOD): void {
  tile.fillRect(x, y, width, height, colors.dark);
  tile.fillRect(x, y, width - 1, height - 1, colors.light);
  tile.fillRect(x + 1, y + 1, width - 2, height - 2, colors.middle);
}

function bricks(tile: Surface): void {
  const colors = { light: '#e8866a', middle: '#c95b4b', dark: '#7a3436' };
  for (let row = 0; row < 4; row++) for (const x of [0, 8, 16]) block(tile, x - (row % 2) * 4, row * 4, 8, 4, colors);
}

function stone(tile: Surface): void {
  const colors = { light: '#b9c2d4', middle: '#8e98b0', dark: '#555e7a' };
  block(tile, 0, 0, 10, 8, colors);
  block(tile, 10, 0, 6, 8, colors);
  block(tile, 0, 8, 5, 8, colors);
  block(tile, 5, 8, 11, 8, colors);
}

function crate(tile: Surface): void {
  block(tile, 0, 0, 16, 16, WOOD);
  tile.fillRect(3, 3, 10, 10, '#a86e3e');
  for (const x of [6, 9]) tile.fillRect(x, 3, 1, 10, WOOD.dark);
  tile.line(3, 12, 12, 3, WOOD.middle, { width: 3 });
  tile.rect(2, 2, 12, 12, WOOD.dark);
}

function gold(tile: Surface): void {
  block(tile, 0, 0, 16, 16, { light: '#fff0a0', middle: '#f5bd3a', dark: '#a86a22' });
  tile.fillPolygon(
    [
      { x: 8, y: 4 },
      { x: 12, y: 8 },
      { x: 8, y: 12 },
      { x: 4, y: 8 },
    ],
    '#d48f28',
  );
  for (const x of [2, 13]) for (const y of [2, 13]) tile.setPixel(x, y, '#a86a22');
}

const plank =
  (post?: number): Draw =>
  (tile) => {
    if (post !== undefined) block(tile, post, 4, 4, 5, { ...WOOD, light: '#a86e3e', middle: '#a86e3e' });
    block(tile, 0, 0, 16, 5, WOOD);
    for (const x of [2, 13]) tile.setPixel(x, 2, WOOD.dark);
    tile.fillRect(6, 2, 4, 1, '#b97d45');
  };

const water =
  (hasWaves: boolean): Draw =>
  (tile) => {
    tile.clear('#3f8fdc');
    for (const [x, y] of [
      [2, 8],
      [10, 13],
    ])
      tile.fillRect(x, y, 4, 1, '#6cb4ee');
    if (!hasWaves) return;
    [...'1122332211223322'].map(Number).forEach((top, x) => {
      tile.fillRect(x, 0, 1, top, '#00000000', { blend: 'replace' });
      tile.fillRect(x, top, 1, 2, '#d8f1ff');
    });
  };

/** Balls with a shadow under them. Each is x, y and a radius. */
const puffs =
  (balls: number[][], light: string, dark: string): Draw =>
  (tile) => {
    for (const [x, y, radius] of balls) tile.fillCircle(x, y, radius, dark);
    for (const [x, y, radius] of balls) tile.fillCircle(x - 1, y - 1, radius - 1, light);
  };

const cloud = (shift: number): Draw =>
  puffs(
    [
      [6, 10, 4],
      [13, 8, 6],
      [20, 9, 5],
      [26, 11, 3],
    ].map(([x, y, radius]) => [x - shift, y, radius]),
    '#ffffff',
    '#d3e4f5',
  );

/** `top` gives the height of the sky in each column. */
const hill =
  (top: (x: number) => number): Draw =>
  (tile) => {
    for (let x = 0; x < SIZE; x++) {
      tile.fillRect(x, top(x), 1, 40, '#7fcf7a');
      tile.fillRect(x, top(x) + 2, 1, 40, '#4fa568');
    }
  };

const sketch =
  (rows: string): Draw =>
  (tile) => {
    const picture = spriteFromText(rows.split(' '), PALETTE);
    tile.blit(picture, Math.floor((SIZE - picture.width) / 2), SIZE - picture.height);
  };

function sign(tile: Surface): void {
  tile.fillRect(7, 2, 2, 14, WOOD.dark);
  block(tile, 2, 3, 12, 8, WOOD);
  tile.blit(spriteFromText(['....#..', '.....#.', '#######', '.....#.', '....#..'], { '#': WOOD.dark }), 4, 4);
}

function trunk(tile: Surface): void {
  tile.fillRect(6, 0, 4, 16, WOOD.dark);
  tile.fillRect(5, 14, 6, 2, WOOD.dark);
  tile.fillRect(6, 3, 1, 11, '#b57d4e');
}

function ladder(tile: Surface): void {
  for (const y of [2, 10]) block(tile, 3, y, 10, 3, WOOD);
  for (const x of [2, 11]) {
    tile.fillRect(x, 0, 3, 16, WOOD.dark);
    tile.fillRect(x, 0, 2, 16, WOOD.middle);
    tile.fillRect(x, 0, 1, 16, WOOD.light);
  }
}

const TILES: Draw[] = [
  ...[grass, earth, bricks, stone, crate, gold],
  ...[plank(2), plank(), plank(10), water(true), cloud(0), cloud(SIZE)],
  sketch('....l...... .l..g....l. .g..g.l..g. ..g.G.g.g.. g.G.G.G.G.g .GG.GGG.GG.'),
  sketch('..w.w.. .wwyww. ..w.w.. ...g... l..g..l .g.G.g. ..GGG..'),
  sketch('..rrrr.. .rwrrrr. rrrrrwrR rwrrrrrR .RRRRRR. ...wW... ...wW... ..wwWW..'),
  water(false),
  puffs(
    [
      [4, 13, 4],
      [11, 13, 4],
      [8, 10, 5],
    ],
    GREEN.middle,
    GREEN.dark,
  ),
  puffs(
    [
      [4, 10, 4],
      [11, 10, 4],
      [8, 11, 4],
      [8, 6, 5],
    ],
    GREEN.middle,
    GREEN.dark,
  ),
  ...[hill((x) => 15 - x), hill(() => -2), hill((x) => x), hill(() => 0), sign, trunk],
  ladder,
];

export function starterTile(index: number, tileSize: number): Surface {
  const [drawn, tile] = [new Surface(SIZE, SIZE), new Surface(tileSize, tileSize)];
  TILES[index](drawn);
  tile.blit(drawn, 0, 0, { scale: tileSize / SIZE });
  return tile;
}

/** The picture of the starter tile set, for tiles of any size. */
export function starterTiles(tileSize: number): Surface {
  const picture = new Surface(COLUMNS * tileSize, ROWS * tileSize);
  for (const index of TILES.keys()) {
    picture.blit(starterTile(index, tileSize), (index % COLUMNS) * tileSize, Math.floor(index / COLUMNS) * tileSize);
  }
  return picture;
}
