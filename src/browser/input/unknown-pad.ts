/** An axis that is this far over when first seen may be a trigger or a pedal at rest. */
const AT_AN_END = 0.9;
/** A stick that is let go stays near the middle for this many frames, where a trigger only passes through. */
const [SETTLED_FRAMES, MIDDLE, STEADY] = [12, 0.2, 0.03];
const [CROSS_X, CROSS_Y, USUAL_HAT] = [6, 7, 9];
/** A hat's eight positions go clockwise from the top, as −1 to 1 in sevenths. It rests beyond 1. */
const HAT_X = [0, 1, 1, 1, 0, -1, -1, -1];
const HAT_Y = [-1, -1, 0, 1, 1, 1, 0, -1];

/** From −1 to 1, across then down. */
type Tilt = [x: number, y: number];

/** One axis of a stick. It says nothing until it is known to rest in the middle. */
class StickAxis {
  #isTrusted: boolean;
  #settledAt = 0;
  #frames = 0;

  constructor(first: number) {
    this.#isTrusted = Math.abs(first) < AT_AN_END;
  }

  read(value: number): number {
    const isSettled = Math.abs(value) < MIDDLE && Math.abs(value - this.#settledAt) < STEADY;
    if (isSettled) this.#frames++;
    else [this.#settledAt, this.#frames] = [value, 0];
    this.#isTrusted ||= this.#frames >= SETTLED_FRAMES;
    return this.#isTrusted ? value : 0;
  }
}

/** Finds the stick and the cross of a gamepad that the browser does not know, by watching its axes. */
export class UnknownPad {
  readonly #stick: StickAxis[];
  /** The axes seen at exactly 0, and those seen part of the way over. Those of a cross are among the first only. */
  readonly #centered = new Set<number>();
  readonly #gradual = new Set<number>();
  #hat: number | undefined;

  constructor(axes: readonly number[]) {
    this.#stick = [0, 1].map((index) => new StickAxis(axes[index] ?? 0));
    // A pad shows itself at its first press, which may be one of the cross.
    if (axes.length === CROSS_Y + 1 && axes[CROSS_X] * axes[CROSS_Y] === 0) this.#centered.add(CROSS_X).add(CROSS_Y);
  }

  /** Call it once a frame. */
  read(axes: readonly number[]): { stick: Tilt; cross: Tilt } {
    const [x, y] = this.#stick.map((axis, index) => axis.read(axes[index] ?? 0));
    const hat = this.#hatPosition(axes);
    const cross: Tilt = [this.#crossAxis(axes, CROSS_X) || HAT_X[hat], this.#crossAxis(axes, CROSS_Y) || HAT_Y[hat]];
    return { stick: [x, y], cross: [cross[0] ?? 0, cross[1] ?? 0] };
  }

  #crossAxis(axes: readonly number[], index: number): number {
    const size = Math.abs(axes[index] ?? 0);
    if (size < 0.01) this.#centered.add(index);
    else if (Math.abs(size - 1) > 0.01) this.#gradual.add(index);
    return this.#centered.has(index) && !this.#gradual.has(index) ? Math.round(axes[index] ?? 0) : 0;
  }

  /** From 0 to 7 while the hat is pushed. */
  #hatPosition(axes: readonly number[]): number {
    const positionOf = (index: number): number => {
      const position = (axes[index] + 1) * 3.5;
      return Math.abs(position - Math.round(position)) < 0.01 ? Math.round(position) : -1;
    };
    const resting = axes.findIndex((value) => value > 1.1);
    // At −1 or at 1, it might be a trigger.
    const isUsualPushed = positionOf(USUAL_HAT) > 0 && positionOf(USUAL_HAT) < 7;
    if (resting >= 0) this.#hat = resting;
    else if (isUsualPushed) this.#hat ??= USUAL_HAT;
    return this.#hat === undefined ? -1 : positionOf(this.#hat);
  }
}
