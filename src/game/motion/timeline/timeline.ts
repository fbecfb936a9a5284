import type { Point } from '../../../basics/box.ts';
import * as hidden from '../../../basics/hidden.ts';
import { Listeners } from '../../../basics/listeners.ts';
import { clamp } from '../../../basics/scalar.ts';
import { coordinateOf, type PointList } from '../../../checks/geometry.ts';
import { checkBoolean, finite, inRange, knownOptions, refuse } from '../../../checks/values.ts';
import type { Stage } from '../../../stage/stage.ts';
import type { Sound } from '../../sound/sound.ts';
import { copyOf, type Value } from '../between-values.ts';
import { curveOf } from '../easing.ts';
import { type Job, type Schedule, scheduleOf, type Task } from '../schedule.ts';
import { tieTo } from '../tasks-of.ts';
import { stepsIn } from '../timers.ts';
import { Clock, eventsIn } from './clock.ts';
import { fieldAlong, placesAlong, type TimelinePathOptions } from './path.ts';
import { countUpTo } from './sorted.ts';
import { FieldTrack, setTracks, type TimelineKey, type TrackKey } from './track.ts';

/** How a timeline plays. */
export interface TimelinePlayOptions {
  /** Starts again each time that it ends. */
  loop?: boolean;
  /** Sets the timeline's `speed`. At −1, it plays backwards from its end. */
  speed?: number;
  /** For this many seconds, its fields pass little by little from what they were doing to this timeline. */
  blend?: number;
}

type TimelineEvent = Sound | (() => void);

/** One call that built a timeline, as a file stores it. */
export type Part =
  | { target: object; field: string; color?: true; keys: TimelineKey[] }
  | ({ target: object; path: number[][] } & TimelinePathOptions)
  | { at: number; event: TimelineEvent };

/** A timeline's way in from what its fields were doing. */
interface Crossfade {
  readonly steps: number;
  taken: number;
  /** What each field would hold without this timeline. */
  readonly sources: Map<FieldTrack, () => unknown>;
  /** Each moves a replaced timeline on by one step. */
  readonly movers: (() => void)[];
}

/** A day. */
const MAX_SECONDS = 86_400;
const MAX_SPEED = 100;
const MAX_POINTS = 1000;
const FARTHEST = 1e9;

/** The timelines that have played on each stage, and may still be playing. */
const playing = /* @__PURE__ */ new WeakMap<Schedule, Timeline[]>();

const checkTime = (call: string, name: string, seconds: number): number => inRange(call, name, seconds, 0, MAX_SECONDS);

function spanOf(call: string, { start = 0, duration = 1 }: TimelinePathOptions): { start: number; end: number } {
  return { start, end: checkTime(call, 'start', start) + inRange(call, 'duration', duration, 0, MAX_SECONDS - start) };
}

/** Cancels a job once every one of its targets has been destroyed. */
function endWithLast(job: Job, targets: Set<object>): void {
  for (const target of targets) {
    tieTo(target, {
      get active() {
        return job.active;
      },
      cancel() {
        targets.delete(target);
        if (targets.size === 0) job.cancel();
      },
    });
  }
}

/**
 * An animation made of keys. Each key gives the value of a field at a time, and the timeline works out the rest.
 * @example
 * const jump = new Timeline().keys(hero, 'y', [[0, 140], [0.4, 80, 'quadOut'], [0.8, 140, 'quadIn']]);
 * jump.play(stage, { loop: true });
 */
export class Timeline {
  /** How fast it plays, from −100 to 100: 2 is twice as fast, and −1 is backwards. */
  speed = 1;
  /** While true, it stays where it is. You can still `seek`. */
  paused = false;
  /** @internal */
  readonly [hidden.parts]: Part[] = [];
  readonly #tracks = new Map<object, Map<string, FieldTrack>>();
  readonly #events: { at: number; event: TimelineEvent }[] = [];
  readonly #poseListeners = new Listeners<(seconds: number) => void>();
  #duration = 0;
  #clock = new Clock(0);
  /** Whether a `seek` has chosen where the next `play` starts. */
  #isCued = false;
  #loop = false;
  #blend: Crossfade | undefined;
  #job: Job | undefined;
  #schedule: Schedule | undefined;

  /** The time of its last key or event, in seconds. */
  get duration(): number {
    return this.#duration;
  }

  /** Where it has got to, in seconds from 0 to `duration`. */
  get time(): number {
    return this.#clock.time;
  }

  /**
   * Adds keys to a field, after those that it has. Numbers, colours and `{ x, y }` change little by little, and any
   * other value holds until the next key. A sprite's `'frame'` takes positions or names. Give `{ color: true }` if
   * numbers are colours, and the field is not `tint` or a name that ends in `color`. Returns the timeline.
   */
  keys(target: object, field: string, keys: readonly TimelineKey[], options: { color?: boolean } = {}): this {
    const call = 'timeline.keys';
    knownOptions(call, options, ['color']);
    checkBoolean(call, 'color', options.color ?? false);
    if (!Array.isArray(keys) || keys.length === 0) refuse(call, 'keys', 'an array such as [[0, 10], [1, 50]]', keys);
    for (const [index, key] of keys.entries()) {
      const name = `key ${index + 1} of '${field}'`;
      if (!Array.isArray(key) || key.length < 2 || key.length > 3) refuse(call, name, '[seconds, value, ease?]', key);
      checkTime(call, `the time of ${name}`, key[0]);
    }
    const values = keys.map((key) => key[1]);
    const track = this.#tracks.get(target)?.get(field) ?? new FieldTrack(call, target, field, values, options.color);
    this.#addKeys(track, keys, track.read(call, keys));
    return this;
  }

  /**
   * Takes some fields to new values. Each starts from its last key, or from the value that it holds if it has no key.
   * The options are those of `path`, but for `turn`. Returns the timeline.
   * @example
   * new Timeline().to(hero, { x: 200, y: 60 }).to(hero, { y: 140 }, { start: 2, duration: 0.5, ease: 'quadIn' });
   */
  to<T extends object>(target: T, values: Partial<T>, options: Omit<TimelinePathOptions, 'turn'> = {}): this {
    const call = 'timeline.to';
    knownOptions(call, options, ['start', 'duration', 'ease']);
    const { start, end } = spanOf(call, options);
    curveOf(call, 'ease', options.ease ?? 'linear');
    if (typeof values !== 'object' || !values) refuse(call, 'values', 'an object such as { x: 100 }', values);
    const additions = Object.entries(values).map(([field, value]) => {
      const track = this.#tracks.get(target)?.get(field) ?? new FieldTrack(call, target, field, [value]);
      const keys: TimelineKey[] = [
        [start, track.lastValue(value)],
        [end, value, track.kind === 'held' ? 'hold' : options.ease],
      ];
      return { track, keys, read: track.read(call, keys) };
    });
    for (const { track, keys, read } of additions) this.#addKeys(track, keys, read);
    return this;
  }

  /**
   * Moves a target's `x` and `y` along a smooth curve through some points, at an even speed. If the last point is the
   * first one, the curve is a smooth ring. Returns the timeline.
   * @example
   * new Timeline().path(hero, [[20, 140], [160, 30], [300, 140]], { duration: 3, turn: true }).play(stage);
   */
  path(target: Point, points: PointList, options: TimelinePathOptions = {}): this {
    const call = 'timeline.path';
    knownOptions(call, options, ['start', 'duration', 'ease', 'turn']);
    const { ease = 'linear', turn = false } = options;
    const { start, end } = spanOf(call, options);
    const curve = curveOf(call, 'ease', ease);
    checkBoolean(call, 'turn', turn);
    if (!Array.isArray(points) || points.length < 2 || points.length > MAX_POINTS) {
      refuse(call, 'points', `an array of 2 to ${MAX_POINTS} points`, points);
    }
    const path = Array.from(points, (point, index) =>
      ([0, 1] as const).map((axis) =>
        inRange(call, `the ${'xy'[axis]} of point ${index + 1}`, coordinateOf(point, axis), -FARTHEST, FARTHEST),
      ),
    );
    const places = placesAlong(path.map(([x, y]) => ({ x, y })));
    const additions = (turn ? (['x', 'y', 'rotation'] as const) : (['x', 'y'] as const)).map((field) => {
      const track = this.#tracks.get(target)?.get(field) ?? new FieldTrack(call, target, field, [0]);
      const detour = (share: number): number => fieldAlong(places, field, share);
      const keys = [
        { at: start, value: detour(0) },
        { at: end, value: detour(1), curve, detour },
      ];
      track.checkOrder(call, keys);
      return { track, keys };
    });
    for (const { track, keys } of additions) this.#extend(track, keys);
    this[hidden.parts].push({ target, path, ...options });
    return this;
  }

  /**
   * Calls a function, or plays a sound, each time that the timeline plays through this time. `seek` never does so.
   * Returns the timeline.
   * @example
   * new Timeline().at(0.8, Sound.effect('coin')).play(stage);
   */
  at(seconds: number, event: Sound | (() => void)): this {
    checkTime('timeline.at', 'seconds', seconds);
    if (typeof event !== 'function' && typeof event?.playMusic !== 'function') {
      refuse('timeline.at', 'event', 'a function or a Sound', event);
    }
    this.#events.splice(countUpTo(this.#events, seconds), 0, { at: seconds, event });
    this.#duration = Math.max(this.#duration, seconds);
    this[hidden.parts].push({ at: seconds, event });
    return this;
  }

  /**
   * Calls a function each time that the timeline has set its fields, as it plays and after a `seek`. The function
   * receives the timeline's `time`. Returns a function that removes the listener.
   * @example
   * const walk = new Timeline().keys(hero, 'x', [[0, 20], [2, 300]]);
   * walk.onPose((seconds) => console.log(seconds, hero.x));
   */
  onPose(listener: (seconds: number) => void): () => void {
    if (typeof listener !== 'function') refuse('timeline.onPose', 'listener', 'a function', listener);
    return this.#poseListeners.add(listener);
  }

  /**
   * Goes to a time, and sets every field, whatever came before. Before a field's first key and after its last, those
   * keys hold. Returns the timeline.
   */
  seek(seconds: number): this {
    this.#clock = new Clock(clamp(finite('timeline.seek', 'seconds', seconds), 0, this.#duration));
    this.#isCued = !this.#job?.active;
    this.#blend = undefined;
    this.#show(seconds);
    return this;
  }

  /**
   * Plays it from its start, or from where `seek` has just put it. It stops each timeline of the stage that has a field
   * in common with it. If it is playing already, it goes on, so you can call this at every step.
   */
  play(stage: Stage, options: TimelinePlayOptions = {}): Task {
    const call = 'timeline.play';
    const schedule = scheduleOf(call, stage);
    knownOptions(call, options, ['loop', 'speed', 'blend']);
    const { loop = false, speed = this.speed, blend = 0 } = options;
    const blendSteps = stepsIn(call, 'blend', blend);
    checkBoolean(call, 'loop', loop);
    this.speed = inRange(call, 'speed', speed, -MAX_SPEED, MAX_SPEED);
    this.#loop = loop;
    if (this.#job?.active && this.#schedule === schedule) return this.#job;

    this.#job?.cancel();
    const others = (playing.get(schedule) ?? []).filter((other) => other.#job?.active && other.#schedule === schedule);
    const rivals = others.filter((other) => this.#allTracks().some((track) => other.#twinOf(track)));
    this.#blend = blendSteps > 0 ? this.#blendFrom(rivals, blendSteps) : undefined;
    for (const rival of rivals) rival.#job?.cancel();
    playing.set(schedule, [...others, this]);

    if (!this.#isCued || this.#isAtEnd()) this.#clock = new Clock(speed < 0 ? this.#duration : 0);
    this.#isCued = false;
    this.#schedule = schedule;
    const job = schedule.add(() => this.#step(job));
    this.#job = job;
    endWithLast(job, new Set(this.#tracks.keys()));
    this.#show(this.time);
    return job;
  }

  #addKeys(track: FieldTrack, given: readonly TimelineKey[], read: readonly TrackKey[]): void {
    const { target, field, kind } = track;
    this.#extend(track, read);
    const keys = given.map(([at, value, ease]): TimelineKey => [at, copyOf(value as Value), ease]);
    this[hidden.parts].push({ target, field, color: kind === 'color' || undefined, keys });
  }

  #extend(track: FieldTrack, keys: readonly TrackKey[]): void {
    const tracks = this.#tracks.get(track.target) ?? new Map<string, FieldTrack>();
    this.#tracks.set(track.target, tracks.set(track.field, track));
    for (const key of keys) track.keys.push(key);
    this.#duration = Math.max(this.#duration, keys[keys.length - 1].at);
  }

  #allTracks(): FieldTrack[] {
    return [...this.#tracks.values()].flatMap((tracks) => [...tracks.values()]);
  }

  /** Its own track of the field that another timeline's track sets. */
  #twinOf({ target, field }: FieldTrack): FieldTrack | undefined {
    return this.#tracks.get(target)?.get(field);
  }

  #isAtEnd(): boolean {
    return this.time === (this.speed < 0 ? 0 : this.#duration);
  }

  /** A replaced timeline goes on in silence while it fades. Any other field starts from the value that it has. */
  #blendFrom(rivals: Timeline[], steps: number): Crossfade {
    const tracks = this.#allTracks();
    const blend: Crossfade = { steps, taken: 0, sources: new Map(), movers: [] };
    for (const track of tracks) {
      const present = copyOf((track.target as Record<string, Value>)[track.field]);
      blend.sources.set(track, () => present);
    }
    // One that is still blending in does not show its own keys yet, so going on with them would jump.
    for (const rival of rivals.filter((other) => !other.#blend && !other.paused)) {
      const [clock, speed, loop] = [new Clock(rival.time), rival.speed, rival.#loop];
      blend.movers.push(() => clock.advance(speed, rival.duration, loop));
      for (const track of tracks) {
        const twin = rival.#twinOf(track);
        if (twin) blend.sources.set(track, () => twin.valueAt(clock.time));
      }
    }
    return blend;
  }

  #step(job: Job): void {
    if (this.paused) return;
    const speed = inRange('timeline', 'speed', this.speed, -MAX_SPEED, MAX_SPEED);
    const clock = this.#clock;
    const stretches = clock.advance(speed, this.#duration, this.#loop);
    for (const move of this.#blend?.movers ?? []) move();
    if (this.#blend && ++this.#blend.taken >= this.#blend.steps) this.#blend = undefined;
    this.#show(clock.time);
    // It ends before its last events, so that one of them can play it again.
    const hasEnded = !this.#loop && !this.#blend && speed !== 0 && this.#isAtEnd();
    if (hasEnded) job.cancel();
    for (const { event } of stretches.flatMap((stretch) => eventsIn(this.#events, stretch))) {
      const wasInterrupted = this.#clock !== clock || !job.active;
      if (wasInterrupted && !hasEnded) return;
      if (typeof event === 'function') event();
      else event.play();
    }
  }

  #show(seconds: number): void {
    const blend = this.#blend;
    const valueFor = (track: FieldTrack): unknown => {
      const value = track.valueAt(seconds);
      return blend ? track.mix(blend.sources.get(track)?.(), value, blend.taken / blend.steps) : value;
    };
    const task = this.#job?.active ? this.#job : undefined;
    for (const [target, tracks] of this.#tracks) setTracks(target, tracks.values(), valueFor, task);
    for (const listener of this.#poseListeners.list) listener(this.time);
  }
}
