import type { Bilingual } from './wording.ts';

/** A picture of the grid at one moment. */
export interface GridFrame {
  /** Columns. */
  width: number;
  /** Rows. */
  height: number;
  /** Calque's colour numbers, row by row. An untouched pixel of a grid with no background is 0xff000000, transparent. */
  pixels: number[];
}

/** What an answer gave for one case. */
export interface Outcome {
  /** What it returned: numbers (NaN too), text, booleans, arrays and objects. Typed arrays become arrays. */
  value?: unknown;
  /**
   * The pictures that it made. If the exercise has the `show` tool, there is one for each `show()`. Otherwise, there is
   * only the finished grid. An exercise without a grid has none.
   */
  frames: GridFrame[];
  /** How many times it called `plot`. */
  plots: number;
}

/** The simplest case that an answer fails. */
export interface FailedCase {
  /** The call as a student would write it, with long arguments left as names: `line(0, 0, 8, 3, plot)`. */
  call: string;
  /** The case, by parameter name. */
  input: Record<string, unknown>;
  /** What the model answer gave or, where several results are right, the one nearest to the answer's. */
  expected: Outcome;
  /** What the answer gave, up to its error if it had one. */
  yours: Outcome;
  /** The index of the first frame that differs; 0 if none does. */
  frame: number;
  /** For each frame of the longer outcome, the `[x, y]` that differ by more than the exercise's tolerance. */
  differences: [number, number][][];
}

/** What stopped an answer, or what it did that is not allowed. */
export interface AnswerError {
  /**
   * The kind of error. `'plot'` means that a tool was used wrongly. `'limit'` means too much memory or stack, or too
   * many pixels or frames. `'exercise'` means that it is not the student's fault.
   */
  kind: 'syntax' | 'import' | 'export' | 'runtime' | 'plot' | 'timeout' | 'limit' | 'exercise';
  /** What happened. `Backquotes` mark code. */
  message: Bilingual;
  /** The line of the answer, from 1, where it is known. */
  line?: number;
}

/** The result of marking one answer: plain data, which can be posted from a worker. */
export interface Grade {
  /** `'pass'` when every case passes. */
  verdict: 'pass' | 'fail';
  /** How many cases passed. */
  passed: number;
  /** How many cases there are. */
  total: number;
  /** The simplest failed case. Absent on a pass, and when the answer could not start. */
  failure?: FailedCase;
  /** The likely mistake. Every fail has this, an `error`, or both. `Backquotes` mark code. */
  mistake?: Bilingual;
  /** The error met on loading the answer or in the failed case, or the limit that ended the marking. */
  error?: AnswerError;
  /**
   * The lines sent to `console` while the answer loaded and during the failed case, 100 at most. If every case passed,
   * the first case is used.
   */
  output: string[];
}
