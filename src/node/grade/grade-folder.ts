import { suggestion } from '../../checks/values.ts';
import { exercises as builtIn } from '../../classroom/exercises/index.ts';
import { checkModel } from '../../classroom/grading/check-model.ts';
import type { Exercise } from '../../classroom/grading/exercise.ts';
import { loadExercise } from '../../classroom/grading/load-exercise.ts';
import { textOf } from '../../classroom/grading/work-file.ts';
import { UsageError } from '../command.ts';
import { readBytes } from '../files.ts';
import { ProgressBar } from '../progress.ts';
import { checkOutput, saveFile } from '../save-file.ts';
import { collect } from './collect.ts';
import { encodeCsv } from './csv.ts';
import { markClass, type Student } from './mark-class.ts';
import { marksTable, notesOn, passedBy } from './report.ts';
import { printable, type ReportLanguage, TEXT } from './text.ts';

interface Settings {
  output: string;
  /** Paths of the teacher's own exercises. */
  modules: string[];
  /** The ids to mark, if not all. */
  only?: string[];
  language: ReportLanguage;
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

function choose(known: Exercise[], only?: string[]): Exercise[] {
  const ids = known.map(({ id }) => id);
  return [...new Set(only ?? ids)].map((id) => {
    if (ids.includes(id)) return known[ids.indexOf(id)];
    throw new UsageError(`there is no exercise '${id}'.${suggestion(id, ids) || ` They are ${ids.join(', ')}.`}`);
  });
}

/** Marks every answers file under `folder`, says how it goes, and writes the CSV. */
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
  const exercises = choose([...byId.values()], only);

  const found = await collect(folder, [output, ...modules], language);
  await checkOutput(output);
  for (const { file, problem, isStray } of found) {
    if (problem) console.error(printable((isStray ? text.skipped : text.notMarked)(file, problem)));
  }
  const students = found.flatMap(({ file, work }): Student[] =>
    work ? [{ file, work, marks: new Map(), notes: [] }] : [],
  );
  if (students.length === 0) throw new Error(`there is no answers file to mark in ${folder}.`);

  const bar = new ProgressBar(text.marking);
  let count = 0;
  await markClass(students, exercises, [...sources.values()], {
    onAnswer: (share) => bar.show(share),
    onStudent(student) {
      student.notes = notesOn(student, students, [...byId.keys()], language);
      const name = printable(student.work.name).slice(0, 60) || student.file;
      const result = text.student(name, passedBy(student), exercises.length);
      bar.clear();
      console.log(printable([`[${++count}/${students.length}] ${result}.`, ...student.notes].join(' ')));
    },
  }).finally(() => bar.clear());

  const damaged = found.filter(({ problem, isStray }) => problem && !isStray);
  const table = marksTable(
    students,
    damaged,
    exercises.map(({ id }) => id),
    language,
  );
  await saveFile(output, new TextEncoder().encode(encodeCsv(table, language)));
  console.log(text.done(students.length, damaged.length, output));
}
