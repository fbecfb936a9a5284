// How a kart moves. The player, the rivals and the ghost all go through `drive`, which uses nothing but its arguments.
import { clamp, cos, hypot, lerp, sin, wrap } from 'calque';
import { beside, HEDGE, KERB, LAP, locate, markAt, PAD, PADS, turnBetween } from './track.ts';

export const STEP = 1 / 60;
export const TOP_SPEED = 275;
/** The steps of drifting that earn a small boost, and a large one. */
export const CHARGES = [30, 70];

/** All that acts on a kart in one step. `pushX` and `pushY` come from the karts that bump it. */
export type Move = [steer: number, brake: number, drift: number, pushX: number, pushY: number];
export type Kart = ReturnType<typeof kartAt>;

export function kartAt(mark: number, side: number, power = 1) {
  // `mark` goes on growing from lap to lap. `drift` is -1 to the left, 1 to the right, or 0. `boost` counts steps.
  return { ...beside(mark, side), mark, side, power, vx: 0, vy: 0, wheel: 0, drift: 0, charge: 0, boost: 0 };
}

export const speedOf = (kart: Kart) => hypot(kart.vx, kart.vy);
export const isOnGrass = (kart: Kart) => Math.abs(kart.side) > KERB;
export const sparksOf = (kart: Kart) => CHARGES.filter((steps) => kart.charge >= steps).length;

const isOnPad = ({ mark, side }: Kart) =>
  PADS.some((pad) => wrap(mark - pad.mark, LAP) < PAD.marks && Math.abs(side - pad.side) < PAD.halfWidth + 6);

function slide(kart: Kart, steer: number, isHeld: boolean): void {
  const canDrift = speedOf(kart) > 140 && !isOnGrass(kart);
  if (isHeld && canDrift) {
    if (kart.drift === 0 && Math.abs(steer) > 0.3) kart.drift = Math.sign(steer);
    if (kart.drift !== 0) kart.charge++;
    return;
  }
  if (canDrift) kart.boost = Math.max(kart.boost, 22 * sparksOf(kart));
  kart.drift = kart.charge = 0;
}

/** The hedge turns a kart along itself, so that nobody stays stuck. */
function keepInside(kart: Kart): void {
  const excess = Math.abs(kart.side) - (HEDGE - 14);
  if (excess <= 0) return;
  const { dx, dy, heading } = markAt(kart.mark);
  const [outX, outY] = [-dy * Math.sign(kart.side), dx * Math.sign(kart.side)];
  const impact = Math.max(0, kart.vx * outX + kart.vy * outY);
  kart.x -= excess * outX;
  kart.y -= excess * outY;
  kart.vx -= 1.5 * impact * outX;
  kart.vy -= 1.5 * impact * outY;
  const turn = turnBetween(kart.heading, heading);
  if (Math.abs(turn) < 2) kart.heading += 0.1 * turn;
}

export function drive(kart: Kart, [steer, brake, drift, pushX, pushY]: Move): void {
  slide(kart, steer, drift > 0);
  kart.boost = isOnPad(kart) ? Math.max(kart.boost, 36) : Math.max(kart.boost - 1, 0);
  kart.wheel = lerp(kart.wheel, steer, 0.2);
  const turning = kart.drift === 0 ? 1.65 * kart.wheel : 1.3 * kart.drift + 1.05 * kart.wheel;
  kart.heading += turning * clamp(speedOf(kart) / 90, 0.5, 1) * STEP;

  const [aheadX, aheadY] = [cos(kart.heading), sin(kart.heading)];
  let forward = (kart.vx + pushX) * aheadX + (kart.vy + pushY) * aheadY;
  let sideways = (kart.vy + pushY) * aheadX - (kart.vx + pushX) * aheadY;
  const wanted = TOP_SPEED * kart.power * (kart.boost > 0 ? 1.38 : 1) * (isOnGrass(kart) ? 0.45 : 1);
  if (brake) forward = Math.max(forward - 7, -60);
  else forward = lerp(forward, wanted, kart.boost > 0 ? 0.12 : isOnGrass(kart) ? 0.05 : 0.024);
  // The tyres turn a slide into speed along the kart. A drift slides more, and wastes less.
  const gripped = sideways * (kart.drift === 0 ? 0.16 : 0.075);
  sideways -= gripped;
  if (kart.drift !== 0) forward += 0.22 * Math.abs(gripped);

  kart.vx = forward * aheadX - sideways * aheadY;
  kart.vy = forward * aheadY + sideways * aheadX;
  kart.x += kart.vx * STEP;
  kart.y += kart.vy * STEP;
  Object.assign(kart, locate(kart, kart.mark));
  keepInside(kart);
}

/** The push that a kart gets from those that touch it, in whole numbers, which are short to store. */
export function pushOn(kart: Kart, karts: Kart[]): [number, number] {
  let [x, y] = [0, 0];
  for (const other of karts) {
    const gap = hypot(kart.x - other.x, kart.y - other.y);
    if (gap === 0 || gap > 21) continue;
    const [awayX, awayY] = [(kart.x - other.x) / gap, (kart.y - other.y) / gap];
    const closing = Math.max(0, (other.vx - kart.vx) * awayX + (other.vy - kart.vy) * awayY);
    const force = 0.6 * closing + 2 * (21 - gap) + 8;
    x += force * awayX;
    y += force * awayY;
  }
  return [Math.round(x), Math.round(y)];
}
