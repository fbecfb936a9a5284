// The form of each exercise that is written on the site, as it was typed. One key for each, so no write harms another.
import * as v from 'valibot';
import { forget, keepWork, keysUnder, recall } from '../../shell/storage.ts';

export const DRAFTS = 'exercise-draft.1.';

const code = v.object({ starter: v.string(), model: v.string() });
const fields = v.object({
  /** The exercise's id. It is set by the first trial and then stays, because students' answers are stored under it. */
  id: v.optional(v.string()),
  syntax: v.picklist(['javascript', 'python']),
  title: v.string(),
  statement: v.string(),
  hints: v.string(),
  call: v.string(),
  cases: v.string(),
  width: v.string(),
  height: v.string(),
  paint: v.picklist(['ink', 'color']),
  javascript: code,
  python: code,
});

export type Draft = v.InferOutput<typeof fields> & { key: string };

/** One that is damaged, or of a later version, is left as it is. */
export function openDraft(key: string): Draft | undefined {
  const { success, output } = v.safeParse(v.pipe(v.string(), v.parseJson(), fields), recall(DRAFTS + key));
  return success ? { ...output, key } : undefined;
}

/** The oldest first. */
export const allDrafts = (): Draft[] =>
  keysUnder(DRAFTS)
    .sort()
    .flatMap((key) => openDraft(key.slice(DRAFTS.length)) ?? []);

export const newKey = (): string => Date.now().toString(36);

/** False if storage refuses it. */
export const saveDraft = ({ key, ...draft }: Draft): boolean => keepWork(DRAFTS + key, JSON.stringify(draft));

export const deleteDraft = ({ key }: Draft): void => forget(DRAFTS + key);
