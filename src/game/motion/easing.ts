import { finite, oneOf } from '../../checks/values.ts';
import { pow } from '../../math/exponential.ts';
import { cos } from '../../math/trigonometry.ts';

/**
 * The name of a way to speed up and slow down. A name with `In` starts gently, one with `Out` ends gently, and one with
 * `InOut` does both. `back` and `elastic` go past the end of the motion, then return.
 */
export type Easing =
  | 'linear'
  | `${'sine' | 'quad' | 'cubic' | 'quart' | 'expo' | 'circle' | 'back' | 'elastic' | 'bounce'}${'In' | 'Out' | 'InOut'}`;

type Curve = (t: number) => number;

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

export function curveOf(call: string, name: string, easing: Easing): Curve {
  curves ??= allCurves();
  if (!curves.has(easing)) oneOf(call, name, easing, [...curves.keys()]);
  return curves.get(easing) as Curve;
}

/**
 * Returns how far a motion has gone when a fraction `t` of its time has passed. The result is exactly 0 when t ≤ 0, and
 * exactly 1 when t ≥ 1.
 */
export function ease(easing: Easing, t: number): number {
  const curve = curveOf('ease', 'easing', easing);
  return finite('ease', 't', t) <= 0 ? 0 : t >= 1 ? 1 : curve(t);
}
