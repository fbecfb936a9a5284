import type { Point } from '../../basics/box.ts';
import { lerp, round } from '../../basics/scalar.ts';
import { atLeastZero, finite, knownOptions, notNegative, oneOf, refuse, wholeInRange } from '../../checks/values.ts';
import { exp } from '../../math/exponential.ts';
import { Random } from '../../math/random.ts';
import { cos, sin } from '../../math/trigonometry.ts';
import { type Blend, blenderFor } from '../../surface/blend.ts';
import { checkPicture, type Picture } from '../../surface/picture.ts';
import type { Surface } from '../../surface/surface.ts';
import {
  EMIT_OPTIONS,
  type EmitOptions,
  type Launch,
  launchOf,
  type ParticleOptions,
  SHADES,
  shadesOf,
} from './particle-options.ts';
import type { Task } from './schedule.ts';

/** A steady flow of particles. */
export interface ParticleStream extends Task {
  /** How many particles are born each second. You can change it at any time, and 0 pauses the stream. */
  rate: number;
}

interface Flow {
  readonly stream: ParticleStream;
  readonly source: Point;
  readonly launch: Launch;
  owed: number;
}

const CALL = 'new Particles';
const OPTIONS = ['max', 'gravity', 'drag', 'endScale', 'colors', 'blend', 'shape', 'pictures', 'seed'];
const MIDDLE = { x: 0.5, y: 0.5 };

// A particle's numbers, side by side in the pool.
const X = 0;
const Y = 1;
const SPEED_X = 2;
const SPEED_Y = 3;
const AGE = 4;
const LIFE = 5;
const SIZE = 6;
const STRIDE = 7;
/** Sixty sixtieths do not quite add up to one. */
const SLACK = 1e-9;

/**
 * Sparks, smoke or rain: one entity that holds many particles of a kind. Add it to a stage, then `burst` or `stream`.
 * @example
 * const sparks = stage.add(new Particles({ colors: ['yellow', 'red'], gravity: 200 }));
 * sparks.burst(hero.x, hero.y, 30);
 */
export class Particles {
  readonly #pool: Float64Array;
  readonly #random: Random;
  readonly #launch: Launch;
  readonly #gravity: number;
  readonly #drag: number;
  readonly #endScale: number;
  readonly #shades: number[];
  readonly #blending: { blend: Blend } | undefined;
  readonly #round: boolean;
  readonly #pictures: readonly Picture[] | undefined;
  #flows: Flow[] = [];
  #end = 0;

  /** An empty set. */
  constructor(options: ParticleOptions = {}) {
    knownOptions(CALL, options, [...OPTIONS, ...EMIT_OPTIONS]);
    const { max = 1000, gravity = 0, drag = 0, endScale = 1, blend, shape = 'circle', pictures } = options;
    if (pictures !== undefined && !(Array.isArray(pictures) && pictures.length > 0)) {
      refuse(CALL, 'pictures', 'an array of surfaces or frames', pictures);
    }
    blenderFor(CALL, blend);
    this.#pictures = pictures?.map((picture, index) => checkPicture(CALL, `pictures[${index}]`, picture));
    this.#pool = new Float64Array(wholeInRange(CALL, 'max', max, 1, 1_000_000) * STRIDE);
    this.#random = new Random(options.seed);
    this.#gravity = finite(CALL, 'gravity', gravity);
    this.#drag = notNegative(CALL, 'drag', drag);
    this.#endScale = notNegative(CALL, 'endScale', endScale);
    this.#shades = shadesOf(CALL, options.colors ?? ['white', 'white', 'transparent']);
    this.#blending = blend === undefined ? undefined : { blend };
    this.#round = oneOf(CALL, 'shape', shape, ['circle', 'square']) === 'circle';
    this.#launch = launchOf(CALL, options, {
      speed: [20, 80],
      angle: [0, 2 * Math.PI],
      life: [0.4, 0.8],
      size: pictures ? [1, 1] : [2, 2],
      offsetX: [0, 0],
      offsetY: [0, 0],
    });
  }

  /** How many are alive. */
  get count(): number {
    return this.#end / STRIDE;
  }

  /** Sends out `count` particles at once from (x, y). */
  burst(x: number, y: number, count = 20, options?: EmitOptions): void {
    const call = 'particles.burst';
    notNegative(call, 'count', count);
    this.#emit(finite(call, 'x', x), finite(call, 'y', y), round(count), this.#launchWith(call, options));
  }

  /** Sends out `rate` particles a second from wherever `source` is, until the stream is cancelled. */
  stream(source: Point, rate: number, options?: EmitOptions): ParticleStream {
    const call = 'particles.stream';
    finite(call, 'source.x', source?.x);
    finite(call, 'source.y', source.y);
    const stream = {
      rate: notNegative(call, 'rate', rate),
      active: true,
      cancel() {
        stream.active = false;
      },
    };
    this.#flows.push({ stream, source, launch: this.#launchWith(call, options), owed: 0 });
    return stream;
  }

  /** Takes away every particle. Streams go on. */
  clear(): void {
    this.#end = 0;
  }

  /** Moves them on by `dt` seconds. The stage calls this. */
  update(dt: number): void {
    const pool = this.#pool;
    const kept = exp(-this.#drag * dt);
    let to = 0;
    // The living close ranks in order, so that none jumps in front of another.
    for (let from = 0; from < this.#end; from += STRIDE) {
      const age = pool[from + AGE] + dt;
      if (age + SLACK >= pool[from + LIFE]) continue;
      pool[to + SPEED_X] = pool[from + SPEED_X] * kept;
      pool[to + SPEED_Y] = pool[from + SPEED_Y] * kept + this.#gravity * dt;
      pool[to + X] = pool[from + X] + pool[to + SPEED_X] * dt;
      pool[to + Y] = pool[from + Y] + pool[to + SPEED_Y] * dt;
      pool[to + AGE] = age;
      pool[to + LIFE] = pool[from + LIFE];
      pool[to + SIZE] = pool[from + SIZE];
      to += STRIDE;
    }
    this.#end = to;
    if (this.#flows.some(({ stream }) => !stream.active))
      this.#flows = this.#flows.filter(({ stream }) => stream.active);
    for (const flow of this.#flows) {
      flow.owed += atLeastZero('particles.stream', 'rate', flow.stream.rate) * dt;
      const count = Math.floor(flow.owed + SLACK);
      flow.owed -= count;
      this.#emit(flow.source.x, flow.source.y, count, flow.launch);
    }
  }

  /** Draws them, the youngest in front. The stage calls this. */
  draw(screen: Surface): void {
    const pool = this.#pool;
    const pictures = this.#pictures;
    const blending = this.#blending;
    for (let at = 0; at < this.#end; at += STRIDE) {
      const x = pool[at + X];
      const y = pool[at + Y];
      const t = pool[at + AGE] / pool[at + LIFE];
      const color = this.#shades[Math.floor(t * SHADES)];
      const size = pool[at + SIZE] * lerp(1, this.#endScale, t);
      const side = round(size);
      if (pictures) {
        const picture = pictures[Math.floor(t * pictures.length)];
        screen.blit(picture, x, y, { anchor: MIDDLE, scale: size, tint: color, blend: blending?.blend });
      } else if (this.#round && side > 2) screen.fillCircle(x, y, (side - 1) >> 1, color, blending);
      else if (side > 0) screen.fillRect(x - (side >> 1), y - (side >> 1), side, side, color, blending);
    }
  }

  #launchWith(call: string, options: EmitOptions | undefined): Launch {
    if (options === undefined) return this.#launch;
    knownOptions(call, options, EMIT_OPTIONS);
    return launchOf(call, options, this.#launch);
  }

  #emit(x: number, y: number, count: number, launch: Launch): void {
    const pool = this.#pool;
    const end = Math.min(this.#end + count * STRIDE, pool.length);
    for (let at = this.#end; at < end; at += STRIDE) {
      const angle = this.#pick(launch.angle);
      const speed = this.#pick(launch.speed);
      pool[at + X] = x + this.#pick(launch.offsetX);
      pool[at + Y] = y + this.#pick(launch.offsetY);
      pool[at + SPEED_X] = speed * cos(angle);
      pool[at + SPEED_Y] = speed * sin(angle);
      pool[at + AGE] = 0;
      pool[at + LIFE] = Math.max(this.#pick(launch.life), SLACK);
      pool[at + SIZE] = this.#pick(launch.size);
    }
    this.#end = end;
  }

  #pick(ends: readonly number[]): number {
    return lerp(ends[0], ends[1], this.#random.next());
  }
}
