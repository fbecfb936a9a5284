import { atan2, clamp, sin } from 'calque';
import type { Kart } from './kart.ts';
import { bendAt, beside, ROAD, turnBetween } from './track.ts';

/** The drivers, in the order of the rows of karts.png. The player is the first. */
export const DRIVERS = [
  { name: 'Hazel', color: 0xf03848, power: 1 },
  { name: 'Dash', color: 0x3880f0, power: 0.94 },
  { name: 'Lily', color: 0xffc020, power: 0.92 },
  { name: 'Bruno', color: 0x30c070, power: 0.89 },
  { name: 'Pip', color: 0x9858e8, power: 0.86 },
  { name: 'Miso', color: 0xff78c0, power: 0.83 },
];

/** How the computer steers: towards a point down the road, on the inside of the bend, and round whoever is in the way. */
export function autopilot(kart: Kart, karts: Kart[]): number {
  const wander = 24 * sin(kart.mark / 47 + 2.4 * karts.indexOf(kart));
  let side = wander + 16 * bendAt(kart.mark, 24);
  const blocker = karts.find(
    ({ mark, side }) => mark > kart.mark && mark < kart.mark + 7 && Math.abs(side - kart.side) < 22,
  );
  if (blocker) side = blocker.side + (blocker.side > kart.side ? -32 : 32);
  const aim = beside(kart.mark + 14, clamp(side, 16 - ROAD, ROAD - 16));
  return clamp(3 * turnBetween(kart.heading, atan2(aim.y - kart.y, aim.x - kart.x)), -1, 1);
}
