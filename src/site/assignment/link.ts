// An assignment travels whole in its link, `#assignment/VERSION.LENGTH.DATA`, so it needs no server.
import type { Bilingual, Syntax } from 'calque/classroom';
import * as v from 'valibot';
import { type OwnExercise, ownExercise } from '../exercises/own-exercise.ts';
import { type LinkProblem, packData, unpackData } from '../shell/packing.ts';

export const HINT_RULES = ['always', 'attempts', 'never'] as const;
export const SOLUTION_RULES = ['always', 'attempts', 'pass', 'never'] as const;

export interface Assignment {
  title: string;
  /** The names of the lessons to read. */
  lessons: string[];
  /** The ids of all its exercises in order, the teacher's own included. */
  exercises: string[];
  /** The teacher's own exercises. */
  own: OwnExercise[];
  /** The languages that students may answer in. */
  syntaxes: Syntax[];
  /** When hints open. With `attempts`, each real attempt opens one more. */
  hints: (typeof HINT_RULES)[number];
  /** When a solution opens. With `attempts`, it is after a pass or several real attempts. */
  solutions: (typeof SOLUTION_RULES)[number];
}

export const MAX_TITLE_LENGTH = 120;
/** The most characters after `#assignment/`. */
export const MAX_LINK_LENGTH = 32_000;

const VERSION = 1;
const MAX_BYTES = 500_000;
const names = v.pipe(v.array(v.string()), v.maxLength(200));

export const assignmentSchema: v.GenericSchema<unknown, Assignment> = v.object({
  title: v.pipe(v.string(), v.maxLength(MAX_TITLE_LENGTH)),
  lessons: names,
  exercises: names,
  own: v.array(ownExercise),
  syntaxes: v.pipe(v.array(v.picklist(['javascript', 'python'])), v.minLength(1)),
  hints: v.picklist(HINT_RULES),
  solutions: v.picklist(SOLUTION_RULES),
});

export const LINK_PROBLEMS: Record<LinkProblem, Bilingual> = {
  'cut-off': {
    en: 'The end of this link is missing. Copy the whole link, or ask for it again.',
    fr: 'Il manque la fin de ce lien. Copiez le lien en entier, ou redemandez-le.',
  },
  damaged: {
    en: 'This link is damaged: some of its characters have changed. Copy it again, or ask for a new one.',
    fr: 'Ce lien est abîmé : certains de ses caractères ont changé. Copiez-le à nouveau, ou demandez-en un autre.',
  },
  newer: {
    en: 'This link comes from a later version of Calque. Reload the page, or open it on the site where it was made.',
    fr: 'Ce lien provient d’une version plus récente de Calque. Rechargez la page, ou ouvrez-le sur le site où il a été créé.',
  },
  'too-long': {
    en: 'This assignment is too large for a link. The limit is 32,000 characters, and 500 kB once unpacked.',
    fr: 'Ce devoir est trop gros pour un lien. La limite est de 32 000 caractères, et de 500 ko une fois décompressé.',
  },
};

/** What follows `#assignment/` in the link, or undefined if the assignment is too large. */
export function packAssignment(assignment: Assignment): string | undefined {
  if (new Blob([JSON.stringify(assignment)]).size > MAX_BYTES) return undefined;
  const packed = packData(VERSION, assignment);
  return packed.length > MAX_LINK_LENGTH ? undefined : packed;
}

/** Reads a whole link, or what follows its `#assignment/`. It runs none of the teacher's code. */
export async function readAssignment(link: string): Promise<Assignment | LinkProblem> {
  const packed = (link.split(/(?:#|%23)\/?assignment\//).at(-1) ?? '').replace(/\s/g, '');
  // One more, for a full stop that was taken for part of the link.
  if (packed.length > MAX_LINK_LENGTH + 1) return 'too-long';
  return unpackData(packed, { version: VERSION, maxBytes: MAX_BYTES, content: assignmentSchema });
}
