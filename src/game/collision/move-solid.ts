import * as hidden from '../../basics/hidden.ts';
import type { Body } from './body.ts';
import { gapTo, isAcross, isInside, type Side, sharedHeight, sharedWidth, touching } from './contact.ts';
import { type Barrier, barrierOf, HAIR, type Solid } from './obstacles.ts';
import { takeWeight } from './weight.ts';

/** Moves a solid up or down and then across, with its riders and whatever is in its way. Returns the bodies crushed. */
export function moveSolid(solid: Solid, x: number, y: number, bodies: ReadonlySet<Body> | readonly Body[]): Body[] {
  const start = barrierOf(solid);
  // A rider that has just grown into it must stand on it again first.
  for (const body of bodies) if (body.ground?.solid === solid && isInside(body, start)) body[hidden.feel]();
  // A field that stays as it is may be read-only.
  if (y !== solid.y) solid.y = y;
  const turn = barrierOf(solid);
  if (x !== solid.x) solid.x = x;
  const [dx, dy] = [barrierOf(solid).left - start.left, turn.top - start.top];
  const crushed: Body[] = [];
  if (dx === 0 && dy === 0) return crushed;
  // Where bodies meet, the one in front goes first, or it would be both pushed and carried.
  const inTurn = [...bodies];
  if (inTurn.some((body) => body.blocks)) inTurn.sort((a, b) => (b.x - a.x) * dx);
  for (const body of inTurn) {
    if (body[hidden.dropping].includes(solid)) continue;
    const before = { x: body.x, y: body.y };
    // With a foot on each of two platforms, only one may carry it.
    const stands = body.vy >= 0 && (!body.ground || body.ground.solid === solid) && standsOn(body, start);
    if (stands && dy > 0 && takeWeight(body, 'y')) body[hidden.shove](solid, 0, dy);
    // A fast drop takes a rider below where the solid was, and it must not be taken for a body in the way.
    const clearDown = (stands && dy > 0) || push(body, solid, start, dy > 0 ? 'top' : 'bottom', dy);
    if (stands && dx !== 0 && standsOn(body, turn) && takeWeight(body, 'x')) body[hidden.shove](solid, dx, 0);
    const clearAcross = push(body, solid, turn, dx > 0 ? 'left' : 'right', dx);
    if (!solid.oneWay && !(clearDown && clearAcross)) {
      body[hidden.crusher] = solid;
      crushed.push(body);
    }
    if (body.x !== before.x || body.y !== before.y) body[hidden.feel]();
  }
  for (const body of inTurn) body[hidden.report]();
  return crushed;
}

const standsOn = (body: Body, barrier: Barrier): boolean => touching(body, 'bottom', [barrier]).length > 0;

/** Pushes a body on one of its sides, if the barrier's move reaches it. Returns false if it had nowhere to go. */
function push(body: Body, solid: Solid, barrier: Barrier, side: Side, move: number): boolean {
  if (move === 0 || (solid.oneWay && side !== 'bottom') || isInside(body, barrier)) return true;
  const gap = gapTo(body, side, barrier);
  const shared = isAcross(side) ? sharedHeight(body, barrier) : sharedWidth(body, barrier);
  if (shared <= HAIR || gap < -HAIR || gap >= Math.abs(move)) return true;
  const distance = move - Math.sign(move) * gap;
  return isAcross(side) ? body[hidden.shove](solid, distance, 0) : body[hidden.shove](solid, 0, distance);
}
