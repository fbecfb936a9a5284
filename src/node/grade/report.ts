import { isDeepStrictEqual } from 'node:util';
import type { ClassFile } from './collect.ts';
import type { CsvValue } from './csv.ts';
import type { Student } from './mark-class.ts';
import { type ReportLanguage, TEXT } from './text.ts';

const nameKey = ({ work }: Student): string =>
  work.name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().split(/\s+/).filter(Boolean).sort().join(' ');

export const passedBy = ({ marks }: Student): number => [...marks.values()].filter(({ share }) => share === 1).length;

/** What the teacher should know of a marked file. `known` are the ids of all exercises, marked or not. */
export function notesOn(student: Student, students: Student[], known: string[], language: ReportLanguage): string[] {
  const text = TEXT[language];
  const { answers } = student.work;
  const key = nameKey(student);
  const notes = key
    ? students
        .filter((other) => other !== student && nameKey(other) === key)
        .map((other) => (isDeepStrictEqual(other.work.answers, answers) ? text.copyOf : text.sameName)(other.file))
    : [text.noName];
  const unknown = Object.keys(answers).filter((id) => !known.includes(id));
  if (unknown.length > 0) notes.push(text.unknown(unknown.join(', ').slice(0, 200)));
  const stopped = known.filter((id) => ['timeout', 'limit'].includes(student.marks.get(id)?.error ?? ''));
  if (stopped.length > 0) notes.push(text.stopped(stopped.join(', ')));
  return notes;
}

/** A heading, a row for each student by name, then one for each file that could not be marked. */
export function marksTable(
  students: Student[],
  damaged: ClassFile[],
  ids: string[],
  language: ReportLanguage,
): CsvValue[][] {
  const text = TEXT[language];
  const { compare } = new Intl.Collator(language, { numeric: true });
  const rows = students
    .toSorted((a, b) => compare(a.work.name, b.work.name))
    .map((student) => {
      const passed = passedBy(student);
      const shares = ids.map((id) => {
        const share = student.marks.get(id)?.share;
        // Only a pass may read as 1.
        return share === undefined || share === 1 ? share : Math.min(99, Math.round(share * 100)) / 100;
      });
      const mark = Math.round((100 * text.scale * passed) / ids.length) / 100;
      return [student.work.name, student.file, passed, mark, ...shares, student.notes.join(' ')];
    });
  return [
    [text.name, text.file, text.passed, text.mark, ...ids, text.notes],
    ...rows,
    ...damaged.map(({ file, problem }) => ['', file, '', '', ...ids.map(() => ''), problem]),
  ];
}
