import type { ExerciseSheet, Syntax } from 'calque/classroom';
import type { OpenAssignment } from '../assignment/open-assignment.ts';
import type { Entry } from './catalog.ts';
import type { SavedWork } from './saved-work.ts';

/** One student at one exercise, in one language. */
export interface Sitting {
  work: SavedWork;
  entry: Entry;
  syntax: Syntax;
  /** The exercise's texts for that language. */
  sheet: ExerciseSheet;
  assignment?: OpenAssignment;
  /** Aborted when any of these changes. */
  signal: AbortSignal;
}
