import type { RawInput, TimedEvent } from 'calque';
import * as v from 'valibot';
import { MAX_RUN_EVENTS, MAX_RUN_STEPS } from '../../../rewind/limits.ts';
import type { Bookmark, RewindCommand } from '../../../rewind/messages.ts';
import type { RewindQuestion } from '../../../rewind/questions.ts';
import { isTimedEvent } from '../../../rewind/run-log.ts';
import { MAX_PATH_LENGTH } from '../project/limits.ts';
import type { Files } from '../project/project.ts';
import {
  lengthOfSaves,
  MAX_LINE_LENGTH,
  MAX_SAVES,
  MAX_SAVES_LENGTH,
  MAX_SCREEN_PIXELS,
  MAX_SOUGHT,
  MAX_SOUNDS,
} from './limits.ts';
import { CAUSES } from './refusal.ts';

/** What a game has kept with `Save`: names and their texts. */
export type Saves = [string, string][];

/** All that a run starts from. With the same input, the same start gives the same run. */
export interface Start {
  files: Files;
  saves: Saves;
  /** An earlier run to catch up with. It has the saves that it started from. */
  bookmark?: Bookmark;
}

/** What the bar under the game has asked for since the last order. */
export interface RewindOrders {
  commands: RewindCommand[];
  questions: { id: number; question: RewindQuestion }[];
}

/** From the page to the worker. Each but `prepare` is answered by one frame, or by a fault. */
export type Order =
  | { type: 'prepare'; code: Files }
  | ({ type: 'load'; fontScript?: string } & Start)
  | ({ type: 'play'; steps: number; events: RawInput[]; film: boolean } & RewindOrders);

const between = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));
const whole = (min: number, max: number) => v.pipe(between(min, max), v.integer());
const shortText = (length: number) => v.pipe(v.string(), v.maxLength(length));
/** The length is looked at first, so that a huge array is not read. */
const shortList = <Item extends v.GenericSchema>(item: Item, length: number) =>
  v.pipe(
    v.custom<unknown[]>((list) => Array.isArray(list) && list.length <= length),
    v.array(item),
  );

const place = v.optional(v.object({ path: shortText(MAX_PATH_LENGTH), line: whole(1, 1e7) }));
const voice = whole(0, Number.MAX_SAFE_INTEGER);
const fade = between(0, 60);
const mix = v.object({ volume: between(0, 1), pitch: between(0.125, 8), pan: between(-1, 1) });
const sound = v.object({
  key: shortText(200),
  name: shortText(200),
  recipe: v.object({ kind: v.literal('file'), blob: v.blob(), format: shortText(8) }),
});
const soundRequest = v.variant('type', [
  v.object({ type: v.literal('play'), voice, sound, mix, loop: v.boolean(), fade }),
  v.object({ type: v.literal('music'), sound: v.undefinedable(sound), mix, loop: v.boolean(), fade }),
  v.object({ type: v.literal('change'), voice, mix: v.partial(mix), fade }),
  v.object({ type: v.literal('stop'), voice: v.optional(voice), key: v.optional(shortText(200)), fade }),
  v.object({ type: v.literal('master'), volume: between(0, 1), muted: v.boolean() }),
]);

const length = v.pipe(v.number(), v.finite());
const step = whole(0, MAX_RUN_STEPS);

const frame = v.object({
  type: v.literal('frame'),
  width: whole(1, 16_384),
  height: whole(1, 16_384),
  /** There are none while the game catches up. */
  pixels: v.optional(v.instance(ArrayBuffer)),
  rewind: v.object({
    step,
    steps: step,
    isLive: v.boolean(),
    loop: v.optional(v.object({ from: step, to: step })),
    progress: v.optional(between(0, 1)),
    alarm: v.optional(v.pipe(v.number(), v.finite())),
  }),
  /** Only when it has changed. */
  run: v.optional(
    v.object({
      seed: v.optional(v.union([v.pipe(v.number(), v.finite()), shortText(MAX_SAVES_LENGTH)])),
      kept: whole(0, MAX_RUN_EVENTS),
      events: shortList(v.custom<TimedEvent>(isTimedEvent), MAX_RUN_EVENTS),
    }),
  ),
  /** Each value is checked by the tool that asked for it. */
  answers: v.optional(
    shortList(
      v.object({ id: v.number(), value: v.optional(v.unknown()), error: v.optional(shortText(MAX_LINE_LENGTH)) }),
      1000,
    ),
  ),
  sounds: shortList(soundRequest, MAX_SOUNDS),
  /** Only when it has changed. */
  usage: v.optional(
    v.object({
      controls: shortList(shortText(100), 500),
      touch: shortList(v.strictTuple([shortText(100), shortText(100)]), 32),
      fields: v.optional(
        shortList(v.object({ x: length, y: length, width: length, height: length, focused: v.boolean() }), 1000),
      ),
    }),
  ),
  /** Only when they have changed. */
  saves: v.optional(
    v.pipe(
      shortList(v.strictTuple([v.string(), v.string()]), MAX_SAVES),
      v.check((saves) => lengthOfSaves(saves) <= MAX_SAVES_LENGTH),
    ),
  ),
  /** The folded paths that the game has asked for, found or missing. Only when there are new ones. */
  sought: v.optional(shortList(shortText(MAX_PATH_LENGTH), MAX_SOUGHT)),
  gif: v.optional(v.instance(ArrayBuffer)),
});

const fault = v.object({
  type: v.literal('fault'),
  cause: v.picklist(CAUSES),
  within: v.optional(shortText(MAX_LINE_LENGTH)),
  detail: shortText(MAX_LINE_LENGTH),
  place,
});

const log = v.object({
  type: v.literal('log'),
  level: v.picklist(['log', 'warn', 'error', 'skipped', 'clear']),
  text: shortText(MAX_LINE_LENGTH),
  place,
});

const report = v.variant('type', [v.object({ type: v.literal('ready') }), frame, fault, log]);

/** From the worker to the page. */
export type Report = v.InferOutput<typeof report>;
export type Frame = v.InferOutput<typeof frame>;
export type Fault = v.InferOutput<typeof fault>;
export type Log = v.InferOutput<typeof log>;

/** The project's code shares the worker with the runtime and can alter it, so nothing that comes out is taken on trust. */
export function readReport(data: unknown): Report | undefined {
  const { success, output } = v.safeParse(report, data, { abortEarly: true });
  if (!success) return undefined;
  if (output.type !== 'frame') return output;
  const area = output.width * output.height;
  return area <= MAX_SCREEN_PIXELS && (output.pixels?.byteLength ?? 4 * area) === 4 * area ? output : undefined;
}
