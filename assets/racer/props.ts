import { cos, outlined, Surface, sin } from 'calque';
import { ball, box, cone, INK, type Lump, pair, photograph, tones } from './clay.ts';
import { DRIVERS } from './karts.ts';

const [RED, WHITE, GOLD, BLUE, WOOD, SLATE] = [0xf03848, 0xfff4e0, 0xffc838, 0x3880f0, 0xb07848, 0x505880].map(tones);

const shoot = (lumps: Lump[], width: number, height: number, turn = 0) =>
  photograph(lumps, { width, height, ground: height - 4, scale: 1.5, turn });

export function drawTyres(color: number): Surface {
  const tyres = new Surface(40, 26);
  for (const stack of [0, 1]) {
    for (const level of [0, 1, 2]) {
      const [x, y, rubber] = [20 * stack, 16 - 6 * level, (level + stack) % 2 ? WHITE : tones(color)];
      tyres.fillRect(x, y, 20, 10, rubber[0], { radius: 4 });
      tyres.fillRect(x, y - 1, 20, 10, rubber[1], { radius: 4 });
      tyres.fillRect(x, y - 1, 16, 9, rubber[2], { radius: 4 });
      tyres.fillEllipse(x + 9, y, 8, 2, rubber[3]);
      tyres.fillEllipse(x + 9, y, 5, 1, INK);
    }
  }
  return outlined(tyres, INK);
}

/** A board that points to the right. */
export function drawArrow(): Surface {
  const sign = new Surface(46, 46);
  for (const x of [8, 35]) {
    sign.fillRect(x, 24, 4, 22, WOOD[1]);
    sign.fillRect(x, 28, 2, 18, WOOD[2]);
  }
  sign.fillRect(0, 0, 46, 26, GOLD[1], { radius: 3 });
  sign.fillRect(0, 0, 46, 24, GOLD[2], { radius: 3 });
  sign.horizontalLine(3, 42, 1, GOLD[3]);
  for (const x of [5, 17, 29])
    sign.fillPolygon(
      [
        [x, 4],
        [x + 6, 4],
        [x + 13, 12.5],
        [x + 6, 21],
        [x, 21],
        [x + 7, 12.5],
      ],
      INK,
    );
  return outlined(sign, INK);
}

export function drawGantry(): Surface {
  const gantry = new Surface(264, 132);
  for (const x of [4, 246]) {
    for (let y = 30; y < 116; y += 12)
      gantry.polyline(
        [
          [x + 2, y],
          [x + 11, y + 6],
          [x + 2, y + 12],
        ],
        WHITE[1],
      );
    for (const side of [x, x + 11]) {
      gantry.fillRect(side, 20, 3, 100, RED[1]);
      gantry.fillRect(side, 20, 2, 100, RED[2]);
    }
    gantry.fillRect(x - 4, 118, 22, 14, WHITE[1], { radius: 2 });
    gantry.fillRect(x - 4, 118, 18, 11, WHITE[2], { radius: 2 });
  }
  for (const [i, x] of [10, 50, 90, 166, 206, 246].entries()) {
    gantry.verticalLine(x, 0, 20, WHITE[2]);
    gantry.fillTriangle(x + 1, 0, x + 16, 5, x + 1, 10, [RED, GOLD, BLUE][i % 3][2]);
  }
  gantry.fillRect(0, 18, 264, 30, RED[1], { radius: 3 });
  gantry.fillRect(0, 18, 264, 28, RED[2], { radius: 3 });
  gantry.horizontalLine(3, 260, 19, RED[3]);
  gantry.fillRect(6, 22, 252, 21, (x, y) => ((Math.floor((x + 1) / 7) + Math.floor((y - 1) / 7)) % 2 ? INK : WHITE[2]));
  gantry.fillRect(62, 13, 140, 38, GOLD[1], { radius: 8 });
  gantry.fillRect(62, 13, 140, 36, GOLD[2], { radius: 8 });
  gantry.fillRect(65, 16, 134, 30, 0x2c3c90, { radius: 6 });
  gantry.text('GRAND PRIX', 133, 19, WHITE[2], { align: 'center', scale: 2, outline: INK });
  return outlined(gantry, INK);
}

/** Three of the drivers' cousins behind a board. `beat` says which of them are in the air. */
export function drawFans(first: number, beat: number): Surface {
  const fans = [0, 1, 2].flatMap((place) => {
    const [animal, paint] = DRIVERS[(first + place) % DRIVERS.length];
    const hop = (place + beat) % 2;
    const arms = pair((side) => [ball([5 * side, 11 + 3 * hop, 1], [1.3, 2.6, 1.3], tones(paint))]);
    return [...animal, ...arms, ball([0, 8, -1], [4, 6, 3], tones(paint))].map(
      (lump): Lump => ({ ...lump, at: [lump.at[0] + 13 * (place - 1), lump.at[1] + 2 * hop, lump.at[2]] }),
    );
  });
  const board = box([0, 4, 6], [21, 4.4, 0.8], 0.5, (x) => ((x + 21) % 12 < 6 ? BLUE : WHITE));
  return photograph([...fans, board], { width: 88, height: 66, ground: 63, scale: 2, turn: Math.PI, tilt: 0.05 });
}

export function drawWindmill(turned: number): Surface {
  const wall = (x: number, y: number, z: number) => {
    const isDoor = z < 0 && Math.abs(x) < 4.5 && y < -22;
    const isWindow = z < 0 && Math.abs(x) < 2.5 && Math.abs(y + 4) < 4;
    return isDoor ? WOOD : isWindow ? SLATE : y < -30 ? tones(0xb0a8b0) : WHITE;
  };
  const mill = shoot([cone([0, 38, 0], 38, 23, 14, wall), cone([0, 87, 0], 12, 19, 1, RED)], 150, 196);
  const sails = new Surface(150, 150);
  for (let sail = 0; sail < 4; sail++) {
    const angle = turned + (sail * Math.PI) / 2;
    const at = (out: number, side: number) =>
      [75 + out * cos(angle) - side * sin(angle), 75 + out * sin(angle) + side * cos(angle)] as const;
    sails.fillPolygon([at(16, 0), at(68, 0), at(68, 17), at(16, 13)], 0xf8e4b8);
    for (let out = 24; out < 68; out += 9) sails.line(...at(out, 0), ...at(out, 13), WOOD[2]);
    sails.line(...at(0, 0), ...at(70, 0), WOOD[1], { width: 3 });
  }
  sails.fillCircle(75, 75, 4, GOLD[2]);
  mill.blit(outlined(sails, INK), -1, -1);
  return mill;
}

export function drawBalloon(color: number): Surface {
  const cloth = tones(color);
  const gores = (x: number, _: number, z: number) =>
    Math.floor((3.5 * x) / Math.sqrt(x * x + z * z + 0.01) + 4.5) % 2 ? WHITE : cloth;
  const ropes = pair((side) => [box([3 * side, 9, 0], [0.4, 4, 0.4], 0.3, WOOD)]);
  const basket = box([0, 3, 0], [4, 3, 4], 1, WOOD);
  return shoot([ball([0, 42, 0], [21, 20, 21], gores), cone([0, 21, 0], 8, 5, 16.5, gores), ...ropes, basket], 68, 100);
}

export function drawCup(): Surface {
  const handles = pair((side) =>
    Array.from({ length: 16 }, (_, i) =>
      ball([side * (9 + 4.5 * cos(0.4 * i)), 22 + 4.5 * sin(0.4 * i), 0], 1.1, GOLD),
    ),
  );
  const bowl = [
    cone([0, 24, 0], 5, 8.4, 9.6, GOLD),
    ball([0, 19.5, 0], [8.4, 7, 8.4], GOLD),
    box([0, 29, 0], [10, 1, 3], 1, GOLD),
  ];
  const nut = [ball([0, 32, 0], 5, WOOD), cone([0, 37, 0], 1.5, 2.5, 0, WOOD)];
  return shoot(
    [...handles, ...bowl, ...nut, cone([0, 9, 0], 4, 4.5, 1.2, GOLD), box([0, 2.5, 0], [7, 2.5, 5], 1, SLATE)],
    50,
    66,
  );
}
