import type { Random } from '../../math/random.ts';
import type { Outcome } from './grade.ts';
import type { Advice, Bilingual, Syntax, Wording } from './wording.ts';

/** The pixels that an answer draws on with `plot`, reads with `read`, and shows as a frame with `show`. */
export interface Grid {
  /** Columns, from 1 to 256. */
  width: number;
  /** Rows, from 1 to 256. */
  height: number;
  /** What is there at the start: one colour number, or one for each pixel, row by row. Transparent by default. */
  background?: number | readonly number[];
  /**
   * What the third argument of `plot` is. With `'ink'`, the default, there is no third argument. With `'color'`, it is
   * `0xRRGGBB`, `[r, g, b]` or `{ r, g, b }`, and the channels are rounded. With `'coverage'`, it is a number from 0 to
   * 1, which is kept as the alpha. `plot` always replaces the pixel.
   */
  paint?: 'ink' | 'color' | 'coverage';
  /**
   * What happens when `plot` or `read` is used outside the grid. `'fail'`, the default, fails the case. `'ignore'` does
   * nothing, and `read` returns -1.
   */
  outside?: 'fail' | 'ignore';
}

/** One case, as the answer and the model answer dealt with it. */
export interface Attempt<Input> {
  /** The case. */
  input: Input;
  /** What the model answer gave. */
  expected: Outcome;
  /** What the student's answer gave. */
  yours: Outcome;
  /** The index of the first frame that differs; 0 if none does. */
  frame: number;
  /** In that frame, the `[x, y]` that the model changed and the answer left as they were at the start. */
  missing: [number, number][];
  /** In that frame, the `[x, y]` that the answer changed and the model did not. */
  extra: [number, number][];
  /** In that frame, the `[x, y]` that both changed, to colours further apart than the tolerance. */
  miscolored: [number, number][];
}

/** What an exercise in JavaScript needs to be offered in Python too. The cases, the driver and the judging are shared. */
export interface PythonVersion {
  /** What to do. By default, it is the exercise's own statement. */
  statement?: Wording;
  /** The hints. By default, they are the exercise's own. */
  hints?: readonly Wording[];
  /** The code that a student starts from. */
  starter: Wording;
  /** A right answer, to show as the solution. It is marked like any other answer. */
  model: string;
  /** Names for all the parameters of `call`. By default, they are in snake case, and `from` is `from_`. */
  parameters?: readonly string[];
}

/** Something to write, and how to mark it. `Input` is one case: plain data, by parameter name. */
export interface Exercise<Input extends object = object> {
  /** Its name in addresses and files: lower-case letters, digits and hyphens. */
  id: string;
  /** Its title, in a few words. */
  title: Wording;
  /** What to do. A blank line starts a paragraph, and `backquotes` mark code. */
  statement: Wording;
  /** Hints, from a small clue to nearly the answer. They are written like the `statement`. */
  hints?: readonly Wording[];
  /** The code that a student starts from. */
  starter: Wording;
  /** The source code of a right answer. A student's answer must give the same results. */
  model: string;
  /** The language of `starter`, `model` and `otherModels`: `'javascript'` by default. With `'python'`, the exercise is in Python only. */
  syntax?: Syntax;
  /** The same exercise in Python, where the function's name is in snake case. */
  python?: PythonVersion;
  /**
   * The exported function and its parameters: `'line(x0, y0, x1, y1, plot)'`. Each is a field of the case,
   * one of the tools `plot(x, y, color?)`, `read(x, y)` and `show()`, or something that the `driver` supplies.
   */
  call: string;
  /**
   * JavaScript to run in place of the plain call, with the function, the case's fields and the tools in scope:
   * `'for (let t = 0; t < count; t++) { draw(t, plot); show(); }'`. What it returns is the outcome's `value`.
   */
  driver?: string;
  /** The pixels to draw on. With a grid, the frames are compared; without one, the returned values are. */
  grid?: Grid | { of(input: Input): Grid }['of'];
  /** The fixed cases, from the simplest to the hardest. */
  cases: readonly Input[];
  /** Makes one of the seeded cases that follow them. `difficulty` rises from 0 to 1. */
  randomCase?(random: Random, difficulty: number): Input;
  /** How many seeded cases there are: 12 by default. */
  randomCount?: number;
  /**
   * How much a channel (0 to 255) or a returned number may differ from the model's. By default, only tiny rounding
   * errors are allowed.
   */
  tolerance?: number;
  /** Sources of right answers that follow other conventions. A case passes if it matches any of them. */
  otherModels?: readonly string[];
  /**
   * Changes the outcomes of the model and of the answer before they are compared and shown. For example, it can turn
   * text into a picture.
   */
  interpret?(outcome: Outcome, input: Input): Outcome;
  /** Decides whether a case passes, in place of the comparison. `matches` is what the comparison found. */
  accept?(attempt: Attempt<Input>, matches: boolean): boolean;
  /** Names the likely mistake, given the simplest failed case, all of them, and the language of the answer. */
  diagnose?(
    first: Attempt<Input>,
    all: { failed: Attempt<Input>[]; passed: Attempt<Input>[]; syntax?: Syntax },
  ): Wording | Advice | undefined;
  /** @internal Right outcomes that `accept` allows and no model gives. A failed case shows the one nearest to the answer's. */
  otherOutcomes?(attempt: Attempt<Input>): Outcome[];
  /** @internal Whether a case leaves nothing to round, so that the tolerance does not apply to it. */
  isExact?(input: Input): boolean;
  /** @internal The arguments with which the driver made the call that went wrong, by parameter name. */
  failedArguments?(attempt: Attempt<Input>): Record<string, unknown> | undefined;
  /** @internal Names the likely mistake of a Python answer that an index past the end of a list has stopped. */
  diagnoseIndex?(): Bilingual;
  /** @internal Names the likely mistake of an answer that met a limit in this case. Its picture says nothing of its method. */
  diagnoseStopped?(input: Input): Wording | Advice | undefined;
}
