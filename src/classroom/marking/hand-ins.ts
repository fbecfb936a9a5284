// Turns the files that were found into rows.
import { signature } from '../grading/check-exercise.ts';
import type { ExerciseSheet } from '../grading/load-exercise.ts';
import { inSyntax, pythonCall } from '../grading/syntax.ts';
import { type Bilingual, bilingual, type Syntax } from '../grading/wording.ts';
import type { Work } from '../grading/work-file.ts';
import { nameKey, type StudentFolder } from './folders.ts';
import { PROBLEMS } from './problems.ts';
import type { FoundFile } from './read-files.ts';
import type { MarkbookAnswer, MarkbookRow } from './types.ts';

/** @internal */
export type Try = MarkbookAnswer & { exercise: ExerciseSheet };

/** @internal A row, with what only the markbook needs. */
export interface HandIn {
  row: MarkbookRow;
  /** Every answer, even where there are two for one exercise. Of two that are as good, the first counts. */
  tries: Try[];
  /** The same for all the files of one student. */
  author: string;
}

/** @internal */
export interface Collection {
  handIns: HandIn[];
  skipped: { file: string; problem: Bilingual }[];
}

/** The name of a file, without its ending or the "(1)" that a browser gives to a second copy. */
const stemOf = (path: string): string => path.replace(/^.*\/|\s*\(\d+\)|(\.\w+)+$/g, '').normalize();

/** @internal */
export function isAttempt({ source, syntax, exercise }: Try): boolean {
  const tidy = (code: string): string => code.replaceAll('\r', '').trim();
  const { starter } = inSyntax(exercise, syntax) ?? exercise;
  return !['', ...Object.values(bilingual(starter)).map(tidy)].includes(tidy(source));
}

function triesInWork({ answers, python = {}, syntax = {} }: Work, exercises: readonly ExerciseSheet[]): Try[] {
  return exercises.flatMap((exercise) => {
    const { id } = exercise;
    const tryIn = (sources: Record<string, string>, syntax: Syntax): Try[] =>
      Object.hasOwn(sources, id) ? [{ exercise, syntax, source: sources[id] }] : [];
    const tries = [...tryIn(answers, exercise.syntax ?? 'javascript'), ...tryIn(python, 'python')];
    return syntax[id] === 'python' ? tries.reverse() : tries;
  });
}

function defines(source: string, syntax: Syntax, exercise: ExerciseSheet): boolean {
  // A page may hold a teacher's exercise that was stored without its call.
  if (!exercise.call) return false;
  const { name } = signature(syntax === 'python' ? pythonCall(exercise) : exercise.call);
  const definitions = /^(?:def|(?:export\s+)?(?:function|const|let))\s+([\p{L}\d_$]+)/gmu;
  return [...source.matchAll(definitions)].some(([, defined]) => defined === name);
}

/** The exercises that a file of code answers, and the rest of its name, as in `Zoé - flood_fill.py`. */
function readCode({ path, code }: FoundFile, exercises: readonly ExerciseSheet[]): { tries: Try[]; owner: string } {
  const stem = stemOf(path);
  if (!code || code.source.includes('defineExercise')) return { tries: [], owner: stem };
  const pattern = ({ id }: ExerciseSheet) =>
    new RegExp(`(^|[\\s._-]+)${id.replaceAll('-', '[ _-]?')}($|[\\s._-]+)`, 'i');
  const defined = exercises.filter((exercise) => defines(code.source, code.syntax, exercise));
  const mentioned = exercises.filter((each) => pattern(each).test(stem)).sort((a, b) => b.id.length - a.id.length);
  // Line is also a first name, so the code has its say.
  const named = mentioned.find((each) => defined.includes(each)) ?? (defined.length > 0 ? undefined : mentioned[0]);
  return {
    tries: (named ? [named] : defined).map((exercise) => ({ exercise, ...code })),
    owner: named ? stem.replace(pattern(named), ' ').trim() : stem,
  };
}

function handIn(folder: StudentFolder, fields: Partial<MarkbookRow>, tries: Try[] = []): HandIn {
  const row: MarkbookRow = { name: '', folder: folder.name, file: folder.path, answers: new Map(), ...fields };
  const attempts = tries.filter(isAttempt);
  for (const attempt of attempts.toReversed()) row.answers.set(attempt.exercise.id, attempt);
  const who = nameKey(row.name) || (folder.isShared ? stemOf(row.file) : '');
  return { row, tries: attempts, author: `${folder.path}/${who}` };
}

function collectFolder(folder: StudentFolder, exercises: readonly ExerciseSheet[]): Collection {
  const { files, isShared } = folder;
  const { handIns, skipped }: Collection = { handIns: [], skipped: [] };
  const hasOwnWork = !isShared && files.some(({ work }) => work);
  const loose = new Map<string, { paths: string[]; tries: Try[] }>();
  for (const found of files) {
    const { path: file, work, problem, isStray } = found;
    if (work) handIns.push(handIn(folder, { name: work.name, file, work }, triesInWork(work, exercises)));
    else if (problem && isStray) skipped.push({ file, problem });
    else if (problem) handIns.push(handIn(folder, { file, problem }));
    else if (hasOwnWork) skipped.push({ file, problem: PROBLEMS.besideWork });
    else {
      const { tries, owner } = readCode(found, exercises);
      const name = (isShared && owner) || folder.name;
      const known = loose.get(name) ?? { paths: [], tries: [] };
      if (tries.length === 0) skipped.push({ file, problem: PROBLEMS.unknownCode });
      else loose.set(name, { paths: [...known.paths, file], tries: [...known.tries, ...tries] });
    }
  }
  for (const [name, { paths, tries }] of loose) handIns.push(handIn(folder, { name, file: paths.join(', ') }, tries));
  if (!isShared && handIns.length === 0)
    handIns.push(handIn(folder, skipped.shift() ?? { problem: PROBLEMS.emptyFolder }));
  return { handIns, skipped };
}

/** @internal Every answers file gets a row, and so does every student's folder. */
export function collect(folders: StudentFolder[], exercises: readonly ExerciseSheet[]): Collection {
  const parts = folders.map((folder) => collectFolder(folder, exercises));
  return { handIns: parts.flatMap(({ handIns }) => handIns), skipped: parts.flatMap(({ skipped }) => skipped) };
}
