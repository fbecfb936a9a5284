import type { Bilingual } from '../grading/wording.ts';
import type { CommonMistake, MarkbookRow } from './types.ts';

/** Two students who make one mistake still get messages with different counts, and with their own variables. */
function general({ en, fr }: Bilingual, isError: boolean): Bilingual {
  const details = isError ? /`[^`]*`|\d+/g : /(?<=:\s|Line |Ligne |Frame |L’image |frames is |images est de )\d+/g;
  return { en: en.replace(details, '…'), fr: fr.replace(details, '…') };
}

/** @internal The mistakes made in one exercise, from the commonest to the rarest. */
export function commonMistakes(rows: readonly MarkbookRow[], id: string): CommonMistake[] {
  const found = new Map<string, CommonMistake>();
  for (const row of rows) {
    const { mistake, error } = row.answers.get(id)?.grade ?? {};
    const message = mistake ?? error?.message;
    if (!message) continue;
    const kind = general(message, !mistake);
    const known = found.get(kind.en) ?? { message, rows: [] };
    if (known.message.en !== message.en) known.message = kind;
    known.rows.push(row);
    found.set(kind.en, known);
  }
  return [...found.values()].sort((a, b) => b.rows.length - a.rows.length);
}
