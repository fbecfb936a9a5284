import { type Surface, sin } from 'calque';
import {
  drawn,
  EARTH,
  GOLD,
  INK,
  inked,
  LEAF,
  leaves,
  onShadow,
  RED,
  SHADOW,
  STONE,
  shade,
  shaded,
  stones,
  typed,
  WATER,
} from './palette.ts';

export const crown = (ramp: string[], seed: number): Surface =>
  inked(48, 48, (picture) => leaves(picture, ramp, [24, 27, 20, 18], 5, seed), ramp[0]);

export const pine = (): Surface =>
  inked(
    48,
    48,
    (picture) => {
      for (const tier of [3, 2, 1, 0]) {
        const [top, half, height] = [1 + 8 * tier, 7 + 3.6 * tier, 14 + 2 * tier];
        const bough = shaded(48, 48, (x, y) => {
          const [u, v] = [(x - 23.5) / half, (y - top) / height];
          const hem = 1 - 0.25 * u * u - 0.05 * Math.abs((x % 5) - 2);
          if (Math.abs(u) > 1.25 * v || v > hem) return undefined;
          return shade(LEAF, v > hem - 0.08 ? 1 : Math.max(1, 0.4 + 2.8 * v - 1.1 * u + 0.35 * sin((9 * u) / v)));
        });
        picture.blit(bough, 0, 0);
      }
    },
    LEAF[0],
  );

export const treeShadow = (): Surface => drawn(48, 48, (picture) => picture.fillEllipse(26, 31, 19, 9, SHADOW));

/** A typed picture with an outline, standing in the middle of a tile. */
export function standing(rows: string, shadow = 0, ink = INK): Surface {
  const art = typed(rows);
  const tile = inked(16, 16, (picture) => picture.blit(art, 8 - Math.ceil(art.width / 2), 14 - art.height), ink);
  return shadow ? onShadow(tile, 13, shadow) : tile;
}

export const trunk = (): Surface =>
  standing(
    `..DDDDDD.. ${'..DdDDDD.. '.repeat(5)} ..ddDdDD.. ..tddDdD.. ..tddDdD.. ..tdddDD.. .ttdDddDD. ttdd.ddDdD td...dd..D`,
    0,
    EARTH[0],
  );

export const SMALL_THINGS: Record<string, Surface> = {
  rock: standing(
    '...WWWa..... ..WWWaaaa... .WWWaaaaaA.. .WaaaaaaAAA. WaaaaaAAaaAA aaaaaAAaaAAA aaAaAAAAAAAA GAAAAAAAAAAA fGGAAAAAAAG.',
    8,
    STONE[1],
  ),
  barrel: standing(
    '..tttttt.. .tDDDDDDt. tDDBbbBDDt dttttttttD dtdtddDdDD WWaaaaAAAA dtdtddDdDD dtdtddDdDD WWaaaaAAAA dtdtddDdDD .ddddDDDD.',
    7,
  ),
  stump: standing(
    '..ssssss.. .sttttttS. sttssSttSt dSSttttSSD ddSSSSSSDD tddDddDdDD tddDddDdDD tdd.ddD.DD',
    7,
    EARTH[0],
  ),
  crystal: standing(
    '.....w...... ....wcb..... ....wcb...w. .w..wcb..wcb wcb.ccB..ccB ccb.ccB.wcbB ccBwcbBwcbB. .cbccbBccBB. .cbccbBcbB.. AAbBbbBbBAA. AAAAAAAAAAAA',
    7,
    WATER[0],
  ),
  spike: standing(
    '....W...... ....Wa..... ...WaA..... ...WaA..... ...aaA..W.. ..WaaAA.aA. ..WaaAA.aA. ..aaAAAWaA. .WaaaAAaaAA .aaaAAAaAAA aaAAAAAAAAA',
    7,
    STONE[0],
  ),
};

export const PLANTS: Record<string, Surface> = {
  cabbage: onShadow(standing('..geeg.. .geeeeg. GgeggegG GGgeegGG fGGggGGf .ffGGff.', 0, LEAF[1]), 13, 6),
  toadstools: standing('.rrr..... rwrrR.... RrRwR.rr. ..s..rwrR ..S...s.. ......S..', 0, LEAF[1]),
  reeds: drawn(16, 16, (tile) =>
    tile.blit(typed('..d...... ..D...d.. ..D...D.. e.f...D.. g.f.e.f.. G.f.g.f.e .Gf.G.f.G .ff.fGfG. ..ffffff.'), 3, 4),
  ),
  lily: drawn(16, 16, (tile) =>
    tile.blit(typed('....pwp.. ..gpwywp. .gggpppG. gggGGGG.. GgGGG.... .GGGGGGf. ..BBBBB..'), 3, 4),
  ),
  bones: drawn(16, 16, (tile) =>
    tile.blit(typed('.WWW...... WWWWa..... WkWka..W.. .WWa..WWa. .a.a....aW ........a.'), 3, 5),
  ),
  puddle: drawn(16, 16, (tile) =>
    tile.blit(typed('..JJJJJ.... .JjjmmjJJ.. JjjjjjjjjJ. .jjjjjjjj.. ...jjj....j'), 2, 6),
  ),
};

/** Two flowers that nod. */
export const flowers = (petal: string, moment: number): Surface =>
  drawn(16, 16, (tile) => {
    for (const [x, y, sway] of [
      [2, 1, moment],
      [9, 7, 1 - moment],
    ]) {
      tile.blit(typed('g.f.g .fff.'), x - 1, y + 4);
      tile.blit(typed(`.${petal}. ${petal}${petal === 'l' ? 'Y' : 'y'}${petal} f${petal}f .f.`), x + sway, y);
    }
  });

export const fence = (): Surface =>
  drawn(16, 16, (tile) => {
    tile.fillRect(0, 13, 16, 2, SHADOW);
    for (const y of [5, 9]) tile.blit(typed(['s', 't', 'D'].map((letter) => letter.repeat(16)).join(' ')), 0, y);
    tile.blit(typed(`.DDD. DsssD DsttD ${'DttdD '.repeat(9)} .DDD.`), 5, 2);
  });

/** Planks across a stream, two tiles high. */
export const bridge = (): Surface =>
  shaded(16, 32, (x, y) => {
    const rail = y < 16 ? y : y - 26;
    if (rail >= 0 && rail < 6)
      return EARTH[x > 5 && x < 10 && rail > 0 ? [0, 5, 4, 2, 2, 1][rail] : [0, 4, 3, 1, 0, 1][rail]];
    if (x % 4 === 3) return EARTH[1];
    return shade(EARTH, (y < 8 ? 2 : 3) + (x % 4 === 0 ? 1 : 0) - ((7 * x + y) % 19 < 2 ? 1 : 0));
  });

/** Five tiles by five, the first three rows being the roof. */
export function house(roof: string[]): Surface {
  const walls = inked(80, 80, (picture) => {
    const stone = stones(2, 3, 4);
    picture.fillRect(6, 44, 68, 34, '#f6e6c4');
    picture.fillRect(6, 70, 68, 8, (x, y) => shade(STONE, stone(x, y) + 1));
    for (const x of [6, 29, 48, 71]) picture.fillRect(x, 44, 3, 26, (u) => EARTH[u === x ? 2 : 1]);
    picture.fillRect(6, 68, 68, 2, EARTH[1]);
    picture.fillRect(32, 56, 16, 22, EARTH[0], { radius: 6 });
    picture.fillRect(33, 57, 14, 26, (x) => EARTH[x % 4 ? 2 : 1], { radius: 6 });
    picture.fillRect(31, 76, 18, 3, (_, y) => STONE[y === 76 ? 5 : 3]);
    picture.fillRect(31, 79, 18, 1, 'transparent', { blend: 'replace' });
    picture.blit(typed('ly YZ'), 43, 67);
    const window = typed(
      `DDDDDDDDDDD DBBBBDBBBBD DbwcbDbwcbD DwcbbDwcbbD DDDDDDDDDDD DcbbbDcbbbD DbpbbDbbwbD GprpGlGGwyG fGpGfGfrGwf ttttttttttt .dddddddDD.`,
    );
    for (const x of [13, 55]) picture.blit(window, x, 55);
    picture.fillRect(6, 48, 68, 5, SHADOW);
    const tiles = shaded(80, 50, (x, y) => {
      const side = Math.min(x, 79 - x) - 1 - Math.max(0, (46 - y) / 6);
      const row = Math.floor((y - 13) / 6);
      const [u, v] = [(x + 4 * row) % 8, (y - 13) % 6];
      if (side < 0 || y < 10 || y > 48) return undefined;
      if (y < 14) return roof[[5, 4, 3, 1][y - 10] - (x % 8 === 0 && y < 13 ? 1 : 0)];
      if (side < 2) return roof[x < 40 ? 4 : 2];
      if (v === 5 || (v === 4 && (u === 1 || u === 7))) return roof[1];
      if (u === 0 || v === 0) return roof[2];
      const isOdd = (Math.floor((x + 4 * row) / 8) * 5 + row * 3) % 7 === 0;
      return roof[(u < 3 && v < 4 && x + 2 * y < 120 ? 4 : 3) - (isOdd ? 1 : 0)];
    });
    picture.blit(tiles, 0, 0);
    picture.fillRect(58, 14, 11, 10, SHADOW);
    picture.blit(
      inked(13, 21, (chimney) => {
        chimney.fillRect(2, 5, 9, 14, (x, y) => shade(STONE, stone(x, y) + (x < 8 ? 1 : 0)));
        chimney.blit(typed('WWWWWWWWWWW WWkkkkkkkWa WWWWWWWWWWa aaaaaaaAAAA'), 1, 1);
      }),
      53,
      1,
    );
    picture.blit(
      inked(
        20,
        20,
        (dormer) => {
          dormer.fillRect(4, 8, 12, 10, '#f6e6c4');
          dormer.fillTriangle(3, 9, 10, 3, 17, 9, '#f6e6c4');
          for (const x of [1, 18]) dormer.line(x, 9, 9.5, 2, roof[x < 9 ? 5 : 4], { width: 2 });
          dormer.blit(typed('.DDDD. DllyyD DlyyYD DDDDDD DyyYYD DDDDDD'), 7, 10);
        },
        roof[0],
      ),
      20,
      22,
    );
  });
  return drawn(80, 80, (picture) => {
    picture.fillRect(8, 50, 72, 30, SHADOW, { radius: 3 });
    picture.blit(walls, 0, 0);
  });
}

/** The frame where the bell should hang, three tiles by three. */
export const belfry = (): Surface =>
  onShadow(
    inked(48, 48, (picture) => {
      const stone = stones(2, 3, 4);
      picture.fillRect(4, 34, 40, 11, (x, y) =>
        y < 40 ? STONE[y === 39 || x % 8 === 4 ? 4 : 5] : shade(STONE, stone(x, y)),
      );
      for (const x of [8, 36]) picture.fillRect(x, 12, 4, 26, (u) => EARTH[[4, 3, 2, 1][u - x]]);
      for (const x of [11, 36]) picture.line(x, 21, x < 24 ? 17 : 30, 15, EARTH[2], { width: 2 });
      picture.fillRect(6, 12, 36, 4, (_, y) => EARTH[y < 14 ? 1 : 3]);
      picture.fillPolygon(
        [
          [1, 13],
          [9, 2],
          [39, 2],
          [47, 13],
        ],
        (x, y) => RED[y === 2 ? 5 : y % 4 === 0 ? 1 : (x + (y & 4)) % 6 ? 3 : 2],
      );
      picture.fillRect(23, 16, 2, 3, GOLD[2]);
    }),
    43,
    23,
    4,
  );

/** A doorway of dressed stones, three tiles by two. */
export const archway = (): Surface =>
  drawn(48, 32, (picture) => {
    const stone = stones(7, 2, 3);
    picture.fillRect(8, 1, 32, 50, STONE[0], { radius: 14 });
    picture.fillRect(9, 2, 30, 50, (x, y) => shade(STONE, stone(x, y) + 1), { radius: 13 });
    picture.fillRect(15, 8, 18, 50, (_, y) => (y > 28 ? STONE[2] : y > 24 ? STONE[1] : '#120e22'), { radius: 8 });
    picture.blit(typed('.ly. lyyY yyYY .YZ.'), 22, 3);
    picture.blit(typed('..gG Gggf gGf. fG.. .f.. .G.. .f..'), 9, 4);
  });
