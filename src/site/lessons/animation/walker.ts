import { hypot, type Point, type Surface, wrap } from 'calque';
import { INK } from '../art.ts';
import { AMBER, BLUE, blankSheet, PALE, RED, WIDTH, withOnionSkin } from './sheet.ts';

/** Where one foot is in each pose, from under the hips. While it is on the ground, it goes back 8 pixels a pose. */
const FOOT = [
  [16, 0],
  [8, 0],
  [0, 0],
  [-8, 0],
  [-16, 0],
  [-13, -6],
  [-2, -8],
  [11, -5],
];
/** The body sinks as a foot takes its weight, and rises as the other foot passes. */
const HIPS = [-32, -31, -35, -35];
const THIGH = 18;
const GROUND = 84;

export const POSES = FOOT.length;
export const STRIDE = FOOT[0][0] - FOOT[1][0];
/** The walk lasts five whole cycles. */
export const WALK_POSES = 5 * POSES;

/** The thigh and the shin are as long as each other, so the knee is straight out from halfway down the leg. */
function knee(hip: Point, foot: Point): Point {
  const [dx, dy] = [foot.x - hip.x, foot.y - hip.y];
  const length = hypot(dx, dy);
  const bend = Math.sqrt(Math.max(0, THIGH * THIGH - (length * length) / 4)) / length;
  return { x: hip.x + dx / 2 + dy * bend, y: hip.y + dy / 2 - dx * bend };
}

function drawWalker(sheet: Surface, left: number, ground: number, pose: number): void {
  const hip = { x: 0, y: HIPS[pose % HIPS.length] };
  const leg = (phase: number, trousers: string, shoe: string): void => {
    const [x, y] = FOOT[phase % POSES];
    sheet.polyline([hip, knee(hip, { x, y }), { x, y: y - 1 }], trousers, { width: 5 });
    sheet.fillRect(x - 3, y - 2, 10, 4, shoe, { radius: 1 });
  };
  // An arm swings against the leg on its own side.
  const arm = (phase: number, sleeve: string): void => {
    const swing = -FOOT[phase % POSES][0];
    const hand = { x: 0.7 * swing + 3, y: hip.y - 2 - swing / 6 };
    sheet.polyline([[0, hip.y - 17], [0.4 * swing - 1, hip.y - 9], hand], sleeve, { width: 3 });
    sheet.fillCircle(hand.x, hand.y, 2, '#f0b890');
  };
  sheet.withOrigin(left, ground - 2, () => {
    arm(pose + POSES / 2, '#c98a2c');
    leg(pose + POSES / 2, '#8ea6cf', '#5b6275');
    leg(pose, BLUE, INK);
    sheet.fillRect(-5, hip.y - 20, 11, 22, AMBER, { radius: 3 });
    arm(pose, '#b35c00');
    sheet.fillCircle(1, hip.y - 26, 6, '#f0b890');
    sheet.fillRect(-5, hip.y - 33, 13, 5, RED, { radius: 2 });
    sheet.fillRect(2, hip.y - 30, 9, 2, RED);
    sheet.fillRect(4, hip.y - 26, 1, 2, INK);
  });
}

/** The walker after `turn` changes of pose, `advance` pixels further on at each, over its sprite sheet. */
export function walkFrame(turn: number, advance: number, onionSkin: number): Surface {
  const sheet = blankSheet();
  sheet.fillRect(0, GROUND, WIDTH, 5, '#7abf63');
  for (let x = 0; x < WIDTH; x += STRIDE) sheet.verticalLine(x, GROUND, GROUND + 4, '#5c9c78');
  withOnionSkin(sheet, turn, onionSkin, (cel, at) =>
    drawWalker(cel, wrap(48 + advance * at, WIDTH), GROUND, at % POSES),
  );
  const width = WIDTH / POSES;
  for (const pose of FOOT.keys()) {
    sheet.fillRect(pose * width + 1, 94, width - 2, 66, pose === turn % POSES ? '#ffeed4' : PALE);
    sheet.withTransform({ x: (pose + 0.5) * width, y: 157, scale: 0.85 }, () => drawWalker(sheet, 0, 0, pose));
    if (pose === turn % POSES) sheet.rect(pose * width + 1, 94, width - 2, 66, BLUE);
    sheet.text(pose, pose * width + 4, 97, INK);
  }
  return sheet;
}
