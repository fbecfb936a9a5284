import * as v from 'valibot';
import { type LinkProblem, packData, unpackData } from '../shell/packing.ts';
import { MAX_NAME_LENGTH, MAX_SHARED_LENGTH } from './limits.ts';

/** What a link carries. */
export interface Shared {
  name: string;
  code: string;
}

export type { LinkProblem };

const VERSION = 1;
/** JSON writes a character in six bytes at most. */
const MAX_BYTES = 6 * (MAX_SHARED_LENGTH + MAX_NAME_LENGTH) + 100;
const content = v.object({ name: v.string(), code: v.string() });

/** Undefined if the code is too long. */
export function pack({ name, code }: Shared): string | undefined {
  return code.length > MAX_SHARED_LENGTH ? undefined : packData(VERSION, { name, code });
}

export async function unpack(packed: string): Promise<Shared | LinkProblem> {
  const shared = await unpackData(packed, { version: VERSION, maxBytes: MAX_BYTES, content });
  if (typeof shared === 'string') return shared;
  const { name, code } = shared;
  return code.length > MAX_SHARED_LENGTH ? 'too-long' : { name: name.slice(0, MAX_NAME_LENGTH), code };
}
