import { type ExerciseSheet, exercises, inLanguage, type Wording } from 'calque/classroom';
import * as v from 'valibot';
import { language } from '../shell/language.ts';
import { forget, keepWork, keysUnder, recall } from '../shell/storage.ts';
import { ownExercise } from './own-exercise.ts';
import { write } from './saved-work.ts';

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

function teacherEntries(): Entry[] {
  return keysUnder(PREFIX)
    .sort()
    .flatMap((key) => {
      const { success, output } = v.safeParse(storedEntry, recall(key));
      return success ? [{ ...output, group: 'teacher' as const }] : [];
    });
}

/** Calque's exercises from easy to hard, then the teacher's. As in `calque grade`, theirs replace any of the same id. */
export function catalog(): Entry[] {
  let group: Group = 'pixels';
  const builtIn = exercises.map((exercise) => {
    group = (Object.entries(GROUP_STARTS).find(([, id]) => id === exercise.id)?.[0] as Group | undefined) ?? group;
    return { ...exercise, group };
  });
  const added = teacherEntries();
  return [...builtIn.filter(({ id }) => !added.some((entry) => entry.id === id)), ...added];
}

/** Adds a teacher's exercise, or replaces the one with its id. False if it will last only as long as the tab. */
export function addTeacherExercise(entry: Omit<Entry, 'group'>): boolean {
  write(`verdict.${entry.id}`, undefined);
  return keepWork(PREFIX + entry.id, JSON.stringify(entry));
}

/** The student's answer to it stays. */
export function removeTeacherExercise(id: string): void {
  write(`verdict.${id}`, undefined);
  forget(PREFIX + id);
}

/** A text in the reader's language. */
export const say = (words: Wording): string => inLanguage(words, language());

/** Whether a source is the starter code, in any language. */
export function isStarter({ starter, python }: Entry, source: string): boolean {
  return [starter, python?.starter ?? starter].some((code) =>
    [inLanguage(code, 'en'), inLanguage(code, 'fr')].includes(source),
  );
}
