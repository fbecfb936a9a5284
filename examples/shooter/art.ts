// Every ship is drawn here, once, from polygons and circles.
import { cos, Mask, mix, outlined, Surface, sin } from 'calque';
import { CYAN, GOLD, INK, MIST, ORANGE, PINK, SLATE, TURN, VIOLET, WHITE } from './palette.ts';

/** A picture, and the pixels of it that can be hit. */
export interface Look {
  picture: Surface;
  mask: Mask;
}

/** Gives `draw` a canvas whose origin is in the middle, and outlines the result. */
export function look(width: number, height: number, draw: (art: Surface) => void): Look {
  const art = new Surface(width, height);
  art.withOrigin((width - 1) / 2, (height - 1) / 2, () => draw(art));
  const picture = outlined(art, INK);
  return { picture, mask: new Mask(picture) };
}

const shaded = (color: number) => mix(color, 0x241a52, 0.62, 0.38);
const lit = (color: number) => mix(color, 0xfff2dc, 0.55, 0.45);

/** A plate of armour, typed as `x,y x,y…` for the upper side, and its reflection in the shade below. */
function plates(art: Surface, color: number, corners: string, spread = 1): void {
  const points = corners.split(' ').map((corner) => corner.split(',').map(Number));
  for (const side of [1, -1]) {
    const plate = points.map(([x, y]): [number, number] => [x, -side * Math.round(y * spread)]);
    const fill = side > 0 ? color : shaded(color);
    art.fillPolygon(plate, fill);
    art.polygon(plate, shaded(fill));
    art.polyline(plate.slice(0, 3), side > 0 ? lit(color) : color);
  }
}

function eye(art: Surface, x: number, y: number, radius: number, color: number): void {
  art.fillCircle(x, y, radius + 1, INK);
  art.fillCircle(x, y, radius, shaded(color));
  art.fillCircle(x - radius / 5, y - radius / 5, radius * 0.7, color);
  art.fillCircle(x - radius / 3, y - radius / 3, radius / 4, WHITE);
}

/** The player's ship, level and then banking. */
export const SHIP = [1, 0.72].map((spread) =>
  look(33, 25, (art) => {
    plates(art, SLATE, '-13,2 -13,5 -5,5 -5,2');
    plates(art, MIST, '-2,8 3,8 8,8 3,7 -2,7', spread);
    plates(art, 0xdfe8ff, '5,2 -6,10 -14,12 -9,6 -8,2', spread);
    plates(art, 0x2aa7f0, '-2,7 -6,10 -14,12 -11,8', spread);
    plates(art, WHITE, '16,0 7,3 -3,4 -11,2 -11,0');
    art.horizontalLine(-10, 15, 0, 0xdfe8ff);
    art.horizontalLine(-10, -4, 0, 0x2aa7f0);
    art.fillEllipse(5, 0, 4, 1, 0x14508f);
    art.horizontalLine(4, 7, -1, CYAN);
  }),
);

const BEAT = [1, 0.85, 0.7, 0.85];
const RUST = 0xc2455e;
const PLUM = 0x7d4fb5;
const STEEL = 0x6d6798;

export const DART = BEAT.map((spread) =>
  look(21, 19, (art) => {
    plates(art, RUST, '-5,1 2,7 10,9 5,3 5,1', spread);
    plates(art, 0xf0a070, '-10,0 -3,3 4,3 8,0');
    eye(art, -2, 0, 1, GOLD);
  }),
);

export const MOTH = BEAT.map((spread) =>
  look(27, 29, (art) => {
    plates(art, RUST, '1,2 7,10 13,9 11,3', spread);
    plates(art, PLUM, '-5,2 -11,11 -2,14 5,9 3,2', spread);
    plates(art, VIOLET, '-3,6 -6,10 -2,11 1,8', spread);
    plates(art, STEEL, '-10,0 -6,4 4,3 11,0');
    eye(art, -4, 0, 2, PINK);
  }),
);

export const URCHIN = [0, 1, 2, 3].map((frame) =>
  look(31, 31, (art) => {
    for (let spike = 0; spike < 8; spike++) {
      const angle = ((spike + frame / 4) * TURN) / 8;
      const at = (turn: number, radius: number): [number, number] => [
        radius * cos(angle + turn),
        radius * sin(angle + turn),
      ];
      art.fillPolygon([at(-0.4, 8), at(0, 16), at(0.4, 8)], 0xb55a34);
      art.fillPolygon([at(-0.4, 8), at(0, 16), at(0, 8)], GOLD);
    }
    art.fillCircle(0, 0, 9, shaded(STEEL));
    art.fillCircle(-1, -1, 8, STEEL);
    art.arc(0, 0, 9, TURN * 0.45, TURN * 0.8, lit(STEEL));
    eye(art, 0, 0, 4, ORANGE);
  }),
);

export const CRUISER = [PINK, ORANGE].map((lamp) =>
  look(61, 43, (art) => {
    plates(art, STEEL, '8,6 16,19 29,21 24,12 26,4');
    plates(art, RUST, '-28,12 -12,17 14,16 20,10 -10,9');
    plates(art, STEEL, '-22,0 -15,7 18,9 28,4 28,0');
    plates(art, 0xf0a070, '0,0 4,5 19,5 24,0');
    for (const y of [-13, 13]) for (let x = -10; x < 14; x += 6) art.fillRect(x, y, 3, 1, lamp);
    eye(art, -9, 0, 4, lamp);
  }),
);

// The boss is dark, so that its bullets show against it.
const ARMOR = 0x7c2a4e;
const BRASS = 0x9a7f8e;

/** The boss: for each phase, the beats of its wings. It sheds armour as it goes. */
export const WARDEN = [PINK, ORANGE, VIOLET].map((glow, phase) =>
  [1, 0.97, 0.93, 0.9, 0.93, 0.97].map((spread) =>
    look(117, 133, (art) => {
      plates(art, STEEL, '20,4 40,15 58,17 44,8 40,2');
      if (phase < 2) plates(art, PLUM, '8,14 30,44 56,52 42,30 30,10', spread);
      plates(art, 0x2e2a56, '-14,14 -8,44 18,60 26,40 24,10', spread);
      for (const rib of [0, 9, 18]) plates(art, glow, `${rib - 7},18 ${rib - 3},36 ${rib},42 ${rib - 4},18`, spread);
      if (phase < 1) plates(art, ARMOR, '-46,42 -18,60 20,66 42,62 12,52 -14,44', spread);
      plates(art, BRASS, '-34,38 -12,47 14,50 22,44 -6,38', spread);
      plates(art, 0xe9d9c8, '-58,9 -44,22 -22,26 -14,16 -38,16');
      plates(art, ARMOR, '-36,0 -28,16 0,23 26,16 44,0');
      plates(art, STEEL, '-30,0 -22,12 2,16 22,10 34,0');
      for (const x of [8, 16, 24])
        plates(art, BRASS, `${x - 4},0 ${x},${13 - x / 4} ${x + 5},${12 - x / 4} ${x + 3},0`);
      art.circle(-10, 0, 13, GOLD);
      eye(art, -10, 0, 10, glow);
      for (const side of [-1, 1]) eye(art, -8, side * 42 * spread, 3, glow);
    }),
  ),
);
