import { Random, type Surface, sin } from 'calque';
import { topDownHero } from './hero.ts';
import { type Clips, drawn, INK, inked, still, TILE, TileLayer, TileSheet, typed, writeMap } from './parts.ts';

/** Each letter is the top left corner of a cell: sea, land, or land with something in that cell. */
const PLAN = `
  ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
  ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
  ~~~~~~.........~~~~~~......~~~~
  ~~~~....T........~~~..o..T..~~~
  ~~~...o....H...T..~~.........~~
  ~~~.T.........*...~~..r......~~
  ~~.....*..............*..T...~~
  ~~..r.......=..*.o...........~~
  ~~~.....o...=.....~~~....o..~~~
  ~~~~..T.....====..~~~~.....~~~~
  ~~~~~....*.....=..~~~~~...~~~~~
  ~~~~~~~.....r..=..~~~~~...~~~~~
  ~~~~~~~~~~.....=...~~~.....~~~~
  ~~~~~~~~...T...=.......*.T..~~~
  ~~~~~~~..o.....====..r......~~~
  ~~~~~~~....*...........o....~~~
  ~~~~~~~~~.......~~~........~~~~
  ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
  ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~`
  .trim()
  .split(/\s+/);

/** The four bits of `corners` say which are on land: top left, top right, bottom left, bottom right. */
const shore = (corners: number): Surface =>
  drawn(16, 16, (tile) => {
    const [a, b, c, d] = [1, 2, 4, 8].map((bit) => (corners & bit ? 1 : 0));
    const bands = [
      [0.72, INK.g],
      [0.64, INK.G],
      [0.26, '#f6dfa4'],
      [0.18, INK.t],
      [0.12, INK.w],
      [0.03, '#6cc0f2'],
    ] as const;
    for (let y = 0; y < 16; y++) {
      for (let x = 0; x < 16; x++) {
        const [u, v] = [(x + 0.5) / 16, (y + 0.5) / 16];
        const height = (a * (1 - u) + b * u) * (1 - v) + (c * (1 - u) + d * u) * v;
        const ripple = 0.16 * height * (1 - height) * sin(2 * Math.PI * (u + v));
        tile.fillRect(x, y, 1, 1, bands.find(([level]) => height + ripple > level)?.[1] ?? INK.b);
      }
    }
  });

const sea = (): Surface =>
  drawn(32, 16, (picture) => {
    picture.clear(INK.b);
    for (const [x, y] of [
      [2, 4],
      [9, 12],
      [19, 4],
      [24, 12],
    ])
      picture.fillRect(x, y, 4, 1, '#5aaef0');
  });

const tree = (): Surface =>
  inked(
    32,
    32,
    (picture) => {
      picture.fillRect(13, 22, 6, 8, INK.D);
      picture.fillRect(14, 22, 2, 8, INK.d);
      for (const [shift, radius, color] of [
        [0, 7, INK.f],
        [2, 5, INK.G],
        [4, 2, INK.g],
      ] as const) {
        for (const [x, y] of [
          [9, 16],
          [22, 16],
          [16, 9],
          [16, 18],
        ])
          picture.fillCircle(x - shift / 2, y - shift, radius, color);
      }
    },
    '#17453b',
  );

const house = (): Surface =>
  inked(48, 48, (picture) => {
    picture.fillRect(5, 24, 38, 23, INK.s);
    picture.fillRect(5, 26, 38, 3, INK.t);
    picture.fillRect(2, 6, 44, 20, INK.r);
    for (let row = 0; row < 4; row++) {
      picture.fillRect(2, 10 + 5 * row, 44, 1, INK.R);
      for (let x = 5 + 4 * (row % 2); x < 46; x += 8) picture.fillRect(x, 8 + 5 * row, 1, 2, INK.R);
    }
    picture.fillRect(34, 2, 6, 9, INK.a);
    picture.fillRect(34, 2, 6, 2, INK.A);
    picture.fillRect(19, 33, 10, 14, INK.D);
    picture.fillRect(26, 40, 2, 2, INK.y);
    for (const x of [8, 33]) picture.blit(typed('DDDDDDD DwcDccD DccDccD DDDDDDD DccDccD DccDccD DDDDDDD'), x, 33);
  });

const small = (rows: string, x: number, y: number): Surface => inked(16, 16, (tile) => tile.blit(typed(rows), x, y));
const plain = (rows: string, x: number, y: number): Surface => drawn(16, 16, (tile) => tile.blit(typed(rows), x, y));

export function topDownFiles(): Record<string, Clips | string> {
  const sheet = new TileSheet(6);
  const shores = Array.from({ length: 16 }, (_, corners) =>
    sheet.put(corners, shore(corners), { marks: [0, 1, 2, 4, 8].includes(corners) ? ['solid'] : [] }),
  );
  shores[0] = [[sheet.put(16, sea(), { marks: ['solid'], milliseconds: 600 })[0][0]]];
  const tufts = sheet.put(18, plain('G.G....... .G........ .......... .......... .......l.l ........l.', 3, 5));
  const things: Record<string, number[][]> = {
    '*': sheet.put(19, plain('.w....... wyw...... .w....... .G....p.. .....pYp. ......p.. ......G..', 3, 4)),
    '=': sheet.put(
      20,
      plain(
        '.tttt....... tttttt...... .dddd....... ............ ......ttttt. .....ttttttt ......ddddd. ..ttt....... .ttttt...... ..ddd.......',
        2,
        3,
      ),
    ),
    r: sheet.put(
      21,
      small('...aaaaa.... ..awwaaaaa.. .awaaaaaaaA. aaaaaaaaaAA. aaaaaaaaAAAA AaaaaaAAAAAA .AAAAAAAAAA.', 2, 6),
      { marks: ['solid'] },
    ),
    o: sheet.put(22, small('..wpppm.. .wppppmm. wwwwppmmm .pppmmmR. ..ppmmR.. ...pmR... ....m....', 3, 4), {
      type: 'gem',
    }),
    H: sheet.put(24, house(), { marks: ['solid'] }),
    T: sheet.put(27, tree(), { marks: ['solid'] }),
  };
  const [width, height] = [PLAN[0].length - 1, PLAN.length - 1];
  const [ground, standing] = ['Ground', 'Things'].map((name) => new TileLayer(width, height, { name }));
  const random = new Random(1);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const letters = [...PLAN[row].slice(column, column + 2), ...PLAN[row + 1].slice(column, column + 2)];
      const corners = letters.reduce((sum, letter, bit) => sum + (letter === '~' ? 0 : 1 << bit), 0);
      const hasTufts = corners === 15 && standing.cells[row][column] === 0 && random.chance(0.3);
      ground.stamp(column, row, shores[corners]);
      standing.stamp(column, row, things[letters[0]] ?? (hasTufts ? tufts : []));
    }
  }
  return {
    'hero.aseprite': topDownHero(),
    'tiles.aseprite': still(sheet.picture),
    'island.tmj': writeMap(sheet, [ground, standing], { x: 12.5 * TILE, y: 8.5 * TILE }),
  };
}
