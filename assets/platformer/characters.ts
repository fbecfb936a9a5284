import { cos, outlined, Surface, sin, spriteFromText } from 'calque';
import { PALETTE as P } from './palette.ts';

/** Each clip's frames, and how many milliseconds each frame shows. */
export type Clips = Record<string, { frames: Surface[]; duration: number; once?: boolean }>;

export const typed = (rows: string): Surface => spriteFromText(rows.split(' '), P);
export const frames = (count: number, draw: (angle: number, index: number) => Surface): Surface[] =>
  Array.from({ length: count }, (_, index) => draw((2 * Math.PI * index) / count, index));

/** A picture with a line of ink round it, which makes it two pixels wider and higher. */
export function inked(width: number, height: number, draw: (picture: Surface) => void): Surface {
  const picture = new Surface(width, height);
  draw(picture);
  return outlined(picture, P.k);
}

const HEAD = `.b......b... .bo....bo... .opo...opo.. .oppoooopo.. .oooooooooo. Oooooooooooo
Oooookoookoo OOowwkoookwk wOwwwwwwwwww .wwwwwwwww..`.replace('\n', ' ');

interface Pose {
  /** How far the body sinks, the tail rises and the lamp swings, in pixels. */
  bob: number;
  tail: number;
  lamp: number;
  /** The far foot and the near one, from where they stand. */
  feet: [number, number][];
  eyes?: 'shut' | 'wide';
}

function fox({ bob, tail, lamp, feet, eyes }: Pose): Surface {
  return inked(26, 22, (s) => {
    const y = Math.round(bob);
    s.line(10, 17 + y, 6, 16 + y - tail / 2, P.O, { width: 3 });
    s.fillEllipse(5, 15 + y - tail, 3, 2, P.o);
    s.fillEllipse(2, 14 + y - tail * 1.4, 2, 1, P.w);
    for (const [i, [dx, dy]] of feet.entries()) {
      s.line(14 - 3 * i, 17 + y, 14 - 3 * i + dx, 20 + dy, i ? P.o : P.O, { width: 2 });
      s.fillRect(14 - 3 * i + dx, 21 + dy, 3, 1, i ? P.B : P.b);
    }
    s.blit(typed('.cccccc. CCccccC. CCCCCCC. CCCCCyC. CCCCCCCC .CCCCCC.'), 9, 12 + y);
    s.line(9, 13 + y, 6, 12 + y - tail / 2, P.c);
    s.blit(typed(HEAD), 8, 2 + y);
    for (const x of [13, 17]) {
      if (eyes === 'shut') s.setPixel(x, 8 + y, P.o);
      if (eyes === 'wide') s.fillRect(x - 1, 7 + y, 2, 3, P.k);
    }
    s.line(15, 14 + y, 20, 13 + y, P.o);
    s.blit(typed('.b. bbb ywy yyy bbb'), 20 + lamp, 13 + y);
  });
}

function pose(bob: number, tail: number, lamp: number, [a, b, c, d]: number[], eyes?: Pose['eyes']): Surface {
  return fox({
    bob,
    tail,
    lamp,
    eyes,
    feet: [
      [a, b],
      [c, d],
    ],
  });
}

export function drawHero(): Clips {
  const stride = (angle: number) => [3.4 * cos(angle), Math.min(0, 3 * sin(angle))];
  const still = [0, 0, 0, 0];
  return {
    idle: {
      duration: 160,
      frames: frames(8, (a, i) => pose(i % 4 > 1 ? 1 : 0, sin(a) * 1.5, 0, still, i === 7 ? 'shut' : undefined)),
    },
    run: {
      duration: 55,
      frames: frames(8, (a) =>
        pose(-Math.abs(sin(a)), 1 + sin(2 * a), -0.5 + cos(a), [...stride(a), ...stride(a + Math.PI)]),
      ),
    },
    jump: { duration: 90, once: true, frames: [pose(-2, -2, -1, [1, -1, -2, 0]), pose(-1, -1, -1, [3, -3, -3, -1])] },
    fall: { duration: 90, frames: [pose(-1, 4, 1, [3, -1, -1, -2]), pose(-1, 5, 1, [2, -2, -2, -1])] },
    hurt: { duration: 70, frames: [pose(0, 5, 2, [4, -3, 2, -2], 'wide'), pose(1, 3, 1, [3, -2, 3, -3], 'shut')] },
  };
}

function beetle(angle: number): Surface {
  return inked(18, 12, (s) => {
    for (const leg of [0, 1, 2]) s.line(3 + 4 * leg, 8, 3 + 4 * leg + 1.5 * sin(angle + leg * Math.PI), 11, P.S);
    s.blit(
      typed(
        '....rrrrr......... ..rrppprrrr......w .rrpprrrkrrr....w. .rprrrrrkrrRSS.ww. rrrkkrrrrrrRSsss.. rrrkkrrrrRRRSwks.. RrrrrrRkkRRRSwks.. RRRRRRRRRRRSSSSS.. .SSSSSSSSSS..SS...',
      ),
      0,
      sin(angle) > 0.5 ? 0 : 1,
    );
  });
}

function bat(angle: number): Surface {
  return inked(23, 16, (s) => {
    const flap = 5 * cos(angle);
    for (const side of [-1, 1]) {
      const at = (x: number, y: number): [number, number] => [11 + side * x, y];
      s.fillPolygon([at(2, 7), at(6, 5 - flap * 0.7), at(11, 8 - flap), at(7, 10 - flap / 2), at(2, 12)], P.r);
      s.polyline([at(2, 7), at(6, 5 - flap * 0.7), at(11, 8 - flap)], P.p);
    }
    s.blit(typed('p.....p pr...rp RrrrrrR RwwRwwR RwkRwkR RRRRRRR .RwRwR. ..RRR..'), 8, 4);
  });
}

const lantern = (glass: string) =>
  inked(15, 30, (s) => {
    s.blit(typed('.tBBBBBBBBBB.. .Bbbbbbbbbbb.. .Bb.B.....s... .BbB......s...'), 0, 0);
    s.fillRect(1, 2, 1, 26, P.B);
    s.fillRect(2, 2, 1, 26, P.b);
    s.blit(typed('ssss. sSSSS SSSSS'), 0, 27);
    s.blit(typed(`..sss.. .sSSSS. sSSSSSS ${glass} .SSSSS. ...S...`), 7, 4);
  });

const beacon = (flame?: number) =>
  inked(28, 56, (s) => {
    for (let y = 24; y < 56; y++) {
      const half = y > 51 ? 12 : 7 + Math.floor((y - 24) / 10);
      const isMortar = (x: number) => y % 4 === 3 || (x + (y >> 2) * 3) % 7 === 0;
      s.horizontalLine(14 - half, 13 + half, y, (x) => (isMortar(x) ? P.e : x > 16 ? P.S : P.s));
    }
    s.fillRect(10, 42, 8, 14, P.k, { radius: 3 });
    s.fillRect(11, 43, 6, 13, flame === undefined ? P.b : P.y, { radius: 2 });
    s.blit(typed('.h.. hih. .hi. .hh. hih. .hhi ih.. hhh.'), 4, 44);
    if (flame === undefined) s.blit(typed('..b....B.... .bBb.BBb.bB. bBbbBbbbBbbb'), 8, 16);
    else
      for (const [i, color] of [P.r, P.o, P.y, P.w].entries()) {
        for (let x = -8 + 2 * i; x < 8 - 2 * i; x++) {
          const height = 16 - 3 * i - 1.4 * Math.abs(x) + 2.5 * sin(flame + x * 1.1);
          s.verticalLine(14 + x, 19, 19 - Math.max(0, height), color);
        }
      }
    s.blit(
      typed(
        't....................t tttttttttttttttttttttt .BBBBBBBBBBBBBBBBBbbb. ..BBBBBBBBBBBBBBBbbb.. ....bbbbbbbbbbbbbb....',
      ),
      3,
      19,
    );
  });

const mushroom = (height: number) =>
  inked(20, 16, (s) => {
    s.fillRect(7, 16 - height, 6, height, P.w);
    s.fillRect(11, 16 - height, 2, height, P.t);
    s.blit(
      typed(
        '......cccccccc...... ...cccwwccccccccc... .ccccwwwccccwwccccc. cwwccccccccwwwcccwcC CccccccwwccccccccCCC .CCCCCCCCCCCCCCCCCC.',
      ),
      0,
      11 - height,
    );
  });

const raft = (angle: number) =>
  inked(46, 12, (s) => {
    for (const x of [9, 36]) {
      s.blit(typed('sssSS .sSS. ..S.. ..S..'), x - 2, 6);
      s.horizontalLine(x - 7 * cos(angle / 2), x + 7 * cos(angle / 2), 10, P.w);
      s.fillRect(x, 10, 1, 2, P.y);
    }
    for (const [y, color] of [P.t, P.t, P.B, P.B, P.B, P.b].entries()) s.horizontalLine(0, 45, y, color);
    for (const x of [7, 15, 23, 31, 39]) s.verticalLine(x, 1, 5, P.b);
    for (const x of [2, 42]) s.fillRect(x, 0, 2, 6, P.c);
  });

export function drawThings(): Clips {
  const one = (rows: string) => ({ duration: 100, frames: [outlined(typed(rows), P.k)] });
  const heart = '.rr.rr. rprrrrr rrrrrrR .rrrrR. ..rrR.. ...R...';
  const flames = ['.SoyoS. .SywyS. .SywyS. .SyyyS.', '.SyooS. .SwyyS. .SywyS. .SoyoS.'];
  const wings = [
    'ww...ww .ww.ww. ...b... ..yyy.. .ywwyy. .ywyyo. ..yyo..',
    '....... ....... wwwbwww ..yyy.. .ywwyy. .ywyyo. ..yyo..',
  ];
  return {
    beetle: { duration: 110, frames: frames(4, beetle) },
    bat: { duration: 70, frames: frames(6, bat) },
    firefly: { duration: 90, frames: wings.map((rows) => outlined(typed(rows), P.b)) },
    lantern: { duration: 100, frames: [lantern('.SdddS. .SdedS. .SdddS. .SdwdS.')] },
    'lantern-lit': { duration: 140, frames: flames.map(lantern) },
    beacon: { duration: 100, frames: [beacon()] },
    'beacon-lit': { duration: 80, frames: frames(6, beacon) },
    mushroom: { duration: 60, once: true, frames: [3, 11, 9, 5, 7].map(mushroom) },
    raft: { duration: 40, frames: frames(4, raft) },
    sign: one(
      'tttttttttttt tBBBBBBBBBBb tBwwwBwwwwBb tBBBBBBBBBBb tBwwwwwBwBBb tBBBBBBBBBBb bbbbbbbbbbbb .....Bb..... .....Bb..... .....Bb..... .....Bb.....',
    ),
    heart: one(heart),
    'heart-lost': one(heart.replace(/[rRp]/g, 'e')),
  };
}
