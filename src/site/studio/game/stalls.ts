import { decodeText } from '../../../formats/text.ts';
import { fingerprint } from '../../shell/fingerprint.ts';
import { forget, recall, remember } from '../../shell/storage.ts';
import type { Files } from '../project/project.ts';

/** The key that sketches had, so that one which stalled then is still not started. */
const STALLED = 'playground.stalled';
const MAX_STALLED = 20;

const stalled = (): string[] => recall(STALLED)?.split(' ') ?? [];

/** Stalls go by the code, so that they also hold for a link. */
export const markOf = (code: Files): string =>
  fingerprint(
    [...code]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, bytes]) => decodeText(bytes))
      .join('\n'),
  );

/** Whether this code never answered when it last ran. */
export const hasStalled = (mark: string): boolean => stalled().includes(mark);

export function noteStalled(mark: string, isStalled: boolean): void {
  const marks = [...stalled().filter((other) => other !== mark), ...(isStalled ? [mark] : [])];
  if (marks.length > 0) remember(STALLED, marks.slice(-MAX_STALLED).join(' '));
  else forget(STALLED);
}
