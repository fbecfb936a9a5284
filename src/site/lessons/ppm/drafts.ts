// Each sample keeps its own edits, so that looking at another loses nothing.
import { forget, keysUnder, recall, remember } from '../../shell/storage.ts';
import { SAMPLES, type SampleName } from './samples.ts';

const PREFIX = 'lesson.ppm.v1.';

export const draftOf = (sample: SampleName): string => recall(PREFIX + sample) ?? SAMPLES[sample];

export function saveDraft(sample: SampleName, source: string): void {
  remember(PREFIX + sample, source);
}

export function eraseDrafts(): void {
  for (const key of keysUnder(PREFIX)) forget(key);
}
