import { Random, type Surface, sin } from 'calque';
import { sideHero } from './hero.ts';
import { type Clips, drawn, INK, inked, still, TILE, TileLayer, TileSheet, typed, writeMap } from './parts.ts';

const PLAN = `
  ................................................
  ................................................
  ................................................
  .............................ooo................
  .............oo..............---................
  ............----........oo..................F...
  .......oo...............--........o.......######
  ......----.......oo..............BBB....o.######
  ................*..b..........b........##.######
  ..*.b.....*....#######..#########.*....##.######
  #############..#######..############..###.######
  #############..#######..############..###.######`
  .trim()
  .split(/\s+/);

/** A block of earth, three tiles by two: its left, middle and right, with grass and without. */
const earth = (): Surface =>
  drawn(48, 32, (picture) => {
    const random = new Random(3);
    picture.fillRect(0, 2, 48, 30, INK.d);
    for (let count = 0; count < 26; count++) {
      picture.fillRect(
        random.integer(2, 43),
        random.integer(9, 30),
        random.integer(2, 3),
        1,
        count % 3 ? '#96603c' : INK.t,
      );
    }
    for (const x of [0, 47]) picture.fillRect(x, 2, 1, 30, INK.D);
    for (let x = 0; x < 48; x++) {
      const [top, depth] = [x === 0 || x === 47 ? 1 : 0, [5, 6, 6, 5, 4, 5, 5, 4][x % 8]];
      picture.fillRect(x, depth, 1, 2, INK.D);
      picture.fillRect(x, top, 1, depth + 1 - top, INK.G);
      picture.fillRect(x, top, 1, depth - 1 - top, INK.g);
      picture.fillRect(x, top, 1, 1, INK.l);
    }
  });

const crate = (): Surface =>
  drawn(16, 16, (picture) => {
    picture.clear(INK.D);
    picture.fillRect(1, 1, 14, 14, INK.t);
    picture.fillRect(3, 3, 10, 10, INK.d);
    for (const shift of [0, 1]) picture.line(3 + shift, 12, 12, 3 + shift, INK.t);
  });

const coins = (): Surface =>
  inked(
    64,
    16,
    (picture) => {
      for (const [index, radius] of [4, 3, 1, 3].entries()) {
        picture.fillEllipse(index * 16 + 8, 8, radius, 5, INK.y);
        picture.fillRect(index * 16 + 8 - (radius >> 1), 6, 1, 4, INK.Y);
      }
    },
    INK.O,
  );

const flag = (): Surface =>
  inked(16, 16, (picture) => {
    picture.fillTriangle(5, 1, 15, 5, 5, 10, INK.r);
    picture.fillRect(3, 1, 2, 15, INK.W);
  });

const bush = (): Surface =>
  drawn(16, 16, (picture) => {
    for (const [lift, color] of [
      [0, INK.g],
      [2, INK.G],
    ] as const) {
      for (const [x, y] of [
        [4, 13],
        [8, 10],
        [11, 13],
      ])
        picture.fillCircle(x, y + lift, 4, color);
    }
  });

const cloud = (): Surface =>
  drawn(48, 16, (picture) => {
    for (const [lift, color] of [
      [0, INK.W],
      [2, INK.w],
    ] as const) {
      for (const [x, y, width, height] of [
        [23, 12, 22, 3],
        [18, 9, 8, 6],
        [30, 10, 7, 4],
      ]) {
        picture.fillEllipse(x, y - lift, width, height, color);
      }
    }
  });

/** Its right edge meets its left edge. */
const hills = (): Surface =>
  drawn(128, 48, (picture) => {
    for (let x = 0; x < 128; x++) {
      const turn = (x / 64) * Math.PI;
      const far = Math.round(13 + 8 * sin(turn) + 3 * sin(3 * turn + 1));
      const near = Math.round(32 - 6 * sin(turn + 0.6) + 2 * sin(2 * turn));
      for (const [y, color] of [
        [far, '#b4e0d4'],
        [far + 2, '#98cfcb'],
        [near, '#94d3a2'],
        [near + 2, '#76bd9c'],
      ] as const) {
        picture.fillRect(x, y, 1, 48, color);
      }
    }
  });

export function platformerFiles(): Record<string, Clips | string> {
  const sheet = new TileSheet(6);
  const ground = sheet.put(0, earth(), { marks: ['solid'] });
  const plank = typed('DDDDDDDDDDDDDDDD tttttttDtttttttD dddddddDdddddddD DDDDDDDDDDDDDDDD ...DD......DD...');
  const flowers = typed('..w....... .wyw...r.. ..w...ryr. ..G....r.. .GG....GG. ..G....G..');
  const solid: Record<string, number[][]> = {
    B: sheet.put(3, crate(), { marks: ['solid'] }),
    '-': sheet.put(
      4,
      drawn(16, 16, (tile) => tile.blit(plank, 0, 0)),
      { marks: ['oneWay'] },
    ),
    '*': sheet.put(
      5,
      drawn(16, 16, (tile) => tile.blit(flowers, 3, 10)),
    ),
    b: sheet.put(6, bush()),
    F: sheet.put(7, flag(), { type: 'flag' }),
    o: [[sheet.put(12, coins(), { type: 'coin', milliseconds: 140 })[0][0]]],
  };
  const [clouds, ridge] = [sheet.put(16, cloud()), sheet.put(24, hills())];
  const [[meadow]] = sheet.put(
    19,
    drawn(16, 16, (tile) => tile.clear('#76bd9c')),
  );
  const [width, height] = [PLAN[0].length, PLAN.length];
  const far = new TileLayer(width, height, { name: 'Hills', parallaxx: 0.4 });
  for (let column = 0; column < width; column += 8) {
    far.stamp(column, 6, [...ridge, ...Array(3).fill(Array(8).fill(meadow))]);
    far.stamp(column + (column % 3), 2 + (column % 3), clouds);
  }
  const level = new TileLayer(width, height, { name: 'Ground' });
  for (const [row, line] of PLAN.entries()) {
    for (const [column, letter] of [...line].entries()) {
      const side = line[column - 1] !== '#' && column > 0 ? 0 : (line[column + 1] ?? '#') !== '#' ? 2 : 1;
      level.stamp(
        column,
        row,
        letter === '#' ? [[ground[PLAN[row - 1][column] === '#' ? 1 : 0][side]]] : (solid[letter] ?? []),
      );
    }
  }
  return {
    'hero.aseprite': sideHero(),
    'tiles.aseprite': still(sheet.picture),
    'level.tmj': writeMap(sheet, [far, level], { x: 3.5 * TILE, y: 10 * TILE }),
  };
}
