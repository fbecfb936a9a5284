import { differences, type Version } from './records.ts';

// docs/limits.md states these.
const MAX_VERSIONS = 40;
const MAX_VERSION_BYTES = 100_000_000;
export const VERSION_INTERVAL_MS = 60_000;
export const NEVER_THINNED = 10;

function bytesOf(versions: Version[]): number {
  const sizes = new Map(versions.flatMap(({ entries }) => entries.map(([, key, size]) => [key, size] as const)));
  return [...sizes.values()].reduce((sum, size) => sum + size, 0);
}

/** The version whose neighbours are closest for its age. So gaps grow with age, and the oldest stays. */
function leastMissed(versions: Version[]): number {
  const now = versions[versions.length - 1].at;
  const gaps = versions
    .slice(1, -NEVER_THINNED)
    .map(({ at }, before) => (versions[before + 2].at - versions[before].at) / (Math.abs(now - at) + 1));
  return 1 + gaps.indexOf(Math.min(...gaps));
}

/** The list with one more version at its end, unless that one is there already. It is thinned to the limits. */
export function withVersion(versions: Version[], { at, entries }: Version): Version[] {
  const last = versions.at(-1);
  if (last && differences(last.entries, entries).length === 0) return versions;
  const kept = [...versions, { at, entries }];
  if (kept.length > MAX_VERSIONS) kept.splice(leastMissed(kept), 1);
  while (kept.length > 1 && bytesOf(kept) > MAX_VERSION_BYTES) kept.shift();
  return kept;
}
