import type { AnswerError } from './grade.ts';
import { isPython } from './habits.ts';
import { errors } from './messages.ts';
import type { Sandbox, Thrown } from './sandbox.ts';
import type { Syntax } from './wording.ts';

/** @internal How much an answer may do. `onStart` is called once the engine is loaded. */
export interface Allowance {
  ticks: number;
  milliseconds: number;
  onStart?: () => void;
}

/** @internal An answer in either language, as the sandbox sees it: a module of JavaScript. */
export interface Program {
  syntax: Syntax;
  /** The module's name in a trace of the stack. */
  file: string;
  /** The module's code, or why there is none. */
  start(sandbox: Sandbox, allowance: Allowance): string | AnswerError;
  /** What an exception means, if it comes from another language. */
  explain?(thrown: Thrown): AnswerError | undefined;
  /** Runs the marking, and returns nothing if it had to be ended by force. */
  guard<T>(milliseconds: number, job: () => T): T | undefined;
  /** The work done outside the sandbox. */
  ticks(): number;
}

/** @internal An answer in JavaScript or TypeScript. */
export async function javascriptProgram(source: string): Promise<Program> {
  const { transform } = await import('sucrase');
  return {
    syntax: 'javascript',
    file: 'answer.js',
    start() {
      const lines = source.split(/\r\n?|\n/);
      try {
        // Line numbers survive this step.
        return transform(lines.join('\n'), { transforms: ['typescript'], disableESTransforms: true }).code;
      } catch (caught) {
        const { message, loc } = caught as Error & { loc?: { line: number } };
        const detail = message.replace(/ \(\d+:\d+\)$/, '');
        const error = loc && isPython(lines[loc.line - 1] ?? '') ? errors.python() : errors.syntax(detail);
        return { ...error, line: loc?.line };
      }
    },
    guard: (_, job) => job(),
    ticks: () => 0,
  };
}
