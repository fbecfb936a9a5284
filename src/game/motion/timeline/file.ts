// A timeline's file lists the calls that built it, with a name in place of each object. Reading it makes the same calls,
// so a file goes through the same checks as a program.
import type { Point } from '../../../basics/box.ts';
import * as hidden from '../../../basics/hidden.ts';
import { describe, refuse, suggestion } from '../../../checks/values.ts';
import { blaming } from '../../../formats/file-error.ts';
import { parseJson } from '../../../formats/json.ts';
import { identify, wrongKind } from '../../../formats/sniff.ts';
import { openSource, type Source } from '../../../formats/source.ts';
import { isPair } from '../between-values.ts';
import { type Part, Timeline } from './timeline.ts';
import type { TimelineKey } from './track.ts';

type Names = Readonly<Record<string, object>>;

const FORMAT = 'calque-timeline';
const VERSION = 1;
const MAX_BYTES = 4 << 20;
const MAX_PARTS = 10_000;
/** In all the paths together. */
const MAX_POINTS = 10_000;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isStorable = (value: unknown): boolean =>
  value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value) || isPair(value);

function checkNames(call: string, names: Names): void {
  if (!isRecord(names)) refuse(call, 'names', 'an object such as { hero, door }', names);
}

/** Why a timeline is too large for a file, if it is. */
function excessOf(bytes: number, parts: readonly unknown[]): string | undefined {
  if (bytes > MAX_BYTES) return `the timeline is past the limit of ${MAX_BYTES >> 20} MB.`;
  if (parts.length > MAX_PARTS) return `the timeline's ${parts.length} parts are past the limit of ${MAX_PARTS}.`;
  let points = 0;
  for (const part of parts) if (isRecord(part) && Array.isArray(part.path)) points += part.path.length;
  return points > MAX_POINTS ? `the timeline's ${points} points are past the limit of ${MAX_POINTS}.` : undefined;
}

function storedPart(part: Part, names: Names): object {
  const fail = (fault: string): never => {
    throw new TypeError(`encodeTimeline: ${fault}`);
  };
  const nameOf = (thing: object, what: string): string =>
    Object.keys(names).find((name) => names[name] === thing) ?? fail(`${what} has no name. Add it to the names.`);
  const checkEase = (ease: unknown, what: string): void => {
    if (typeof ease === 'function') fail(`an ease of ${what} is a function. A file holds a name or a Bézier curve.`);
  };
  if ('event' in part) return { at: part.at, event: nameOf(part.event, `the event at ${part.at} s`) };
  if ('path' in part) {
    checkEase(part.ease, 'a path');
    return { ...part, target: nameOf(part.target, 'the target of a path') };
  }
  const keys = part.keys.map(([at, value, ease]) => {
    checkEase(ease, `'${part.field}'`);
    if (!isStorable(value)) fail(`'${part.field}' is ${describe(value)} at ${at} s, which a file cannot hold.`);
    return ease ? [at, value, ease] : [at, value];
  });
  return { ...part, target: nameOf(part.target, `the target of '${part.field}'`), keys };
}

/**
 * Returns a timeline as the text of a JSON file. `names` gives a name to each of its targets, sounds and functions.
 * @example
 * const text = encodeTimeline(new Timeline().keys(hero, 'x', [[0, 20], [2, 300]]), { hero });
 */
export function encodeTimeline(timeline: Timeline, names: Readonly<Record<string, object>>): string {
  if (!(timeline instanceof Timeline)) refuse('encodeTimeline', 'timeline', 'a Timeline', timeline);
  checkNames('encodeTimeline', names);
  const parts = timeline[hidden.parts];
  const lines = parts.map((part) => `  ${JSON.stringify(storedPart(part, names))}`);
  const text = `{"format":"${FORMAT}","version":${VERSION},"parts":[\n${lines.join(',\n')}\n]}\n`;
  const excess = excessOf(new TextEncoder().encode(text).length, parts);
  if (excess) throw new RangeError(`encodeTimeline: ${excess}`);
  return text;
}

function partsIn(bytes: Uint8Array): unknown[] {
  const tooLong = excessOf(bytes.length, []);
  if (tooLong) throw new Error(tooLong);
  const [kind, advice] = identify(bytes);
  if (advice && kind !== 'a timeline') throw wrongKind(bytes, 'a timeline');
  const data = parseJson(bytes);
  if (!isRecord(data) || data.format !== FORMAT) {
    throw new Error(`it is not a timeline, or it is damaged: it lacks "format": "${FORMAT}".`);
  }
  const { version, parts } = data;
  if (Number.isInteger(version) && (version as number) > VERSION) {
    throw new Error(`the timeline is of version ${version}, from a later Calque. This one reads version 1: update it.`);
  }
  if (version !== VERSION) refuse('the timeline is damaged', 'its "version"', `${VERSION}`, version);
  if (!Array.isArray(parts)) refuse('the timeline is damaged', 'its "parts"', 'a list', parts);
  const excess = excessOf(0, parts);
  if (excess) throw new Error(excess);
  return parts;
}

function addPart(timeline: Timeline, part: unknown, names: Names): void {
  if (!isRecord(part)) throw new Error(`it must be an object, not ${describe(part)}.`);
  const named = (role: string): object => {
    const name = part[role];
    if (typeof name !== 'string') throw new Error(`its "${role}" must be a name, not ${describe(name)}.`);
    // An accented letter has two spellings in Unicode, which look the same.
    const known = Object.keys(names).find((other) => other.normalize() === name.normalize());
    if (known !== undefined) return names[known];
    const hint = suggestion(name, Object.keys(names));
    throw new Error(`its ${role} ${describe(name)} is not among the names given to loadTimeline.${hint}`);
  };
  if ('event' in part) timeline.at(part.at as number, named('event') as () => void);
  else if ('path' in part) {
    const { target: _, path, ...options } = part;
    timeline.path(named('target') as Point, path as number[][], options);
  } else {
    const { target: _, field, keys, ...options } = part;
    timeline.keys(named('target'), field as string, keys as TimelineKey[], options);
  }
}

/**
 * Loads a timeline from a JSON file, or from the text that `encodeTimeline` returned. `names` gives the object, the
 * sound or the function that each name of the file stands for. Rejects with a `FileError`.
 * @example
 * const walk = await loadTimeline('walk.json', { hero });
 */
export async function loadTimeline(source: Source, names: Readonly<Record<string, object>>): Promise<Timeline> {
  checkNames('loadTimeline', names);
  const isText = typeof source === 'string' && /^\s*\{/.test(source);
  const file = isText
    ? { name: 'the text', bytes: new TextEncoder().encode(source) }
    : await openSource(source, 'loadTimeline');
  return blaming(file, () => {
    const timeline = new Timeline();
    for (const [index, part] of partsIn(file.bytes).entries()) {
      try {
        addPart(timeline, part, names);
      } catch (cause) {
        const fault = (cause as Error).message.replace(/^timeline\.\w+: /, '');
        throw new Error(`in part ${index + 1} of the timeline, ${fault}`, { cause });
      }
    }
    return timeline;
  });
}
