// Each sample keeps its own edits, so that looking at another loses nothing.
import { forget, isUnsaved, keepWork, keysUnder, recall, watchKeys } from '../../shell/storage.ts';
import { SAMPLES, type SampleName } from './samples.ts';

const PREFIX = 'lesson.ppm.v1.';

export const draftOf = (sample: SampleName): string => recall(PREFIX + sample) ?? SAMPLES[sample];

/** Where the drafts that Start again replaced are kept. */
export const resetsOf = (sample: SampleName): string => `${PREFIX}resets.${sample}`;

export function saveDraft(sample: SampleName, source: string): void {
  if (source === SAMPLES[sample]) forget(PREFIX + sample);
  else keepWork(PREFIX + sample, source);
}

export const hasUnsavedDraft = (sample: SampleName): boolean => isUnsaved(PREFIX + sample);

export const watchDrafts = (refresh: () => void, signal: AbortSignal): void => watchKeys(PREFIX, refresh, signal);

export function eraseDrafts(): void {
  for (const key of keysUnder(PREFIX)) forget(key);
}
