import type { FailedCase, Grade, Grid, Syntax } from 'calque/classroom';
import type { Entry } from './catalog.ts';

/** An answer, and the exercise that it is for. */
export interface Submission {
  id: string;
  module?: string;
  source: string;
  syntax?: Syntax;
}

export interface Marking {
  grade: Grade;
  /** The failed case's grid as it was at the start, which tells a missing pixel from an extra one. */
  grid?: Grid;
}

/** What the worker does, by name. */
export interface Jobs {
  mark(submission: Submission): Promise<Marking>;
  /** Runs an answer on the case with the most to see. */
  illustrate(submission: Submission): Promise<FailedCase | undefined>;
  /** Runs a teacher's module, and returns its texts. */
  describe(input: { module: string }): Promise<Omit<Entry, 'group'>>;
}

/** `running` comes before code that may never end. `ifStopped` is the result if the worker has to be ended. */
export type Report =
  | { state: 'running'; ifStopped?: unknown }
  | { state: 'done'; result: unknown }
  | { state: 'incomplete' }
  | { state: 'failed'; message: string };
