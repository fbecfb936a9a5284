// A tween is a chain of motions that play one after another. A motion counts whole steps, and works out each value from
// its start and its end, so errors never add up. Each field has one owner at a time: the motion that was asked for
// last. An older motion leaves that field alone, and goes on with its other fields.
import type { Point } from '../../basics/box.ts';
import { checkFunction, knownOptions, refuse, wholeInRange } from '../../checks/values.ts';
import type { Color } from '../../color/color.ts';
import type { Stage } from '../../stage/stage.ts';
import { betweenValues, checkValue, copyOf, isColorName, type Value } from './between-values.ts';
import { curveOf, type Ease } from './easing.ts';
import { setFields } from './movers.ts';
import { scheduleOf, type Task } from './schedule.ts';
import { tieTo } from './tasks-of.ts';
import { stepsIn } from './timers.ts';

/** Where some fields of an object should end: numbers, colours, or `{ x, y }`. */
export type TweenValues<T> = {
  [Name in keyof T]?: T[Name] extends Color | undefined
    ? Color
    : Point extends T[Name]
      ? Extract<T[Name], number | Point>
      : never;
};

/** How a tween moves. */
export interface TweenOptions {
  /** How long it takes to go one way, in seconds. By default, 0.5. */
  duration?: number;
  /**
   * How it speeds up and slows down. Give a name, the four numbers of a cubic Bézier curve, or a function that takes the
   * time (0 to 1) and returns the fraction of the distance covered. By default, `'quadInOut'`.
   */
  ease?: Ease;
  /** The wait before it first starts, in seconds. */
  delay?: number;
  /** How many more times it plays after the first; `Infinity` never ends. */
  repeat?: number;
  /** Each play goes there and comes back. */
  yoyo?: boolean;
  /**
   * The names of the fields whose numbers are colours. You need not list `tint`, a name that ends in `color`, or a
   * field that holds text.
   */
  colors?: readonly string[];
  /** Called once it has ended, unless it was cancelled. */
  onDone?: () => void;
}

/** A motion under way. */
export interface Tween<T> extends Task {
  /** Adds a motion of the same object after those already there, and returns the same tween. */
  next(values: TweenValues<T>, options?: TweenOptions): Tween<T>;
}

type TweenedValues = Record<string, Value>;

const CALL = 'tween';
const OPTIONS = ['duration', 'ease', 'delay', 'repeat', 'yoyo', 'colors', 'onDone'];

/** For each object, the motion that last took each of its fields. */
const owners = /* @__PURE__ */ new WeakMap<object, Map<string, Motion>>();

let motionsMade = 0;

/** One link of a tween's chain. */
class Motion {
  readonly onDone: (() => void) | undefined;
  /** Of two motions of a field, the one asked for later wins, whichever starts first. */
  readonly #rank = motionsMade++;
  /** But motions that are asked for in the same step are one plan, and each has its turn when it starts. */
  readonly #moment: object;
  readonly #target: TweenedValues;
  readonly #tracks: { name: string; from: Value; to: Value; isColor: boolean }[];
  readonly #curve: (t: number) => number;
  readonly #legSteps: number;
  readonly #legs: number;
  readonly #yoyo: boolean;
  #step: number;

  constructor(target: TweenedValues, values: TweenedValues, options: TweenOptions, moment: object) {
    knownOptions(CALL, options, OPTIONS);
    const { duration = 0.5, ease = 'quadInOut', delay = 0, repeat = 0, yoyo = false, colors = [], onDone } = options;
    if (typeof values !== 'object' || !values) refuse(CALL, 'values', 'an object such as { x: 100 }', values);
    if (repeat !== Infinity) wholeInRange(CALL, 'repeat', repeat, 0, 1e9);
    if (!Array.isArray(colors)) refuse(CALL, 'colors', 'an array of names', colors);
    if (onDone !== undefined) checkFunction(CALL, 'onDone', onDone);
    this.onDone = onDone;
    this.#moment = moment;
    this.#target = target;
    this.#curve = curveOf(CALL, 'ease', ease);
    this.#legSteps = Math.max(stepsIn(CALL, 'duration', duration), 1);
    this.#legs = (repeat + 1) * (yoyo ? 2 : 1);
    this.#yoyo = yoyo;
    this.#step = -stepsIn(CALL, 'delay', delay);
    this.#tracks = Object.entries(values).map(([name, to]) => {
      const from = target[name];
      const isText = typeof from === 'string' || typeof to === 'string';
      const isColor = isText || colors.includes(name) || isColorName(name);
      checkValue(CALL, `target.${name}`, from, isColor);
      checkValue(CALL, `values.${name}`, to, isColor);
      return { name, from, to: copyOf(to), isColor };
    });
  }

  /** Takes one step, and says whether that was the last. */
  advance(task: Task): boolean {
    const step = ++this.#step;
    if (step < 1) return false;
    const target = this.#target;
    const owned = owners.get(target) ?? new Map<string, Motion>();
    if (step === 1) {
      owners.set(target, owned);
      for (const track of this.#tracks) {
        track.from = copyOf(target[track.name]);
        const owner = owned.get(track.name) ?? this;
        if (owner.#rank <= this.#rank || owner.#moment === this.#moment) owned.set(track.name, this);
      }
    }
    const leg = Math.floor((step - 1) / this.#legSteps);
    const along = step - leg * this.#legSteps;
    const t = (this.#yoyo && leg % 2 === 1 ? this.#legSteps - along : along) / this.#legSteps;
    const fields: TweenedValues = {};
    for (const { name, from, to, isColor } of this.#tracks) {
      if (owned.get(name) !== this) continue;
      if (t === 0 || t === 1) fields[name] = copyOf(t === 0 ? from : to);
      else fields[name] = betweenValues(CALL, from, to, this.#curve(t), isColor);
    }
    setFields(target, fields, task);
    return step >= this.#legs * this.#legSteps;
  }
}

/**
 * Changes fields of any object little by little, until they are exactly `values`. It follows the stage's time. If you
 * start another tween of the same field, the new one takes control of that field.
 * @example
 * tween(stage, hero, { x: 200, opacity: 0.5 }, { duration: 1, ease: 'quadOut' });
 */
export function tween<T extends object>(
  stage: Stage,
  target: T,
  values: NoInfer<TweenValues<T>>,
  options?: TweenOptions,
): Tween<T>;
// Through `Partial`, the compiler takes the fields that it knows of, and stops waiting for the exact type.
/** The second form of `tween` accepts `this` inside a method, where TypeScript does not know its exact type. */
export function tween<T extends object>(
  stage: Stage,
  target: Partial<T> | object,
  values: NoInfer<TweenValues<T>>,
  options?: TweenOptions,
): Tween<T>;
export function tween<T extends object>(
  stage: Stage,
  target: T,
  values: TweenValues<T>,
  options: TweenOptions = {},
): Tween<T> {
  const schedule = scheduleOf(CALL, stage);
  if (typeof target !== 'object' || !target) refuse(CALL, 'target', 'an object', target);
  const motions = [new Motion(target as TweenedValues, values as TweenedValues, options, schedule.moment)];
  const run = (): void => {
    if (!motions[0].advance(job)) return;
    const { onDone } = motions.shift() as Motion;
    if (motions.length === 0) job.cancel();
    onDone?.();
  };
  const start = (): Task => tieTo(target, schedule.add(run));
  let job = start();
  const chain: Tween<T> = {
    get active() {
      return job.active;
    },
    cancel: () => job.cancel(),
    next(nextValues, nextOptions = {}) {
      // A tween that ran to its end starts again. A cancelled one still holds motions, and stays stopped.
      if (
        motions.push(new Motion(target as TweenedValues, nextValues as TweenedValues, nextOptions, schedule.moment)) ===
        1
      )
        job = start();
      return chain;
    },
  };
  return chain;
}
