import { finite, inRange, oneOf, refuse } from '../../checks/values.ts';
import { pow } from '../../math/exponential.ts';
import { cos } from '../../math/trigonometry.ts';

/**
 * The name of a way to speed up and slow down. A name with `In` starts gently, one with `Out` ends gently, and one with
 * `InOut` does both. `back` and `elastic` go past the end of the motion, then return.
 */
export type Easing =
  | 'linear'
  | `${'sine' | 'quad' | 'cubic' | 'quart' | 'expo' | 'circle' | 'back' | 'elastic' | 'bounce'}${'In' | 'Out' | 'InOut'}`;

/**
 * Any way to speed up and slow down: the name of an easing, the four numbers of a cubic Bézier curve as in CSS, or a
 * function that takes the time (0 to 1) and returns the fraction of the distance covered.
 */
export type Ease = Easing | readonly [x1: number, y1: number, x2: number, y2: number] | ((t: number) => number);

export type Curve = (t: number) => number;

/** This much pull makes `back` overshoot by a tenth. */
const PULL = 1.70158;

/** A ball dropped from 1 that keeps half its speed: a fall of one unit of time, then hops of 1, 1/2 and 1/4. */
function ballHeight(t: number): number {
  let time = t * 2.75;
  let halfHop = 1;
  while (time > halfHop && halfHop > 0.125) {
    time -= halfHop * 1.5;
    halfHop /= 2;
  }
  return halfHop * halfHop - time * time;
}

/** The `In` form of each family. The other two are made of it. */
const FAMILIES: Record<string, Curve> = {
  sine: (t) => 1 - cos((t * Math.PI) / 2),
  quad: (t) => t * t,
  cubic: (t) => t * t * t,
  quart: (t) => t * t * t * t,
  expo: (t) => (pow(2, 10 * t) - 1) / 1023,
  circle: (t) => 1 - Math.sqrt(1 - t * t),
  back: (t) => t * t * (t + PULL * (t - 1)),
  elastic: (t) => pow(2, 10 * (t - 1)) * cos(((1 - t) * 2 * Math.PI) / 0.3),
  bounce: (t) => ballHeight(1 - t),
};

let curves: Map<string, Curve> | undefined;

function allCurves(): Map<string, Curve> {
  const all = new Map<string, Curve>([['linear', (t) => t]]);
  for (const [name, curve] of Object.entries(FAMILIES)) {
    all.set(`${name}In`, curve);
    all.set(`${name}Out`, (t) => 1 - curve(1 - t));
    all.set(`${name}InOut`, (t) => (t < 0.5 ? curve(2 * t) / 2 : 1 - curve(2 - 2 * t) / 2));
  }
  return all;
}

/** The curve from (0, 0) to (1, 1) that two points pull. Its x is the time, and its y is the distance. */
function bezier(call: string, name: string, numbers: readonly number[]): Curve {
  if (numbers.length !== 4) refuse(call, name, 'the four numbers of a Bézier curve, [x1, y1, x2, y2]', numbers);
  const [x1, x2] = [0, 2].map((at) => inRange(call, `${name}[${at}]`, numbers[at], 0, 1));
  const [y1, y2] = [1, 3].map((at) => finite(call, `${name}[${at}]`, numbers[at]));
  const cubic = (first: number, second: number, u: number): number =>
    3 * u * (1 - u) * ((1 - u) * first + u * second) + u * u * u;
  return (t) => {
    // x only ever grows, so each try halves the stretch of the curve where it can equal t.
    let u = 0.5;
    for (let jump = 0.25; jump > 1e-12; jump /= 2) u += Math.sign(t - cubic(x1, x2, u)) * jump;
    return cubic(y1, y2, u);
  };
}

export function curveOf(call: string, name: string, ease: Ease): Curve {
  if (typeof ease === 'function') return ease;
  if (Array.isArray(ease)) return bezier(call, name, ease);
  const easing = ease as Easing;
  curves ??= allCurves();
  if (!curves.has(easing)) oneOf(call, name, easing, [...curves.keys()]);
  return curves.get(easing) as Curve;
}

/**
 * Returns how far a motion has gone when a fraction `t` of its time has passed. The result is exactly 0 when t ≤ 0, and
 * exactly 1 when t ≥ 1.
 */
export function ease(easing: Ease, t: number): number {
  const curve = curveOf('ease', 'easing', easing);
  return finite('ease', 't', t) <= 0 ? 0 : t >= 1 ? 1 : curve(t);
}
