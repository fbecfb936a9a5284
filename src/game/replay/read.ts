import { describe } from '../../checks/values.ts';
import { blaming } from '../../formats/file-error.ts';
import { parseJson } from '../../formats/json.ts';
import { identify, wrongKind } from '../../formats/sniff.ts';
import { openSource, type Source } from '../../formats/source.ts';
import { isRawInput } from '../input/events.ts';
import type { Replay } from './replay.ts';

/** Over 46 hours of play. */
const MAX_STEPS = 10_000_000;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

function damaged(fault: string): never {
  throw new Error(`the replay is damaged: ${fault}.`);
}

function badField(name: string, expectation: string, value: unknown): never {
  damaged(`its "${name}" ${value === undefined ? 'is missing' : `must be ${expectation}, not ${describe(value)}`}`);
}

/** Returns `data` if it is a sound replay. An error gives the cause alone. */
export function checkReplay(data: unknown): Replay {
  if (!isRecord(data) || data.format !== 'calque-replay') {
    throw new Error('it is not a replay, or it is damaged: it lacks "format": "calque-replay".');
  }
  const { version, seed, steps, saves, events } = data;
  if (isCount(version) && version > 1) {
    throw new Error(`the replay is of version ${version}, from a later Calque. This one reads version 1: update it.`);
  }
  if (version !== 1) badField('version', '1', version);
  if (seed !== undefined && typeof seed !== 'string' && !Number.isFinite(seed)) {
    badField('seed', 'a number or text', seed);
  }
  if (!isCount(steps) || steps > MAX_STEPS) badField('steps', `a whole number from 0 to ${MAX_STEPS}`, steps);
  if (!isRecord(saves)) badField('saves', 'an object', saves);
  for (const [name, text] of Object.entries(saves)) {
    if (typeof text !== 'string') damaged(`its save ${describe(name)} must be text, not ${describe(text)}`);
  }
  if (!Array.isArray(events)) badField('events', 'a list', events);
  let lastStep = 0;
  for (const [index, event] of events.entries()) {
    const name = `event ${index + 1}`;
    if (!Array.isArray(event) || !isCount(event[0]) || !isRawInput(event.slice(1))) {
      damaged(`${name} is not a step followed by a known input: ${JSON.stringify(event)?.slice(0, 60)}`);
    }
    if (event[0] < lastStep) damaged(`${name} is out of order`);
    if (event[0] >= steps) damaged(`${name} comes after the last of its ${steps} steps`);
    lastStep = event[0];
  }
  return data as unknown as Replay;
}

/** Loads a replay's JSON file. Rejects with a `FileError` if it is damaged, or from a later version. */
export async function loadReplay(source: Source): Promise<Replay> {
  const file = await openSource(source, 'loadReplay');
  return blaming(file, () => checkReplay(readJson(file.bytes)));
}

function readJson(bytes: Uint8Array): unknown {
  const [name, advice] = identify(bytes);
  if (advice && name !== 'a replay') throw wrongKind(bytes, 'a replay');
  try {
    return parseJson(bytes);
  } catch (cause) {
    throw new Error(`the replay is damaged: ${(cause as Error).message}`, { cause });
  }
}
