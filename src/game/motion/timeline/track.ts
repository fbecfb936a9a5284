// A track holds the keys of one field. Its value depends on the time alone, which is why a timeline can seek.
import * as hidden from '../../../basics/hidden.ts';
import { clamp } from '../../../basics/scalar.ts';
import { refuse, suggestion } from '../../../checks/values.ts';
import type { Color } from '../../../color/color.ts';
import { parseColor } from '../../../color/parse.ts';
import type { Sprite } from '../../../sprites/sprite.ts';
import { betweenValues, checkValue, copyOf, isColorName, isPair, type Value } from '../between-values.ts';
import { type Curve, curveOf, type Ease } from '../easing.ts';
import { setFields } from '../movers.ts';
import type { Task } from '../schedule.ts';
import { countUpTo, HAIR } from './sorted.ts';

/** A field's value at a time. The ease is that of the way to this key: `'linear'` by default, or `'hold'` to jump. */
export type TimelineKey = readonly [seconds: number, value: unknown, ease?: Ease | 'hold'];

export interface TrackKey {
  /** In seconds. */
  readonly at: number;
  readonly value: unknown;
  /** The way to this key. Without one, the key before it holds. */
  readonly curve?: Curve;
  /** The value a share of that way along, if the way is not straight. */
  readonly detour?: (share: number) => number;
}

/** How a track goes from key to key. Numbers include `{ x, y }`. */
type Kind = 'number' | 'color' | 'frame' | 'held';

type TargetFields = Record<string, unknown>;

// Not `instanceof`, so that a film with no sprites does not ship their code.
const isSprite = (target: object): target is Sprite => Boolean((target as Sprite).sheet?.[hidden.locate]);

/** The settings that a sprite's look lacks until they are first set. */
const LOOK_SETTINGS = ['flash', 'swap', 'colorKey', 'blend', 'from', 'sampling'];

function isColor(value: unknown): boolean {
  try {
    parseColor(value as Color, '', '');
    return true;
  } catch {
    return false;
  }
}

function checkField(call: string, target: object, field: string): void {
  if ('flashFor' in target && LOOK_SETTINGS.includes(field)) return;
  const names: string[] = [];
  for (let owner = target; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, field);
    if (found?.set || (found?.writable && typeof found.value !== 'function')) return;
    if (found) throw new TypeError(`${call}: the target's '${field}' cannot be changed by keys.`);
    names.push(...Object.getOwnPropertyNames(owner));
  }
  const advice = isSprite(target)
    ? " A sprite's tint, flash and visible are on lookOf(sprite)."
    : ' Give it a first value.';
  const hint = suggestion(field, names) || advice;
  throw new TypeError(`${call}: the target has no field '${field}'.${hint}`);
}

function kindOf(field: string, present: unknown, values: unknown[]): Kind {
  const all = present === undefined || present === null ? values : [present, ...values];
  if (isColorName(field) || (all.some((value) => typeof value === 'string') && all.every(isColor))) return 'color';
  return typeof all[0] === 'number' || isPair(all[0]) ? 'number' : 'held';
}

export class FieldTrack {
  readonly target: object;
  readonly field: string;
  readonly kind: Kind;
  readonly keys: TrackKey[] = [];

  /** An empty track, of the kind that suits these first values. */
  constructor(call: string, target: object, field: string, values: unknown[], color = false) {
    if (typeof target !== 'object' || !target) refuse(call, 'target', 'an object', target);
    if (typeof field !== 'string') refuse(call, 'field', "a name, such as 'x'", field);
    this.target = target;
    this.field = field;
    if (isSprite(target) && (field === 'frame' || field === 'frameIndex')) this.kind = 'frame';
    else {
      checkField(call, target, field);
      this.kind = color ? 'color' : kindOf(field, (target as TargetFields)[field], values);
    }
  }

  /** Checks a user's keys, and gives them in the form that a track holds. */
  read(call: string, keys: readonly TimelineKey[]): TrackKey[] {
    const read = keys.map(([at, value, ease], index): TrackKey => {
      const name = `key ${index + 1} of '${this.field}'`;
      if (this.kind === 'frame') (this.target as Sprite).sheet[hidden.locate](call, value as number);
      else if (this.kind !== 'held') checkValue(call, `the value of ${name}`, value as Value, this.kind === 'color');
      else if ((ease ?? 'hold') !== 'hold') {
        const hint = ' Only numbers, colours and { x, y } can change little by little.';
        refuse(call, `the ease of ${name}`, "'hold'", ease, hint);
      }
      const holds = ease === 'hold' || this.kind === 'held';
      const curve = holds ? undefined : curveOf(call, `the ease of ${name}`, ease ?? 'linear');
      return { at, value: copyOf(value as Value), curve };
    });
    this.checkOrder(call, read);
    return read;
  }

  /** Refuses keys that cannot follow those that it has. */
  checkOrder(call: string, keys: readonly TrackKey[]): void {
    let before = this.keys.at(-1)?.at ?? 0;
    for (const { at } of keys) {
      if (at < before - HAIR) {
        const fault = `the keys of '${this.field}' are out of order: ${at} s comes after ${before} s`;
        throw new RangeError(`${call}: ${fault}. Give them from the earliest to the latest.`);
      }
      before = at;
    }
  }

  /** The value of its last key, or else the one in its field. An empty field that mixes its values gives `fallback`. */
  lastValue(fallback: unknown): unknown {
    const last = this.keys.at(-1);
    if (last) return last.value;
    const present = (this.target as TargetFields)[this.kind === 'frame' ? 'frameIndex' : this.field];
    return this.kind === 'held' ? present : (present ?? fallback);
  }

  valueAt(seconds: number): unknown {
    const passed = countUpTo(this.keys, seconds + HAIR);
    const from = this.keys[Math.max(passed - 1, 0)];
    const to = this.keys[passed];
    if (!to?.curve || seconds < from.at + HAIR) return from.value;
    const share = to.curve((seconds - from.at) / (to.at - from.at));
    if (to.detour) return to.detour(share);
    return this.kind === 'frame' ? betweenFrames(from.value, to.value, share) : this.mix(from.value, to.value, share);
  }

  /** The value a share of the way from one to another. What cannot be mixed is `to` at once. */
  mix(from: unknown, to: unknown, share: number): unknown {
    if (this.kind === 'held' || this.kind === 'frame' || from === undefined || from === null) return to;
    return betweenValues('timeline', from as Value, to as Value, share, this.kind === 'color');
  }
}

/** Numbered frames are counted through. A named one holds. */
function betweenFrames(from: unknown, to: unknown, share: number): unknown {
  if (typeof from !== 'number' || typeof to !== 'number') return from;
  return from + Math.trunc((to - from) * clamp(share + HAIR, 0, 1));
}

/** Sets the fields of one target together, so that a solid moves once. */
export function setTracks(
  target: object,
  tracks: Iterable<FieldTrack>,
  valueFor: (track: FieldTrack) => unknown,
  task: Task | undefined,
): void {
  const fields: TargetFields = {};
  for (const track of tracks) {
    if (track.kind === 'frame') (target as Sprite).show(valueFor(track) as number);
    else fields[track.field] = copyOf(valueFor(track) as Value);
  }
  setFields(target, fields, task);
}
