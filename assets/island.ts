// A small island, as a tile set and the layers of a map.
import { hypot, Noise, Random, Surface } from 'calque';

export const TILE = 16;
export const [COLUMNS, ROWS] = [26, 14];
/** The ids of the tiles. Sand and grass have 16 each: one for every choice of the corners that they cover. */
export const IDS = { sand: 1, grass: 17, sea: 33, ripple: 34, tree: 35, flowers: 36 };

function drawShore(tile: Surface, corners: number, [rim, fill, speck]: string[]): void {
  const random = new Random(corners);
  const [a, b, c, d] = [1, 2, 4, 8].map((bit) => (corners & bit ? 1 : 0));
  for (let y = 0; y < TILE; y++) {
    for (let x = 0; x < TILE; x++) {
      const [u, v] = [(x + 0.5) / TILE, (y + 0.5) / TILE];
      const cover = (a + (b - a) * u) * (1 - v) + (c + (d - c) * u) * v;
      if (cover > 0.36) tile.setPixel(x, y, cover < 0.46 ? rim : random.chance(0.05) ? speck : fill);
    }
  }
}

function drawSea(tile: Surface, sway: number): void {
  tile.clear('#3f8fc4');
  tile.line(2 + sway, 4, 5 + sway, 4, '#62aad6');
  tile.line(10 - sway, 12, 12 - sway, 12, '#62aad6');
}

function drawTree(tile: Surface): void {
  tile.fillRect(4, 14, 9, 2, '#00000030');
  tile.fillRect(7, 10, 2, 5, '#6b4429');
  tile.fillCircle(8, 6, 6, '#23603f');
  tile.fillCircle(7, 5, 4, '#33824a');
  tile.fillCircle(6, 3, 1, '#62b05c');
}

function drawFlowers(tile: Surface): void {
  tile.fillCircle(4, 5, 1, '#fff6e0');
  tile.fillCircle(11, 8, 1, '#ff8f7a');
  tile.fillCircle(6, 12, 1, '#ffd95e');
}

/** Every tile, in one row. */
export function drawTiles(): Surface {
  const shores = (...colors: string[]): ((tile: Surface) => void)[] =>
    Array.from({ length: 16 }, (_, corners) => (tile) => drawShore(tile, corners, colors));
  const drawings = [
    ...shores('#d8f0f4', '#ecd79f', '#d9bf83'),
    ...shores('#4f9447', '#72b856', '#8bca66'),
    ...[0, 2].map((sway) => (tile: Surface) => drawSea(tile, sway)),
    drawTree,
    drawFlowers,
  ];
  const row = new Surface(drawings.length * TILE, TILE);
  drawings.forEach((draw, index) => {
    const tile = new Surface(TILE, TILE);
    draw(tile);
    row.blit(tile, index * TILE, 0);
  });
  return row;
}

/** The tile ids of each layer, row after row, by the layer's name. */
export function islandLayers(): Record<string, number[]> {
  const noise = new Noise(4);
  const random = new Random(2);
  const height = (x: number, y: number): number =>
    1 - hypot((2 * x) / COLUMNS - 1, (2 * y) / ROWS - 1) + 0.25 * noise.at(x / 4, y / 4);
  const cornersAbove = (level: number, x: number, y: number): number =>
    [0, 1, 2, 3].reduce((bits, corner) => bits | (+(height(x + (corner & 1), y + (corner >> 1)) > level) << corner), 0);
  const layer = (idAt: (x: number, y: number) => number): number[] =>
    Array.from({ length: COLUMNS * ROWS }, (_, cell) => idAt(cell % COLUMNS, Math.floor(cell / COLUMNS)));
  return {
    sea: layer(() => IDS.sea),
    sand: layer((x, y) => IDS.sand + cornersAbove(0.22, x, y)),
    grass: layer((x, y) => IDS.grass + cornersAbove(0.42, x, y)),
    plants: layer((x, y) => (cornersAbove(0.42, x, y) === 15 ? random.pick([0, 0, IDS.tree, IDS.flowers]) : 0)),
  };
}
