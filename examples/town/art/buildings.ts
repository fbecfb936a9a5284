import { cos, type Surface, sin } from 'calque';
import type { Kind, Piece } from '../catalog.ts';
import { heightAt, SHORE } from '../land.ts';
import { type Art, Model, shaded } from './model.ts';
import { CREAM, GOLD, INK, RED, speckle, toward, WOOD } from './palette.ts';

const GLASS = '#4f7fa8';
const STONE = '#c9c0b2';

function cottage([wall, roof]: string[]): Art {
  const model = new Model(1, 18);
  model.house([2, 3, 12, 10], 11, wall, roof, 7);
  model.onLeft([4, 13, 0], 3, 7, WOOD);
  model.onLeft([9, 13, 4], 3, 3, GLASS);
  model.onRight([14, 6, 5], 4, 4, GOLD);
  model.box([4, 7, 2, 2], 17, 4, STONE);
  return model.finish();
}

function manor([wall, roof]: string[]): Art {
  const model = new Model(2, 28);
  model.house([3, 4, 26, 16], 23, wall, roof, 10);
  for (const z of [5, 14]) {
    for (let a = 5; a < 28; a += 6) model.onLeft([a, 20, z], 3, 5, speckle(a, z) < 0.3 ? GOLD : GLASS);
    for (const d of [7, 14]) model.onRight([29, d, z], 3, 5, speckle(d, z) < 0.5 ? GOLD : shaded(GLASS));
  }
  model.onLeft([3, 20, 11], 26, 1, CREAM);
  for (const a of [6, 23]) model.box([a, 11, 3, 3], 31, 6, '#b8705a');
  model.box([12, 20, 8, 5], 0, 10, CREAM);
  model.spire([11, 19, 10, 7], 10, 6, roof);
  model.onLeft([14, 25, 0], 4, 7, WOOD);
  for (const a of [2, 22]) model.box([a, 27, 8, 3], 0, 3, '#4f9650');
  return model.finish((flat) => flat.box([13, 24, 6, 8], 0, 0, STONE));
}

function hall(): Art {
  const model = new Model(2, 40);
  model.house([3, 5, 26, 17], 17, '#f6e7c8', '#5877a8', 10);
  for (const a of [5, 24]) model.onLeft([a, 22, 5], 3, 7, GLASS);
  for (const d of [8, 16]) model.onRight([29, d, 5], 3, 7, GOLD);
  model.box([11, 18, 10, 10], 0, 36, '#fbeed2');
  model.box([10, 17, 12, 12], 35, 2, STONE);
  model.spire([10, 17, 12, 12], 37, 15, '#4fa596');
  model.onLeft([13, 28, 0], 6, 10, WOOD);
  model.onLeft([11, 28, 14], 10, 1, STONE);
  model.onRight([21, 22, 24], 3, 7, INK);
  const [x, y] = model.at(16, 28, 27);
  model.surface.fillEllipse(x, y, 3, 4, GOLD);
  model.surface.polyline(
    [
      [x, y - 2],
      [x, y],
      [x + 1, y + 1],
    ],
    INK,
  );
  const [left, top] = model.at(16, 23, 58);
  model.surface.verticalLine(left, top, top + 7, CREAM);
  model.surface.fillRect(left + 1, top, 5, 3, RED);
  return model.finish((flat) => flat.box([0, 0, 32, 32], 0, 0, '#cfc4ac'));
}

function farm(): Art {
  const model = new Model(2, 16);
  model.house([2, 2, 13, 11], 11, '#cf5f4b', '#e3b864', 8);
  model.onLeft([5, 13, 0], 7, 8, CREAM);
  model.onLeft([6, 13, 0], 5, 7, '#6d4238');
  model.onRight([15, 6, 9], 3, 3, CREAM);
  return model.finish((flat) => {
    flat.box([1, 1, 30, 30], 0, 0, '#8a6040');
    for (let d = 3; d < 31; d += 4) {
      for (let a = d < 15 ? 19 : 3; a < 30; a++) {
        const [x, y] = flat.at(a, d, 0);
        const isCabbage = d > 22 && a < 15;
        if (isCabbage && a % 3 === 0) flat.surface.fillCircle(x, y - 1, 1, a % 2 ? '#8fd06a' : '#62b25c');
        if (isCabbage) continue;
        const top = y - 2 - 2 * speckle(a, d);
        flat.surface.verticalLine(x, y, top, '#d9a441');
        flat.surface.setPixel(x, top, '#ffe383');
      }
    }
  });
}

function fishery(): Art {
  const model = new Model(1, 16);
  model.house([2, 2, 9, 9], 10, '#5f9fc0', '#77625f', 6);
  model.onLeft([5, 11, 0], 3, 7, INK);
  const [x, y] = model.at(11, 6, 7);
  model.surface.circle(x, y, 2, CREAM);
  model.box([12, 9, 3, 4], 0, 3, '#d08c50');
  model.box([12, 10, 3, 2], 3, 1, '#cfe6ee');
  return model.finish((flat) => flat.box([1, 1, 14, 14], 0, 1, '#bd8a58'));
}

function market(): Art {
  const model = new Model(2, 14);
  for (const [a, d, color] of [
    [3, 3, RED],
    [19, 3, '#4f8fc9'],
    [3, 19, '#eba93c'],
    [19, 19, '#58a86b'],
  ] as const) {
    model.box([a, d + 2, 10, 7], 0, 3, '#bd8a58');
    for (let i = 0; i < 3; i++) model.box([a + 1 + 3 * i, d + 7, 2, 2], 3, 1, [RED, GOLD, '#8fd06a'][i]);
    for (const post of [a, a + 9]) model.box([post, d + 8, 1, 1], 0, 10, WOOD);
    for (let i = 0; i < 10; i += 2) {
      const stripe = i % 4 ? CREAM : color;
      model.face(stripe, [a + i, d, 13], [a + i + 2, d, 13], [a + i + 2, d + 9, 10], [a + i, d + 9, 10]);
      model.onLeft([a + i, d + 9, 8], 2, 2, shaded(stripe, 0.15));
    }
  }
  return model.finish((flat) => flat.box([0, 0, 32, 32], 0, 0, '#d9c7a2'));
}

function mill(): Art {
  const model = new Model(1, 30);
  model.face('#c9a27e', [3, 13, 0], [13, 13, 0], [11, 11, 24], [5, 11, 24]);
  model.face(shaded('#c9a27e'), [13, 13, 0], [13, 3, 0], [11, 5, 24], [11, 11, 24]);
  model.spire([3, 3, 10, 10], 23, 11, '#5877a8');
  model.onLeft([6, 13, 0], 4, 6, WOOD);
  model.onRight([12, 6, 10], 2, 4, GOLD);
  return model.finish();
}

/** The sails of a mill whose plot has its middle at (x, y). */
export function drawSails(screen: Surface, x: number, y: number, turn: number): void {
  for (let sail = 0; sail < 4; sail++) {
    const [c, s] = [cos(turn + (sail * Math.PI) / 2), sin(turn + (sail * Math.PI) / 2)];
    const at = (out: number, side: number): [number, number] => {
      const across = 0.8 * (out * c - side * s);
      return [x - 4 + across, y - 21 + out * s + side * c + across / 2];
    };
    screen.fillPolygon([at(4, 0), at(15, 0), at(15, 5), at(4, 4)], 'white');
    screen.polyline([at(0, 0), at(15, 0), at(15, 5)], '#6d4238');
  }
}

function oak(leaf: string): Art {
  const model = new Model(1, 20);
  const { surface } = model;
  surface.fillRect(15, 20, 3, 9, '#7a5040');
  const tufts = [
    [16, 11, 6],
    [11, 16, 5],
    [21, 16, 5],
    [16, 18, 5],
  ];
  for (const [x, y, radius] of tufts) surface.fillCircle(x, y, radius, shaded(leaf, 0.3));
  for (const [x, y, radius] of tufts) surface.fillCircle(x - 1, y - 1, radius - 1, leaf);
  for (const [x, y] of tufts) surface.fillEllipse(x - 2, y - 3, 2, 1, toward(leaf, '#fff6a8', 0.4));
  return model.finish();
}

function pine(height: number): Art {
  const model = new Model(1, 24);
  model.surface.fillRect(15, 27, 2, 6, '#7a5040');
  for (let tier = 0; tier < 3; tier++) {
    model.spire(
      [4 + tier, 4 + tier, 8 - 2 * tier, 8 - 2 * tier],
      6 + tier * height,
      12 - tier,
      ['#35805c', '#3f9162', '#55a468'][tier],
    );
  }
  return model.finish();
}

function rock(): Art {
  const model = new Model(1, 10);
  model.surface.fillPolygon(
    [
      [7, 20],
      [9, 11],
      [15, 7],
      [22, 11],
      [25, 19],
      [17, 23],
    ],
    '#85819a',
  );
  model.surface.fillPolygon(
    [
      [7, 20],
      [9, 11],
      [15, 7],
      [18, 13],
      [15, 22],
    ],
    '#b9b5b8',
  );
  return model.finish();
}

function road(): Art {
  return new Model(1, 2).finish((flat) => {
    flat.box([0, 3, 16, 10], 0, 1, '#a8946f');
    flat.box([0, 4, 16, 8], 1, 0, '#ead9b5');
    for (let a = 1; a < 14; a += 3) flat.box([a, a % 2 ? 5 : 9, 2, 2], 1, 0, '#bfa883');
  });
}

const HOMES = [
  [CREAM, '#d9644a'],
  ['#ffe0b0', '#5f84b5'],
  ['#fbd9d0', '#b5563f'],
  ['#e6f0e0', '#de8f45'],
];
const PINES = [5, 6].map(pine);

/** The looks of each kind of piece. */
export const LOOKS: Record<Kind, Art[]> = {
  road: [road()],
  cottage: HOMES.map(cottage),
  manor: [
    ['#f2c9a0', '#8b5f8f'],
    ['#f7e3c0', '#c9553f'],
  ].map(manor),
  hall: [hall()],
  farm: [farm()],
  fishery: [fishery()],
  market: [market()],
  mill: [mill()],
  tree: ['#4f9e50', '#5fae4c', '#4f9e50', '#e39a42', '#ee9fb0'].map(oak),
  rock: [rock()],
};

/** A piece's look depends only on its place, so a save need not hold it. */
export function artOf(piece: Piece): Art {
  const looks = piece.kind === 'tree' && heightAt(piece) > SHORE ? PINES : LOOKS[piece.kind];
  return looks[Math.floor(speckle(piece.column, piece.row) * looks.length)];
}
