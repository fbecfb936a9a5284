import type { QuickJSHandle } from 'quickjs-emscripten-core';
import { suggestion } from '../../checks/values.ts';
import { type Case, startingPixels } from './cases.ts';
import { signature } from './check-exercise.ts';
import type { Exercise } from './exercise.ts';
import type { AnswerError, GridFrame, Outcome } from './grade.ts';
import { isPython } from './habits.ts';
import { HARNESS } from './harness.ts';
import { LIMITS } from './limits.ts';
import { errors, explain, yourPosition, yourValue } from './messages.ts';
import { Sandbox, Thrown } from './sandbox.ts';

/** @internal What happened in one case. */
export interface CaseRun {
  outcome: Outcome;
  output: string[];
  error?: AnswerError;
}

/** @internal What happened to an answer. `cases` ends early at a limit, and is empty when there is an `error`. */
export interface AnswerRun {
  cases: CaseRun[];
  output: string[];
  error?: AnswerError;
  ticks: number;
}

/** @internal How much an answer may do. `onStart` is called once the engine is loaded. */
export interface Allowance {
  ticks: number;
  milliseconds: number;
  onStart?: () => void;
}

const FILE = 'answer.js';
/** What a stopped answer had drawn and logged is worth seeing, so its report gets a little time of its own. */
const REPORT = { ticks: 20, milliseconds: 200 };
const SPECIALS = new Map([NaN, Infinity, -Infinity].map((value) => [String(value), value]));

/** @internal Whether an error ends the marking, and not only its case. */
export const isFatal = (error?: AnswerError): boolean => error?.kind === 'timeout' || error?.kind === 'limit';

function atLine(error: AnswerError, trace: unknown): AnswerError {
  const line = /answer\.js:(\d+)/.exec(String(trace))?.[1];
  return line ? { ...error, line: Number(line) } : error;
}

/** The lent function that the answer was calling, by the trace of the stack. A driver may have called others from it. */
function lentCall(trace: unknown): string | undefined {
  const calls = [...String(trace).matchAll(/at (\S+) \((answer|harness)\.js/g)];
  return calls[calls.findIndex(([, , file]) => file === 'answer') - 1]?.[1];
}

function errorFrom(sandbox: Sandbox, caught: unknown): AnswerError {
  if (!(caught instanceof Thrown)) {
    // The host's own stack or the engine's memory gave way in the middle of a call.
    sandbox.isSound = false;
    return /call stack|recursion/.test(String(caught)) ? errors.stack() : errors.memory();
  }
  const { name, message, trace } = caught;
  if (sandbox.isLate) return atLine(errors.timeout(), trace);
  // The engine's message would speak of the driver's code, which the student has never seen.
  const misused = name === 'TypeError' && lentCall(trace)?.match(/^\w+$/)?.[0];
  return atLine(misused ? errors.arguments(misused) : explain(name, message), trace);
}

function faultError({ kind, tool, given, stack }: Record<string, unknown>, { grid }: Partial<Case>): AnswerError {
  const [x, y, paint] = [0, 1, 2].map((index) => Object(given)[index]).map((item) => String(item).slice(0, 60));
  const isPaint = kind === 'color' || kind === 'coverage';
  // Only a call that the student wrote is quoted. Of the driver's, the value at fault is all that is theirs.
  const call = `\`${tool}(${isPaint ? `${x}, ${y}, ${paint}` : `${x}, ${y}`})\``;
  const shown =
    lentCall(stack) === (tool ?? '') ? { en: call, fr: call } : isPaint ? yourValue(paint) : yourPosition(x, y);
  const known: Record<string, AnswerError> = {
    fraction: errors.fraction(shown),
    'not-a-number': errors.notANumber(shown),
    outside: errors.outside(shown, grid?.width ?? 0, grid?.height ?? 0),
    color: errors.color(shown),
    coverage: errors.coverage(shown),
    plots: errors.plots(),
    frames: errors.frames(),
  };
  return atLine(Object.hasOwn(known, String(kind)) ? known[String(kind)] : errors.value(), stack);
}

/** Reads the harness's report. An answer may have tampered with it, so nothing in it is taken on trust. */
function readReport(sandbox: Sandbox, harness: QuickJSHandle, test: Partial<Case>): CaseRun {
  const json = sandbox.context.getString(sandbox.call(sandbox.property(harness, 'report')));
  if (json.length > LIMITS.valueLength) return { outcome: { frames: [], plots: 0 }, output: [], error: errors.value() };
  const revive = (_: string, item: { $special?: string }) => (item?.$special ? SPECIALS.get(item.$special) : item);
  const { lines, plots, value, fault } = Object(JSON.parse(json, json.includes('$special') ? revive : undefined));
  const shorten = (line: string) =>
    line.length > LIMITS.outputLineLength ? `${line.slice(0, LIMITS.outputLineLength)}…` : line;
  return {
    outcome: { value, frames: [], plots: Number(plots) || 0 },
    output: Array.isArray(lines) ? lines.slice(0, LIMITS.outputLines + 1).map((line) => shorten(String(line))) : [],
    error: fault ? faultError(fault, test) : undefined,
  };
}

function readFrames(sandbox: Sandbox, harness: QuickJSHandle, { grid }: Case, isAnimated: boolean): GridFrame[] {
  if (!grid) return [];
  const { context } = sandbox;
  const { width, height } = grid;
  const buffer = sandbox.call(sandbox.property(harness, 'pictures'), isAnimated ? context.true : context.false);
  if (!context.getNumber(sandbox.property(buffer, 'byteLength'))) return [];
  const words = context.getArrayBuffer(buffer).consume(({ value }) => new Uint32Array(value.slice().buffer));
  const area = width * height;
  const count = Math.min(Math.floor(Math.min(words.length, LIMITS.framePixels) / area), LIMITS.frames);
  return Array.from({ length: count }, (_, frame) => {
    const pixels = new Array<number>(area);
    for (let index = 0; index < area; index++) pixels[index] = words[frame * area + index];
    return { width, height, pixels };
  });
}

function runCase(
  sandbox: Sandbox,
  harness: QuickJSHandle,
  answer: QuickJSHandle,
  test: Case,
  isAnimated: boolean,
): CaseRun {
  const { context } = sandbox;
  let error: AnswerError | undefined;
  try {
    const json = JSON.stringify({ input: test.input, grid: test.grid && { ...test.grid, background: undefined } });
    const background = context.newArrayBuffer(startingPixels(test.grid).buffer);
    sandbox.call(
      sandbox.property(harness, 'run'),
      answer,
      sandbox.keep(context.newString(json)),
      sandbox.keep(background),
    );
  } catch (caught) {
    error = errorFrom(sandbox, caught);
  }
  // An async function swallows the interruption.
  if (sandbox.isLate) error ??= errors.timeout();
  try {
    if (sandbox.isLate) sandbox.allow(REPORT.ticks, REPORT.milliseconds);
    if (sandbox.isSound) {
      const run = readReport(sandbox, harness, test);
      run.outcome.frames = readFrames(sandbox, harness, test, isAnimated);
      return { ...run, error: isFatal(error) && !isFatal(run.error) ? error : (run.error ?? error) };
    }
  } catch (caught) {
    error ??= errorFrom(sandbox, caught);
    sandbox.isSound &&= caught instanceof Thrown;
  }
  return { outcome: { frames: [], plots: 0 }, output: [], error };
}

/** What an answer logged before it failed to load, if the engine can still tell. */
function lastWords(sandbox: Sandbox, harness: QuickJSHandle): string[] {
  sandbox.allow(REPORT.ticks, REPORT.milliseconds);
  try {
    return sandbox.isSound ? readReport(sandbox, harness, {}).output : [];
  } catch {
    return [];
  }
}

function importLine(code: string): number | undefined {
  return code.split('\n').findIndex((line) => /^\s*import\b|\bfrom\s*['"]/.test(line)) + 1 || undefined;
}

function exportError(sandbox: Sandbox, exports: QuickJSHandle, { call }: Exercise, source: string): AnswerError {
  const { name } = signature(call);
  const keys = sandbox.evaluate('(exports) => Object.keys(exports).join()', 'harness.js', 'global');
  const names = sandbox.context.getString(sandbox.call(keys, exports)).split(',');
  const near = names.find((each) => each !== name && suggestion(each, [name]));
  if (near) return errors.misspeltExport(name, near);
  const declared = [...source.matchAll(/\b(?:function|const|let|var)\s+([^\s(=:<]+)/g)].map((match) => match[1]);
  return declared.includes(name) && !names.includes(name) ? errors.notExported(name) : errors.missingExport(call);
}

/** @internal Runs an answer on each case in turn, in a sandbox of its own. */
export async function runAnswer(
  exercise: Exercise,
  source: string,
  cases: Case[],
  allowance: Allowance,
): Promise<AnswerRun> {
  const run: AnswerRun = { cases: [], output: [], ticks: 0 };
  const { transform } = await import('sucrase');
  const sandbox = await Sandbox.open();
  try {
    allowance.onStart?.();
    if (source.length > LIMITS.sourceLength) return { ...run, error: errors.tooLong() };
    const lines = source.split(/\r\n?|\n/);
    let code: string;
    try {
      // Line numbers survive this step.
      ({ code } = transform(lines.join('\n'), { transforms: ['typescript'], disableESTransforms: true }));
    } catch (caught) {
      const { message, loc } = caught as Error & { loc?: { line: number } };
      const detail = message.replace(/ \(\d+:\d+\)$/, '');
      const error = loc && isPython(lines[loc.line - 1] ?? '') ? errors.python() : errors.syntax(detail);
      return { ...run, error: { ...error, line: loc?.line } };
    }

    const { name } = signature(exercise.call);
    const body = exercise.driver ?? `return ${exercise.call.trim()};`;
    const drive = `function () { with (arguments[0]) {\n${body}\n} }`;
    const harness = sandbox.evaluate(`${HARNESS}(${drive}, ${JSON.stringify(name)})`, 'harness.js', 'global');
    sandbox.allow(allowance.ticks, allowance.milliseconds);
    let answer: QuickJSHandle;
    try {
      const exports = sandbox.evaluate(code, FILE, 'module');
      answer = sandbox.property(exports, name);
      run.output = readReport(sandbox, harness, {}).output;
      if (sandbox.context.typeof(answer) !== 'function')
        return { ...run, error: exportError(sandbox, exports, exercise, source) };
    } catch (caught) {
      run.error = errorFrom(sandbox, caught);
      if (run.error.kind === 'import') run.error.line ??= importLine(code);
      run.output = lastWords(sandbox, harness);
      sandbox.isSound = false;
      return run;
    }

    const isAnimated = /\bshow\b/.test(`${exercise.call} ${body}`);
    for (const test of cases) {
      const result = sandbox.scoped(() => runCase(sandbox, harness, answer, test, isAnimated));
      run.cases.push(result);
      if (isFatal(result.error)) sandbox.isSound = false;
      if (!sandbox.isSound) break;
    }
    return { ...run, ticks: sandbox.ticks };
  } finally {
    sandbox.close();
  }
}
