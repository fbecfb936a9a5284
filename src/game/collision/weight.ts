/** What weight depends on, in a `Body`. */
interface Falling {
  readonly gravity: number;
  readonly vy: number;
}

type Axis = 'x' | 'y';

/**
 * A game may leave `gravity` at 0 and pull its bodies down itself. For each body that it has just pulled onto a floor,
 * this holds the axes along which the body has yet to be carried.
 */
const pressing = /* @__PURE__ */ new WeakMap<Falling, Set<Axis>>();

/** Notes whether a body's last move pressed it down on a floor. */
export function notePressing(body: Falling, isPressing: boolean): void {
  if (body.gravity === 0 && isPressing) pressing.set(body, new Set(['x', 'y']));
  else pressing.delete(body);
}

/** Whether a body has the weight to be carried along an axis. One press counts once, so a body left alone stays put. */
export function takeWeight(body: Falling, axis: Axis): boolean {
  if (body.gravity !== 0) return body.gravity > 0;
  return pressing.get(body)?.delete(axis) || body.vy > 0;
}
