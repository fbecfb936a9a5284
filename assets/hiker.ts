// The hiker's frames. A small skeleton is posed for each moment of the stride, then dressed.
import { type Color, cos, hypot, type Surface, sin } from 'calque';
import { type Pen, type Point, sketch } from './sketch.ts';

/** The ground covered by one cycle of two steps, in units. Choosing frames by distance keeps the feet from sliding. */
export const STRIDE = 58;
/** Where the lantern hangs, in units from the ground between the feet, facing right. */
export const LANTERN: Point = [-20, -35];

const FRAME_COUNT = 24;
const TURN = 2 * Math.PI;
const LEG_BONE = 15.1;
const COAT = '#e8502f';
const COAT_SHADE = '#b13428';
const SKIN = '#f6c69c';
const LEATHER = '#5a3524';

export interface HikerFrames {
  walking: Surface[];
  standing: Surface[];
}

/** Draws every frame, facing right, at `scale` pixels a unit. The hiker is about 84 units tall. */
export function drawHiker(scale: number): HikerFrames {
  const cycle = (pace: number): Surface[] =>
    Array.from({ length: FRAME_COUNT }, (_, frame) =>
      sketch(72, 90, scale, (pen) => drawPose(pen, frame / FRAME_COUNT, pace)),
    );
  return { walking: cycle(1), standing: cycle(0) };
}

/** `phase` goes from 0 to 1 through the cycle. `pace` is 1 when walking and 0 when standing. */
function drawPose(pen: Pen, phase: number, pace: number): void {
  // The body is lowest when the legs are apart. At rest it only breathes.
  const bob = pace ? 1.3 * cos(2 * TURN * phase) : 0.45 * sin(TURN * phase) - 1.3;
  const hip: Point = [0, -32.5 + bob];
  const neck: Point = [1 + 2 * pace, -59 + bob];
  const swing = pace * cos(TURN * phase);

  drawStaffArm(pen, neck, swing);
  drawLeg(pen, hip, pace ? footAt((phase + 0.5) % 1) : [-4, 0, 0], '#222c47');
  drawLeg(pen, hip, pace ? footAt(phase) : [3, 0, 0], '#34456b');
  // The pack follows the body a moment late, which gives it weight.
  drawPack(pen, pace ? 1.5 * cos(2 * TURN * phase - 1) : bob, pace * sin(2 * TURN * phase));
  drawCoat(pen, hip, neck);
  drawHead(pen, neck, phase);
  const elbow: Point = [neck[0] - 2 - 5 * swing, neck[1] + 14];
  const hand: Point = [elbow[0] + 4 - 5 * swing, elbow[1] + 9 + swing];
  pen.stroke([[neck[0] - 1.5, neck[1] + 5], elbow, hand], 7.4, 5.6, COAT_SHADE);
  pen.stroke([[neck[0] - 1, neck[1] + 4.5], [elbow[0] + 0.5, elbow[1]], hand], 6, 4.4, '#f4693c');
  pen.dot([hand[0] + 0.8 - swing, hand[1] + 2], 2.4, SKIN);
}

type Foot = [x: number, lift: number, tilt: number];

/** For half of the cycle the foot is planted and the ground carries it back; then it swings forward through the air. */
function footAt(phase: number): Foot {
  const reach = STRIDE / 4;
  const tilt = -0.45 * cos(TURN * phase) * Math.abs(cos(TURN * phase));
  if (phase < 0.5) return [reach - STRIDE * phase, Math.max(0, tilt) * 6, tilt];
  const air = -sin(TURN * phase);
  return [reach * cos(TURN * phase), 4.5 * air + Math.max(0, tilt) * 6, tilt + 0.4 * air];
}

function drawLeg(pen: Pen, hip: Point, [x, lift, tilt]: Foot, color: Color): void {
  const ankle: Point = [x, -4 - lift];
  // Two bones of equal length: the knee is beside the middle of the line from hip to ankle.
  const [dx, dy] = [ankle[0] - hip[0], ankle[1] - hip[1]];
  const span = hypot(dx, dy);
  const bend = Math.sqrt(Math.max(0, LEG_BONE * LEG_BONE - (span * span) / 4)) / span;
  pen.stroke([hip, [hip[0] + dx / 2 + dy * bend, hip[1] + dy / 2 - dx * bend], ankle], 8.5, 4.6, color);
  pen.dot([x, ankle[1] - 1.5], 2.7, '#efe3c8');
  pen.stroke(
    [
      [x, ankle[1] + 1.2],
      [x + 5 * cos(tilt), ankle[1] + 1.8 + 5 * sin(tilt)],
    ],
    5.8,
    4.2,
    LEATHER,
  );
}

function drawStaffArm(pen: Pen, [x, y]: Point, swing: number): void {
  const hand: Point = [x + 14 + 3 * swing, y + 15 - swing];
  const lean = 7 * swing;
  pen.stroke(
    [
      [hand[0] - lean * 0.35, hand[1] - 14],
      [hand[0] + lean, -1.5],
    ],
    2.2,
    1.5,
    '#7b5334',
  );
  pen.stroke(
    [
      [x, y + 5],
      [x + 5 + 2 * swing, y + 14],
      [hand[0] - 2, hand[1]],
    ],
    6,
    4.6,
    COAT_SHADE,
  );
  pen.dot(hand, 2.4, SKIN);
}

function drawPack(pen: Pen, bob: number, sway: number): void {
  const [x, y] = [LANTERN[0] - sway, LANTERN[1] + bob];
  pen.stroke(
    [
      [-17, -47 + bob],
      [x, y - 3],
    ],
    0.8,
    0.8,
    LEATHER,
  );
  pen.stroke(
    [
      [x, y - 2],
      [x, y + 2],
    ],
    5,
    5,
    LEATHER,
  );
  pen.stroke(
    [
      [x, y - 0.6],
      [x, y + 1],
    ],
    3.6,
    3.6,
    '#ffe9a3',
  );
  pen.stroke(
    [
      [-9.5, -54 + bob],
      [-10.5, -42 + bob],
    ],
    15,
    15.5,
    '#c98a2b',
  );
  pen.stroke(
    [
      [-8.5, -54 + bob],
      [-9, -44 + bob],
    ],
    12,
    12,
    '#eab040',
  );
  pen.stroke(
    [
      [-16, -51 + bob],
      [-5, -50 + bob],
    ],
    1.4,
    1.4,
    LEATHER,
  );
  pen.dot([-10, -64 + bob], 5.4, '#2c7f86');
  pen.dot([-10, -64 + bob], 3.2, '#8fd0c8');
  pen.dot([-10, -64 + bob], 1.5, '#2c7f86');
}

function drawCoat(pen: Pen, hip: Point, [x, y]: Point): void {
  pen.stroke(
    [
      [x - 0.5, y + 6],
      [hip[0] + 0.5, hip[1] - 5],
    ],
    13,
    14,
    COAT,
  );
  pen.shape(
    [
      [-6.6, hip[1] - 6],
      [7.6, hip[1] - 6],
      [8, hip[1] + 2.5],
      [-7.6, hip[1] + 2.5],
    ],
    COAT,
  );
  pen.stroke(
    [
      [-7, hip[1] + 2],
      [7.4, hip[1] + 2],
    ],
    1.6,
    1.6,
    COAT_SHADE,
  );
}

function drawHead(pen: Pen, [x, y]: Point, phase: number): void {
  const at = (dx: number, dy: number): Point => [x + dx, y + dy];
  pen.dot(at(-0.6, -8), 7.4, LEATHER);
  pen.dot(at(2.2, -7.4), 6.4, SKIN);
  pen.dot(at(8.4, -6.8), 1.4, SKIN);
  pen.dot(at(4, -5), 1.6, '#f09a80');
  pen.dot(at(5.6, -8.4), 0.9, '#2b1d1a');
  pen.stroke([at(5.4, -4.2), at(6.4, -3.7), at(7.2, -3.9)], 0.5, 0.5, '#a4503c');
  pen.stroke([at(-4, -0.6), at(5, 0)], 4.2, 4, '#fff3d9');
  const flutter = sin(2 * TURN * phase);
  pen.stroke([at(-3, -16), at(-6.5, -20 + 0.4 * flutter), at(-10, -22 + flutter)], 2.6, 0.8, COAT);
  pen.shape([at(-6, -12), at(-4.6, -19), at(0.5, -20), at(5, -19.6), at(7, -13)], '#d9b36c');
  pen.stroke([at(-5, -13.8), at(6, -14.8)], 2, 2, LEATHER);
  pen.stroke([at(-10, -11), at(1, -12.4), at(12, -13.4)], 2.2, 1.8, '#ecca86');
}
