import type { ExerciseSheet, FailedCase, Grade, Grid, PythonFiles, Syntax } from 'calque/classroom';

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
  describe(input: { module: string; syntax?: Syntax }): Promise<ExerciseSheet>;
  startPython(input: { syntax: 'python' }): Promise<void>;
}

export interface Task {
  job: keyof Jobs;
  input: Partial<Submission>;
}

/** What the page sends: the bytes of QuickJS first, then tasks, and Python when the worker asks for it. */
export type Order = { engine: ArrayBuffer } | { task: Task } | { python: PythonFiles };

/**
 * `running` comes before code that may never end, and `preparing` before such code that may also be slow. `ifStopped` is
 * the result if the worker has to be ended.
 */
export type Report =
  | { state: 'running'; ifStopped?: unknown }
  | { state: 'done'; result: unknown }
  | { state: 'preparing' }
  | { state: 'needs-python' }
  | { state: 'failed'; message: string };
