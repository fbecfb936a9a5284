import type { Bilingual } from '../grading/wording.ts';
import type { CsvValue } from './csv.ts';
import { nameKey } from './folders.ts';
import { TEXT } from './text.ts';
import type { Lookalikes, MarkbookRow } from './types.ts';

type ReportLanguage = keyof Bilingual;

/** @internal What the table is made from. */
export interface MarkedClass {
  rows: readonly MarkbookRow[];
  /** The ids of the exercises that count. */
  counted: readonly string[];
  /** The ids of all the exercises. */
  known: readonly string[];
  lookalikes: readonly Lookalikes[];
}

/** @internal How a row is called in a sentence. */
export const labelOf = ({ name, folder, file }: MarkbookRow): string => name.trim().slice(0, 60) || folder || file;

const sourcesOf = ({ work }: MarkbookRow): string =>
  JSON.stringify([work?.answers, work?.python].map((sources = {}) => Object.entries(sources).sort()));

/** @internal */
export function scoreOf(row: MarkbookRow, counted: readonly string[], language: ReportLanguage) {
  const passed = counted.filter((id) => row.answers.get(id)?.grade?.verdict === 'pass').length;
  const outOf = TEXT[language].scale;
  return { passed, mark: Math.round((100 * outOf * passed) / Math.max(counted.length, 1)) / 100, outOf };
}

/** @internal What the teacher should know of a row. */
export function notesOn(row: MarkbookRow, { rows, known, counted }: MarkedClass, language: ReportLanguage): string[] {
  if (row.problem) return [row.problem[language]];
  const text = TEXT[language];
  const key = nameKey(row.name);
  const isCopy = (other: MarkbookRow) => row.work && sourcesOf(other) === sourcesOf(row);
  const notes = key
    ? rows
        .filter((other) => other !== row && nameKey(other.name) === key)
        .map((other) => (isCopy(other) ? text.copyOf : text.sameName)(other.file))
    : [text.noName];
  const unknown = Object.keys({ ...row.work?.answers, ...row.work?.python }).filter((id) => !known.includes(id));
  if (unknown.length > 0) notes.push(text.unknown(unknown.join(', ').slice(0, 200)));
  const isStopped = (id: string) => ['timeout', 'limit'].includes(row.answers.get(id)?.grade?.error?.kind ?? '');
  const stopped = known.filter((id) => counted.includes(id) && isStopped(id));
  if (stopped.length > 0) notes.push(text.stopped(stopped.join(', ')));
  return notes;
}

/** @internal A sentence for each of the row's answers that is like another. */
export function likenessNotes(row: MarkbookRow, lookalikes: readonly Lookalikes[], language: ReportLanguage): string[] {
  const text = TEXT[language];
  return lookalikes
    .filter(({ answers }) => answers.some((answer) => answer.row === row))
    .map(({ exercise: { id }, isSolution, answers }) => {
      const others = answers.filter((answer) => answer.row !== row).map((answer) => labelOf(answer.row));
      return isSolution ? text.likeSolution(id) : text.likeOthers(id, [...new Set(others)].join(', '));
    });
}

function shareOf(row: MarkbookRow, id: string): number | undefined {
  const grade = row.answers.get(id)?.grade;
  if (!grade) return undefined;
  // Only a pass may read as 1.
  return grade.verdict === 'pass' ? 1 : Math.min(99, Math.round((grade.passed / grade.total) * 100)) / 100;
}

/** @internal A heading, the students by name, then the rows with nothing to mark. Scripts rely on the columns' order. */
export function marksTable(marked: MarkedClass, language: ReportLanguage): CsvValue[][] {
  const { rows, counted, lookalikes } = marked;
  const { compare } = new Intl.Collator(language, { numeric: true });
  const lines = rows
    .toSorted(
      (a, b) => Number(!!a.problem) - Number(!!b.problem) || compare(a.name, b.name) || (a.file < b.file ? -1 : 1),
    )
    .map((row) => {
      const { passed, mark } = scoreOf(row, counted, language);
      return [
        row.name,
        row.file,
        ...(row.problem ? ['', ''] : [passed, mark]),
        ...counted.map((id) => shareOf(row, id)),
        notesOn(row, marked, language).join(' '),
        row.folder,
        counted.filter((id) => row.answers.get(id)?.syntax === 'python').join(', '),
        counted.filter((id) => row.work?.solutionsOpened?.includes(id)).join(', '),
        likenessNotes(row, lookalikes, language).join(' '),
      ];
    });
  return [[...TEXT[language].before, ...counted, ...TEXT[language].after], ...lines];
}
