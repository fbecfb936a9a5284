import { cos, hypot, type Point, pixelArtSampling, type Surface, sin } from 'calque';
import {
  drawn,
  EARTH,
  GOLD,
  INK,
  inked,
  JELLY,
  LEAF,
  onShadow,
  STONE,
  shade,
  shaded,
  typed,
  WATER,
} from './palette.ts';

/** The pixel that each slice marks on a frame. */
type Marks = Record<string, Point>;
export type Clips = Record<string, { milliseconds: number; frames: Surface[]; once: boolean; marks?: Marks[] }>;

const clip = (milliseconds: number, frames: Surface[], once = false) => ({ milliseconds, frames, once });
const posed = (milliseconds: number, poses: [Surface, Marks][], once = false) => ({
  ...clip(
    milliseconds,
    poses.map(([picture]) => picture),
    once,
  ),
  marks: poses.map(([, marks]) => marks),
});

const HEADS = {
  down: `....oorr.... ..ooorrrrR.. .oorrrrrrrR. .orrrrrrrRR. rrRRRRRRRRRR RdttdtddtdDR .dtsdsssdsD. .dsskssksSD. .SsskssksSS. ..pssssssp.. ...SssssS...`,
  up: `....oorr.... ..ooorrrrR.. .oorrrrrrrR. .orrrrrrrRR. rrrrrrrrRRRR RRRrrrrRRRRR .dRRrrRRRqD. .dtdRrRRdDD. .SdddRRdDDS. ..ddDlyDDD.. ...DDyYDD...`,
  side: `....oorr.... ..ooorrrrr.. .orrrrrrrrR. orrrrrrrrRR. rRrRRRRRRRRR RRdttdttdtt. lyddtddssds. yYddSsssksS. ..DdSsssksss ...DDsspsss. .....SssSS..`,
};
const TUNICS = {
  down: '.yllyyY. bbbyYbbB bcbYbbBB DDDyyDDD bbbbbBBB',
  up: '.yyyyYY. bcbbbbBB bbbbbbBB DDDDDDDD bbbbbBBB',
  side: '.Yyylly. .YbbcbB. .bbbbbB. .DDDDyD. .BbbbbB.',
};

/** `stride` is −1, 0 or 1. The sword is in the hand at `reach`, if that is given. */
function heroPose(view: keyof typeof HEADS, stride: number, reach?: number[], lean = 0): [Surface, Marks] {
  const isSide = view === 'side';
  const bob = stride === 0 ? 0 : -1;
  const rest = isSide ? [15 - 2 * stride, 24] : [view === 'down' ? 10 : 20, 24 + stride + bob];
  const [x, y] = reach ?? rest;
  const other = isSide ? { x: 10, y: 23 + bob } : { x: view === 'down' ? 20 : 10, y: 24 - stride + bob };
  const picture = inked(32, 32, (body) => {
    for (const side of [-1, 1]) {
      const [left, lift] = isSide
        ? [15 + side * (stride ? 3 * stride : 1), stride ? 1 : 0]
        : [14.5 + 2.5 * side, side === stride ? 2 : 0];
      body.blit(typed(isSide ? (side < 0 ? 'aa. DD. DDD' : 'WW. dd. tdd') : 'WWa ddD tdD'), left, 26 - lift);
    }
    const arm = (toX: number, toY: number) => {
      body.line(isSide ? 15 : toX < 16 ? 12 : 19, 22 + bob, toX, toY, WATER[isSide ? 3 : 1], { width: 2 });
      body.blit(typed('ss sS'), toX, toY);
    };
    if (!isSide) arm(other.x, other.y);
    body.blit(typed(TUNICS[view]), 12, 21 + bob);
    body.blit(typed(HEADS[view]), 10 + (isSide ? lean : 0), 10 + bob + (isSide ? 0 : lean));
    arm(x, y);
  });
  return [onShadow(picture, 29, 6), { hand: { x, y }, torch: { x: other.x + (other.x < 16 ? -2 : 2), y: other.y } }];
}

export function drawHero(): Clips {
  const swings = {
    down: [
      [9, 22],
      [14, 26],
      [19, 25],
    ],
    up: [
      [21, 21],
      [20, 14],
      [10, 17],
    ],
    side: [
      [18, 19],
      [22, 22],
      [19, 25],
    ],
  };
  const clips: Clips = {};
  for (const view of ['down', 'up', 'side'] as const) {
    clips[`stand ${view}`] = posed(500, [heroPose(view, 0)]);
    clips[`walk ${view}`] = posed(
      110,
      [1, 0, -1, 0].map((stride) => heroPose(view, stride)),
    );
    const poses = swings[view].map((reach, i) => heroPose(view, i && 1, reach, i && 1));
    clips[`swing ${view}`] = posed(70, poses, true);
  }
  return clips;
}

/** A drop of jelly that stands on (x, y), lit from the top left. */
function jelly(picture: Surface, ramp: string[], x: number, y: number, wide: number, high: number): void {
  const drop = shaded(picture.width, picture.height, (column, row) => {
    const [u, v] = [(column + 0.5 - x) / wide, (row + 0.5 - y + 0.35 * high) / high];
    const [rise, edge] = v < 0 ? [v / 0.65, hypot(u, v / 0.65)] : [v / 0.35, hypot(u, (v * v) / 0.1225)];
    if (edge > 1) return undefined;
    if (hypot(u + 0.42, rise + 0.58) < 0.15) return ramp[5];
    if (edge > 0.8 && rise > 0.3 && u > -0.2) return ramp[3];
    return shade(ramp, 4.3 - 1.9 * hypot(u + 0.3, rise + 0.5) + (wide > 12 && (column + row) % 2 ? 0.14 : 0));
  });
  picture.blit(drop, 0, 0);
}

const BELL = typed(
  `.....YZ..... ....Y..Z.... ....lyyY.... ...lwyyYY... ..lwlyyyYZ.. ..lwyyyyYZ.. ..llyyyyYZ.. ..YYYYYZZZ.. .llyyyyyYYZ. lwlyyyyyyYYZ YYYYYYYYZZZZ .....yZ.....`,
);
const SQUASH = [0, 1, 0, -1];

export function drawKing(): Clips {
  const king = (squash: number) =>
    onShadow(
      inked(64, 64, (picture) => {
        const top = 24 + 2 * squash;
        jelly(picture, JELLY, 32, 60, 24 + 2 * squash, 60 - top);
        picture.blit(BELL, 26 + squash, 46, { opacity: 0.8 });
        const eye = typed('kk..... .kkkk.. .wwkkkk wwwwkkw wwwwkkw .WwwwW.');
        picture.blit(eye, 20, top + 11);
        picture.blit(eye, 37, top + 11, { flipX: true });
        picture.blit(typed('..kkkkkk.. .kwkkkkwk. kk......kk'), 27, top + 17 - squash);
        picture.blit(
          typed(
            'w......ww......l ly....llyy....yY lyy..llyyyy..yYY llyyllyyyyyyyyYY lyyyyyyorryyyyYY lbbyyyyrrRyyybBY YYYYYYYYYYYYZZZZ',
          ),
          24,
          top - 5,
        );
      }),
      59,
      27,
      4,
    );
  return { king: clip(150, SQUASH.map(king)) };
}

/** The picture stands near the bottom of a frame. */
const small = (art: Surface, shadow: number, lift = 0): Surface => {
  const picture = inked(32, 32, (frame) => frame.blit(art, 16 - Math.ceil(art.width / 2), 29 - art.height - lift));
  return shadow ? onShadow(picture, 29, shadow) : picture;
};

const slime = (squash: number): Surface =>
  small(
    drawn(20, 16, (picture) => {
      jelly(picture, JELLY, 10, 16, 7 + squash, 11 - squash);
      picture.blit(typed('wk..wk kk..kk ...... ..kk..'), 8, 9 + squash);
    }),
    8,
    squash < 0 ? 2 : 0,
  );

const BATS = [
  'm...............m jm....j...j....mj jjm...jjjjj...mjj JjjmmjlkjklJmmjjJ .JJjjjjjjjjJjjJJ. ..J.JJjwjwJJJ.J.. .......JJJ.......',
  '......j...j...... ......jjjjj...... ..mmmjlkjklJmmm.. .mjjjjjjjjjJjjjm. mjjJJJjwjwJJJJjjm jJJ....JJJ....JJj J...............J',
];

const elder = (nod: number): Surface =>
  small(
    drawn(18, 24, (picture) => {
      picture.blit(
        typed(
          '..gGGGGGGf.. .ggGGGGGGff. sgGGGGGGGfss .gGGGGGGGfSS .gGGyyyYGff. .gGGGGGGGff. ggGGGGGGffff yyyyyyYYYYYY ..DD....DD..',
        ),
        2,
        15,
      );
      picture.blit(
        typed(
          '.....llyy..... ....llyyyY.... ....rrrrRR.... .llllyyyyyyYY. llyyyyyyyYYYYZ ..WSSSSSSSSa.. ..wwwsssswwW.. ..WsksssskSa.. ..wsssppsssW.. ..wwwwSSwwwW.. ...wwwwwwwW... ....wwwwwW.... .....wwWW..... ......wW......',
        ),
        1,
        4 + nod,
      );
      picture.blit(typed(`tt. t.d .td ${'.d. '.repeat(13)}`), 14, 8);
    }),
    8,
  );

const HENS = [
  '......r.. .....wwr. w....wkwy ww..wwwr. wwwwwwww. WwWWwwww. .WwwwwW.. ..WWWW... ...y.y...',
  'w........ ww....... wwwww.... WwWWwww.r .Wwwwwwww ..WWWWwkw ...y.y.y.',
];

/** A tongue of fire, at one of four moments. */
const flame = (moment: number, size: number): Surface =>
  shaded(32, 32, (x, y) => {
    const up = (28.5 - y) / (2.6 * size + (moment % 2));
    const across = (x - 15.5 - 0.45 * size * up * sin(5 * up - (Math.PI * moment) / 2)) / size;
    const heat = (up < 0.3 ? 1 - (0.3 - up) * 1.6 : (1 - up) / 0.7) - Math.abs(across);
    return up < 0 || heat <= 0
      ? undefined
      : heat > 0.62
        ? '#fffbe0'
        : heat > 0.4
          ? GOLD[3]
          : heat > 0.18
            ? '#f68d3c'
            : '#e25544';
  });

const burning = (holder: string, size: number, lift: number, shadow: number) =>
  clip(
    100,
    [0, 1, 2, 3].map((moment) =>
      drawn(32, 32, (picture) => {
        picture.blit(small(typed(holder), shadow), 0, 0);
        picture.blit(flame(moment, size), 0, -lift);
      }),
    ),
  );

const block = (): Surface =>
  small(
    drawn(14, 19, (picture) => {
      picture.fillRect(
        0,
        0,
        14,
        19,
        (x, y) =>
          EARTH[
            y < 11 ? (x === 0 || y === 0 || y === 10 ? 5 : 4) : y === 18 || y === 14 || x === (y < 14 ? 4 : 9) ? 2 : 3
          ],
        { radius: 1 },
      );
      picture.blit(typed('...DD... ..DddD.. ..DddD.. .DddddD. .DDDDDD. ...DD...'), 3, 2);
      picture.blit(typed('G... gG.. GfGf'), 0, 16);
    }),
    9,
    -2,
  );

const plate = (ramp: string[]): Surface =>
  drawn(32, 32, (picture) => {
    picture.fillRect(7, 15, 18, 17, ramp[1], { radius: 2 });
    picture.fillRect(8, 16, 16, 15, ramp[3], { radius: 2 });
    picture.fillRect(10, 18, 12, 11, ramp[1]);
    picture.fillRect(10, 20, 12, 9, ramp[2]);
    picture.blit(typed('...ll... ..llyy.. ..lyyy.. .llyyyy. .yyyyyy. ...yy...'), 12, 21);
  });

const gate = (raised: number): Surface =>
  drawn(32, 32, (picture) => {
    picture.fillRect(
      7,
      10,
      18,
      22 - raised,
      (x, y) => ((x - 8) % 4 > 1 && (y + raised) % 7 > 1 ? 'transparent' : (x - 8) % 4 === 0 ? GOLD[3] : GOLD[1]),
      { radius: 3 },
    );
  });

/** The trail of a sword that points to the right from the middle of the frame. */
const slash = (): Surface =>
  shaded(32, 32, (x, y) => {
    const [far, up] = [hypot(x - 10, y - 31), (31 - y) / 20];
    return x > 13 && far < 21.5 && far > 21 - 11 * cos(1.5 * up) ? (far > 18.5 ? '#ffffff' : '#c8f0ff90') : undefined;
  });

/** The part of a picture round (x, y), in a frame. */
const portrait = (picture: Surface, x: number, y: number, scale: number): Surface =>
  drawn(32, 32, (frame) => {
    frame.clear(STONE[2]);
    frame.blit(picture, 16 - scale * x, 16 - scale * y, { scale, sampling: pixelArtSampling });
    frame.rect(0, 0, 32, 32, GOLD[2]);
  });

const HEART = '.rr.rr. rwrrrrR rorrrrR rrrrrRR .rrrRR. ..rRR.. ...R...';

export const drawThings = (): Clips => ({
  slime: clip(140, SQUASH.map(slime)),
  bat: clip(
    110,
    BATS.map((rows, i) => small(typed(rows), 4, 8 + i)),
  ),
  elder: clip(600, [0, 1].map(elder)),
  'elder portrait': clip(100, [portrait(elder(0), 15, 17, 2)]),
  'king portrait': clip(100, [portrait(drawKing().king.frames[0], 32, 33, 1)]),
  hen: clip(
    260,
    [0, 0, 0, 1, 0, 1].map((i) => small(typed(HENS[i]), 5)),
  ),
  bush: clip(100, [
    onShadow(
      inked(
        32,
        32,
        (picture) => {
          for (const [x, y, level] of [
            [12, 25, 2],
            [19, 25, 2],
            [16, 26, 2],
            [20, 21, 3],
            [11, 21, 3],
            [15, 22, 3],
            [15, 18, 4],
          ]) {
            picture.fillCircle(x, y + 1, 3, LEAF[level - 1]);
            picture.fillCircle(x, y, 3, LEAF[level]);
            picture.fillRect(x - 2, y - 2, 3, 1, LEAF[level + 1]);
          }
          for (const [x, y] of [
            [12, 21],
            [18, 19],
            [19, 24],
          ])
            picture.blit(typed('or rR'), x, y);
        },
        LEAF[0],
      ),
      29,
      9,
    ),
  ]),
  block: clip(100, [block()]),
  plate: clip(100, [plate(STONE)]),
  'plate lit': clip(100, [plate(WATER.slice(2))]),
  gate: clip(100, [gate(0)]),
  'gate opens': clip(130, [3, 7, 11, 15, 20].map(gate), true),
  brazier: burning('WWWWWWWWaa aDDDDDDDDA aaaaaaAAAA .aaaAAAAA. ...aAAA... ...WaAA... ..WaaAAA.. .WaaaAAAA.', 5, 6, 7),
  torch: burning('aA td td td td dD', 3, 6, 0),
  sword: clip(100, [
    inked(
      32,
      32,
      (picture) =>
        picture.blit(typed('...l........... ...ywwwwwwwwww. ydDyccWWWWWWWWw ...Yaaaaaaaaaa. ...Z...........'), 9, 14),
      INK,
    ),
  ]),
  slash: clip(100, [slash()]),
  bell: clip(100, [small(BELL, 0)]),
  heart: clip(100, [small(typed(HEART), 0)]),
  'heart lost': clip(100, [small(typed(HEART.replace(/\w/g, 'q')), 0)]),
});

/** The light of a flame, in flickering rings with dithered edges. */
export function drawLight(): Clips {
  const light = (radius: number) =>
    shaded(192, 192, (x, y) => {
      const ring = Math.floor(7 * (1 - hypot(x - 95.5, 1.1 * (y - 95.5)) / radius) + ((x + y) % 2 ? 0.75 : 0.95));
      return ring > 0 ? `#ff9838${['30', '68', 'a8', 'e0'][ring - 1] ?? 'ff'}` : undefined;
    });
  return { flicker: clip(130, [94, 92, 95, 91].map(light)) };
}
