import { type ExerciseSheet, exercises, inLanguage, inSyntax, type Syntax, type Wording } from 'calque/classroom';
import * as v from 'valibot';
import { openAssignment } from '../assignment/open-assignment.ts';
import { language } from '../shell/language.ts';
import { forget, keepWork, keysUnder, recall } from '../shell/storage.ts';
import { type OwnExercise, ownExercise } from './own-exercise.ts';

const PREFIX = 'teacher-exercise.1.';

/** Each group runs from the exercise named here to the next group. */
const GROUP_STARTS = { pixels: 'straight-lines', shapes: 'line', animation: 'move', depth: 'parallax' } as const;

export type Group = keyof typeof GROUP_STARTS | 'teacher';

/** What the pages need of an exercise. */
export type Entry = ExerciseSheet & {
  group: Group;
  /** The text of a teacher's module. Only the worker ever runs it. */
  module?: string;
};

const storedEntry = v.pipe(v.string(), v.parseJson(), ownExercise);

/** The teachers' exercises that were added to this browser, or written in it. */
export function teacherExercises(): OwnExercise[] {
  return keysUnder(PREFIX)
    .sort()
    .flatMap((key) => {
      const { success, output } = v.safeParse(storedEntry, recall(key));
      return success ? [output] : [];
    });
}

/**
 * Calque's exercises in the order of the plan, then the teacher's, then those that an assignment carries.
 * As in `calque grade`, a later one replaces any of the same id.
 */
export function catalog(carried = openAssignment()?.own ?? []): Entry[] {
  let group: Group = 'pixels';
  const builtIn = exercises.map((exercise) => {
    group = (Object.entries(GROUP_STARTS).find(([, id]) => id === exercise.id)?.[0] as Group | undefined) ?? group;
    return { ...exercise, group };
  });
  const own = [...teacherExercises(), ...carried].map((exercise) => ({ ...exercise, group: 'teacher' as const }));
  const all: Entry[] = [...builtIn, ...own];
  return all.filter(({ id }, at) => !all.slice(at + 1).some((later) => later.id === id));
}

/** The exercises with these ids, in that order. */
export function entriesOf(ids: string[]): Entry[] {
  const entries = catalog();
  return [...new Set(ids)].flatMap((id) => entries.find((entry) => entry.id === id) ?? []);
}

/** Adds a teacher's exercise, or replaces the one with its id. False if it will last only as long as the tab. */
export const addTeacherExercise = (entry: Omit<Entry, 'group'>): boolean =>
  keepWork(PREFIX + entry.id, JSON.stringify(entry));

/** The students' answers to it stay. */
export const removeTeacherExercise = (id: string): void => forget(PREFIX + id);

/** A text in the reader's language. */
export const say = (words: Wording): string => inLanguage(words, language());

/** The languages that an exercise is written for. `allowed` narrows them, unless it would leave none. */
export function syntaxesOf(sheet: ExerciseSheet, allowed?: Syntax[]): Syntax[] {
  const offered = (['javascript', 'python'] as const).filter((syntax) => inSyntax(sheet, syntax));
  const both = offered.filter((syntax) => allowed?.includes(syntax));
  return both.length > 0 ? both : offered;
}

/** Whether a source is the starter code, in any language. */
export function isStarter({ starter, python }: Entry, source: string): boolean {
  return [starter, python?.starter ?? starter].some((code) =>
    [inLanguage(code, 'en'), inLanguage(code, 'fr')].includes(source),
  );
}
