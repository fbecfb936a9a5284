import type { Grade } from '../grading/grade.ts';
import type { ExerciseSheet } from '../grading/load-exercise.ts';
import type { Bilingual, Syntax } from '../grading/wording.ts';
import type { Work } from '../grading/work-file.ts';

/** Something that a class handed in: an answers file, a file of code, a zip, or a folder. */
export interface ClassFile {
  /** Its name, after those of its folders, with slashes between them. A folder's own path ends with a slash. */
  path: string;
  /** Its size in bytes. */
  size: number;
  /** Gives its content. A file that is too large is never read. */
  read(): Promise<Uint8Array>;
}

/** One student's answer to one exercise. */
export interface MarkbookAnswer {
  /** The code. */
  source: string;
  /** Its language. */
  syntax: Syntax;
  /** The result, once the answer is marked. To save memory, a failed animation keeps only its first wrong frame. */
  grade?: Grade;
}

/** One answers file, one student's files of code, or a student's folder that holds neither. */
export interface MarkbookRow {
  /** The name that the student typed. For files of code, it is the name of their folder, or their own. */
  name: string;
  /** The name of the student's folder, or an empty text if there is none. */
  folder: string;
  /** The path of the file, or of the folder. */
  file: string;
  /** What the answers file holds. */
  work?: Work;
  /** Why there is nothing to mark. */
  problem?: Bilingual;
  /** The answers that differ from the starter, by exercise id. Of an answer in two languages, this is the better one. */
  answers: Map<string, MarkbookAnswer>;
}

/** A mistake in one exercise, and who made it. */
export interface CommonMistake {
  /** The diagnosis. `Backquotes` mark code. */
  message: Bilingual;
  /** The students who got it. */
  rows: MarkbookRow[];
}

/** Answers that are the same but for names, spacing and comments. This is a reason to look, and proves nothing. */
export interface Lookalikes {
  /** The exercise. */
  exercise: ExerciseSheet;
  /** The language of the answers. */
  syntax: Syntax;
  /** Whether they hold the model answer. If not, they are like each other. */
  isSolution: boolean;
  /** The answers, with their students. */
  answers: { row: MarkbookRow; source: string }[];
}

/** Options of a markbook's `mark`. */
export interface MarkbookOptions {
  /** How many answers are marked at the same time: 1 by default. */
  atOnce?: number;
  /** Called after each answer. `share` is the part of the work that is done, from 0 to 1. */
  onMarked?(row: MarkbookRow, id: string, share: number): void;
  /** Once it is aborted, no more answers are started. */
  signal?: AbortSignal;
}
