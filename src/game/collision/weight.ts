// A game may leave `gravity` at 0 and pull its bodies down itself, either all the time or only while they are in the
// air. Only their moves tell such a body from one that walks south in a game seen from above.

/** What weight depends on, in a `Body`. */
interface Falling {
  readonly gravity: number;
  readonly vy: number;
  readonly onGround: boolean;
}

type Axis = 'x' | 'y';

/** What the moves of a body with no gravity have shown. */
interface Pull {
  /** How far down its last move went, if nothing stopped it. */
  readonly dy: number;
  /** Whether it has gathered speed on its way down, and lost none. */
  readonly isFalling: boolean;
  /** Whether it fell onto a floor, and has been left to rest there since. */
  readonly hasLanded: boolean;
  /** If its last move pressed it on a floor, the axes along which it has yet to be carried. */
  readonly pressed: Set<Axis> | undefined;
}

const pulls = /* @__PURE__ */ new WeakMap<Falling, Pull>();
const NO_PULL: Pull = { dy: 0, isFalling: false, hasLanded: false, pressed: undefined };

/** Notes a move that was meant to take a body `dy` pixels down. */
export function noteMove(body: Falling, dy: number, wasOnGround: boolean, hitFloor: boolean): void {
  if (body.gravity !== 0) {
    pulls.delete(body);
    return;
  }
  const last = pulls.get(body) ?? NO_PULL;
  const isFalling = last.dy > 0 && (dy > last.dy || (dy === last.dy && last.isFalling));
  pulls.set(body, {
    dy: hitFloor ? 0 : dy,
    isFalling,
    hasLanded: body.onGround && (dy > 0 ? isFalling : last.hasLanded),
    pressed: hitFloor && wasOnGround ? new Set(['x', 'y']) : undefined,
  });
}

/** Whether a body has the weight to be carried along an axis. One press counts once, so a body left alone stays put. */
export function takeWeight(body: Falling, axis: Axis): boolean {
  if (body.gravity !== 0) return body.gravity > 0;
  const { pressed, hasLanded } = pulls.get(body) ?? NO_PULL;
  return pressed?.delete(axis) || hasLanded || body.vy > 0;
}
