import { availableParallelism } from 'node:os';
import { suggestion } from '../../checks/values.ts';
import { exercises as builtIn } from '../../classroom/exercises/index.ts';
import { checkModel } from '../../classroom/grading/check-model.ts';
import type { Exercise } from '../../classroom/grading/exercise.ts';
import { loadExercise } from '../../classroom/grading/load-exercise.ts';
import type { Bilingual } from '../../classroom/grading/wording.ts';
import { textOf } from '../../classroom/grading/work-file.ts';
import { isAttempt } from '../../classroom/marking/hand-ins.ts';
import { Markbook } from '../../classroom/marking/markbook.ts';
import { labelOf } from '../../classroom/marking/table.ts';
import { printable } from '../../classroom/marking/text.ts';
import type { MarkbookRow } from '../../classroom/marking/types.ts';
import { UsageError } from '../command.ts';
import { readBytes } from '../files.ts';
import { readPython } from '../host/python.ts';
import { ProgressBar } from '../progress.ts';
import { checkOutput, saveFile } from '../save-file.ts';
import { listFiles } from './list-files.ts';
import { Marker } from './marker.ts';
import { TEXT } from './text.ts';

/** Each thread runs every model answer once, so more would gain little. */
const MOST_THREADS = 6;

interface Settings {
  output: string;
  /** Paths of the teacher's own exercises. */
  modules: string[];
  /** The ids to mark, if not all. */
  only?: string[];
  language: keyof Bilingual;
}

/** Loads a teacher's module, and makes sure that its model passes before any student is judged by it. */
async function loadModule(path: string): Promise<{ source: string; exercise: Exercise }> {
  const source = textOf(await readBytes(path));
  try {
    const exercise = await loadExercise(source);
    await checkModel(exercise);
    return { source, exercise };
  } catch (cause) {
    throw new Error(`${path}: ${(cause as Error).message}`, { cause });
  }
}

function usesPython({ answers, work, file }: MarkbookRow, exercise: Exercise): boolean {
  if (!work) return answers.has(exercise.id) && /\.py\b/i.test(file);
  const source = work.python?.[exercise.id];
  return typeof source === 'string' && isAttempt({ exercise, source, syntax: 'python' });
}

function checkIds(only: string[], known: string[]): void {
  for (const id of only.filter((each) => !known.includes(each)))
    throw new UsageError(`there is no exercise '${id}'.${suggestion(id, known) || ` They are ${known.join(', ')}.`}`);
}

/** Marks in several threads, and prints a line for each student. `modules` are the sources of the teacher's exercises. */
async function markAll(book: Markbook<Exercise>, modules: string[], language: keyof Bilingual): Promise<void> {
  const text = TEXT[language];
  const students = book.rows.filter(({ problem }) => !problem);
  const bar = new ProgressBar(text.marking);
  let count = 0;
  const reportIfDone = (row: MarkbookRow): void => {
    if (book.counted.some((id) => row.answers.has(id) && !row.answers.get(id)?.grade)) return;
    const result = text.student(labelOf(row), book.score(row, language).passed, book.counted.length);
    bar.clear();
    console.log(printable([`[${++count}/${students.length}] ${result}.`, ...book.notes(row, language)].join(' ')));
  };
  const onMarked = (row: MarkbookRow, _id: string, share: number): void => {
    reportIfDone(row);
    bar.show(share);
  };
  for (const row of students) reportIfDone(row);

  const markers = Array.from({ length: Math.min(availableParallelism(), MOST_THREADS) }, () => new Marker(modules));
  const idle = [...markers];
  try {
    await book.mark(
      (...answer) => {
        const [marker] = idle.splice(0, 1);
        return marker.mark(...answer).finally(() => idle.push(marker));
      },
      { atOnce: markers.length, onMarked },
    );
  } finally {
    bar.clear();
    for (const marker of markers) marker.close();
  }
}

function printFindings(book: Markbook, language: keyof Bilingual): void {
  const text = TEXT[language];
  const print = (heading: string, lines: string[]): void => {
    if (lines.length > 0) console.log([heading, ...lines.map(printable)].join('\n  '));
  };
  const mistakes = book.counted.flatMap((id) =>
    book
      .mistakes(id)
      .filter(({ rows }, place) => rows.length > 1 && place < 3)
      .map(({ message, rows }) => text.mistake(id, rows.length, message[language])),
  );
  const lookalikes = book.lookalikes.map(({ exercise, answers, isSolution }) =>
    text.alike(exercise.id, answers.map(({ row }) => labelOf(row)).join(', '), isSolution),
  );
  print(text.mistakes, mistakes);
  print(text.lookalikes, lookalikes);
}

/** Marks all the work in `folder`, which may be a zip, says how it goes, and writes the CSV. */
export async function gradeFolder(folder: string, { output, modules, only, language }: Settings): Promise<void> {
  const text = TEXT[language];
  const byId = new Map(builtIn.map((exercise) => [exercise.id, exercise]));
  const sources = new Map<string, string>();
  for (const path of new Set(modules)) {
    const { source, exercise } = await loadModule(path);
    if (sources.has(exercise.id)) throw new Error(`${path}: another module already has the id '${exercise.id}'.`);
    sources.set(exercise.id, source);
    byId.set(exercise.id, exercise);
  }
  checkIds(only ?? [], [...byId.keys()]);

  const { files, links } = await listFiles(folder, [output, ...modules]);
  await checkOutput(output);
  const book = await Markbook.open(files, [...byId.values()]);
  if (only) book.counted = [...new Set(only)];
  for (const { file, problem } of book.rows)
    if (problem) console.error(printable(text.notMarked(file, problem[language])));
  for (const { file, problem } of book.skipped) console.error(printable(text.skipped(file, problem[language])));
  for (const link of links) console.error(printable(text.skipped(link, text.linkedFolder)));
  const students = book.rows.filter(({ problem }) => !problem);
  if (students.length === 0) throw new Error(`there is no answers file to mark in ${folder}.`);
  const counted = [...byId.values()].filter(({ id }) => book.counted.includes(id));
  // If Python is missing, the teacher learns it now, and not half-way through the class.
  if (students.some((row) => counted.some((exercise) => usesPython(row, exercise)))) await readPython();

  await markAll(book, [...sources.values()], language);
  await saveFile(output, new TextEncoder().encode(book.csv(language)));
  printFindings(book, language);
  console.log(text.done(students.length, book.rows.length - students.length, output));
}
