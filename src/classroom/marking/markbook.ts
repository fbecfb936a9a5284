import { knownOptions, oneOf, wholeInRange } from '../../checks/values.ts';
import { SYNTAXES } from '../grading/check-exercise.ts';
import type { Grade, Outcome } from '../grading/grade.ts';
import type { ExerciseSheet } from '../grading/load-exercise.ts';
import type { Bilingual, Syntax } from '../grading/wording.ts';
import { commonMistakes } from './common-mistakes.ts';
import { encodeCsv } from './csv.ts';
import { studentFolders } from './folders.ts';
import { type Collection, collect, type HandIn, type Try } from './hand-ins.ts';
import { likenessOf } from './likeness.ts';
import { pacer } from './pace.ts';
import { readFiles } from './read-files.ts';
import { type MarkedClass, marksTable, notesOn, scoreOf } from './table.ts';
import type { ClassFile, CommonMistake, Lookalikes, MarkbookOptions, MarkbookRow } from './types.ts';

/** A class has a thousand grades, and a failed animation can hold a million pixels. */
function withOneFrame(grade: Grade): Grade {
  if (!grade.failure) return grade;
  const { expected, yours, differences, frame } = grade.failure;
  const cut = (outcome: Outcome): Outcome => ({ ...outcome, frames: outcome.frames.slice(frame, frame + 1) });
  const shorter = { expected: cut(expected), yours: cut(yours), differences: differences.slice(frame, frame + 1) };
  return { ...grade, failure: { ...grade.failure, ...shorter, frame: 0 } };
}

async function findLookalikes(handIns: HandIn[], exercises: readonly ExerciseSheet[]): Promise<Lookalikes[]> {
  const found: Lookalikes[] = [];
  const pause = pacer();
  for (const exercise of exercises) {
    for (const syntax of SYNTAXES) {
      const codes = handIns.flatMap(({ row, author, tries }) =>
        tries
          .filter((each) => each.exercise === exercise && each.syntax === syntax)
          .map(({ source }) => ({ row, author, source })),
      );
      if (codes.length === 0) continue;
      const { pasted, groups } = likenessOf(codes, exercise, syntax);
      for (const answers of [pasted, ...groups])
        if (answers.length > 0) found.push({ exercise, syntax, isSolution: answers === pasted, answers });
      await pause();
    }
  }
  return found;
}

/** Where the files name an assignment, its exercises count, and those that the other files answer. Otherwise all do. */
function idsToCount(rows: readonly MarkbookRow[], known: string[]): string[] {
  if (!rows.some(({ work }) => work?.assignment)) return known;
  const ids = new Set(rows.flatMap(({ work, answers }) => work?.assignment?.exercises ?? [...answers.keys()]));
  const counted = [...ids].filter((id) => known.includes(id));
  return counted.length > 0 ? counted : known;
}

/**
 * The work of a whole class, and its marks. The marking page and `calque grade` are both made with it.
 *
 * @example
 * const bytes = new TextEncoder().encode(encodeWork({ name: 'Zoé', answers: {} }));
 * const book = await Markbook.open([{ path: 'zoe.json', size: bytes.length, read: async () => bytes }], exercises);
 * await book.mark((exercise, source, syntax) => gradeAnswer(exercise, source, { syntax }));
 * const table = book.csv('en');
 */
export class Markbook<Sheet extends ExerciseSheet = ExerciseSheet> {
  /** One row for each answers file, and for each student's folder that has none. */
  readonly rows: readonly MarkbookRow[];
  /** The files that are not students' work, each with the reason. */
  readonly skipped: readonly { file: string; problem: Bilingual }[];
  /** The ids of the exercises that are marked. At first, they are those of the class's assignment, or else all. */
  counted: readonly string[];
  readonly #known: string[];
  readonly #handIns: HandIn[];
  readonly #lookalikes: Lookalikes[];

  private constructor({ handIns, skipped }: Collection, known: string[], lookalikes: Lookalikes[]) {
    this.rows = handIns.map(({ row }) => row);
    this.skipped = skipped;
    this.counted = idsToCount(this.rows, known);
    this.#known = known;
    this.#handIns = handIns;
    this.#lookalikes = lookalikes;
  }

  /** Reads the files, and those inside zips. A file that cannot be opened throws nothing: its row gives the `problem`. */
  static async open<Sheet extends ExerciseSheet>(
    files: readonly ClassFile[],
    exercises: readonly Sheet[],
  ): Promise<Markbook<Sheet>> {
    const collection = collect(studentFolders(await readFiles(files)), exercises);
    const known = exercises.map(({ id }) => id);
    return new Markbook(collection, known, await findLookalikes(collection.handIns, exercises));
  }

  /** The answers to the counted exercises that are like each other, or like the model answer. Short ones are left out. */
  get lookalikes(): Lookalikes[] {
    return this.#lookalikes.filter(({ exercise }) => this.counted.includes(exercise.id));
  }

  /** Marks, with `marker`, each answer to a counted exercise that has no grade yet. It stops if `marker` throws. */
  async mark(
    marker: (exercise: Sheet, source: string, syntax: Syntax) => Promise<Grade>,
    options: MarkbookOptions = {},
  ): Promise<void> {
    knownOptions('mark', options, ['atOnce', 'onMarked', 'signal']);
    const { atOnce = 1, onMarked, signal } = options;
    wholeInRange('mark', 'atOnce', atOnce, 1, 64);
    const jobs = this.#handIns.flatMap(({ row, tries }) =>
      this.counted.flatMap((id) => {
        const rivals = tries.filter(({ exercise }) => exercise.id === id);
        return rivals.length > 0 ? { row, id, rivals } : [];
      }),
    );
    const waiting = jobs.filter(({ row, id }) => !row.answers.get(id)?.grade);
    let done = jobs.length - waiting.length;

    async function bestOf(rivals: Try[]): Promise<Try & { grade: Grade }> {
      const graded: (Try & { grade: Grade })[] = [];
      for (const each of rivals) {
        const grade = withOneFrame(await marker(each.exercise as Sheet, each.source, each.syntax));
        graded.push({ ...each, grade });
        if (grade.verdict === 'pass') break;
      }
      return graded.sort((a, b) => b.grade.passed - a.grade.passed)[0];
    }

    const late: typeof jobs = [];

    async function drain(queue: typeof jobs): Promise<void> {
      for (let job = queue.shift(); job && !signal?.aborted; job = queue.shift()) {
        const { source, syntax, grade } = await bestOf(job.rivals);
        // A right answer can run out of time while others share the processor. It gets a second try, alone.
        if (queue !== late && atOnce > 1 && grade.error?.kind === 'timeout' && grade.passed > 0) {
          late.push(job);
          continue;
        }
        job.row.answers.set(job.id, { source, syntax, grade });
        onMarked?.(job.row, job.id, ++done / jobs.length);
      }
    }

    await Promise.all(Array.from({ length: atOnce }, () => drain(waiting))).finally(() => waiting.splice(0));
    await drain(late);
  }

  /** How many counted exercises a student has passed, and the mark: out of 100 in English, and out of 20 in French. */
  score(row: MarkbookRow, language: keyof Bilingual): { passed: number; mark: number; outOf: number } {
    return scoreOf(row, this.counted, checked('score', language));
  }

  /** What the teacher should know of a row, such as a second file with the same name. */
  notes(row: MarkbookRow, language: keyof Bilingual): string[] {
    return notesOn(row, this.#marked(), checked('notes', language));
  }

  /** The mistakes made in an exercise, from the commonest to the rarest. */
  mistakes(id: string): CommonMistake[] {
    return commonMistakes(this.rows, id);
  }

  /** The marks as a CSV file, for a spreadsheet that is set to `language`. */
  csv(language: keyof Bilingual): string {
    return encodeCsv(marksTable(this.#marked(), checked('csv', language)), language);
  }

  #marked(): MarkedClass {
    return { rows: this.rows, counted: this.counted, known: this.#known, lookalikes: this.lookalikes };
  }
}

function checked(call: string, language: keyof Bilingual): keyof Bilingual {
  oneOf(call, 'language', language, ['en', 'fr']);
  return language;
}
