import type { ExerciseSheet } from 'calque/classroom';
import * as v from 'valibot';

/** A teacher's own exercise: its texts, so that showing it runs nothing, and the module that marks it. */
export type OwnExercise = ExerciseSheet & { module: string };

const wording = v.union([v.string(), v.object({ en: v.string(), fr: v.string() })]);

export const ownExercise: v.GenericSchema<unknown, OwnExercise> = v.object({
  id: v.string(),
  title: wording,
  statement: wording,
  hints: v.optional(v.array(wording)),
  starter: wording,
  model: v.string(),
  // Only a Python version needs it, and an entry that was stored without one may lack it.
  call: v.optional(v.string(), ''),
  syntax: v.optional(v.picklist(['javascript', 'python'])),
  python: v.optional(
    v.object({
      statement: v.optional(wording),
      hints: v.optional(v.array(wording)),
      starter: wording,
      model: v.string(),
      parameters: v.optional(v.array(v.string())),
    }),
  ),
  module: v.string(),
});
