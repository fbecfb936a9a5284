import { withHardStop } from '#host/python';
import { signature } from '../grading/check-exercise.ts';
import type { Exercise } from '../grading/exercise.ts';
import type { AnswerError } from '../grading/grade.ts';
import { errors } from '../grading/messages.ts';
import type { Program } from '../grading/program.ts';
import { pythonCall } from '../grading/syntax.ts';
import { bridge } from './bridge.ts';
import { explainPython } from './explain.ts';
import { interpreter, Late } from './interpreter.ts';
import { pythonErrors } from './messages.ts';
import { Forbidden } from './system.ts';

/** After the time that an answer is allowed, and before a page's `BACKSTOP_MS`. */
const HARD_STOP_MS = 300;
const LONGEST_MESSAGE = 4_000_000;
const PYTHON_ERROR = 'PythonError';

class TooLong extends Error {}

function checked(text: string): string {
  if (text.length > LONGEST_MESSAGE) throw new TooLong();
  return text;
}

/** Why the interpreter was left in the middle of its work. Each of these ends the marking. */
function breakdown(caught: unknown): AnswerError {
  if (caught instanceof Late) return { ...errors.timeout(), line: caught.line };
  if (caught instanceof TooLong) return errors.value();
  if (caught instanceof Forbidden) return pythonErrors.crashed();
  return /call stack|recursion/.test(String(caught)) ? errors.stack() : errors.memory();
}

/** @internal An answer in Python. */
export async function pythonProgram(exercise: Exercise, source: string): Promise<Program> {
  const python = await interpreter();
  python.prepare(source);
  const call = pythonCall(exercise);
  let error: AnswerError | undefined;
  let isBroken = false;

  function exchange(request: string, serveCalls: (text: string) => string): string {
    try {
      if (!isBroken) {
        const response = checked(python.exchange(request, (calls) => serveCalls(checked(calls))));
        if (!response.startsWith('!')) return response;
        error = explainPython(JSON.parse(response.slice(1)), source, call);
      }
    } catch (caught) {
      isBroken = true;
      error = breakdown(caught);
    }
    throw Object.assign(new Error('the answer failed'), { name: PYTHON_ERROR });
  }

  return {
    syntax: 'python',
    file: 'bridge.js',
    start(sandbox, { ticks, milliseconds }) {
      python.begin(ticks, milliseconds);
      sandbox.lend('$python', exchange);
      return bridge(signature(exercise.call).name, signature(call).name, source);
    },
    explain: ({ name }) => (name === PYTHON_ERROR || isBroken ? error : undefined),
    guard: (milliseconds, job) => withHardStop(milliseconds + HARD_STOP_MS, job),
    ticks: () => python.ticks,
  };
}
