import type { QuickJSHandle } from 'quickjs-emscripten-core';
import { suggestion } from '../../checks/values.ts';
import { type Case, startingPixels } from './cases.ts';
import { signature } from './check-exercise.ts';
import type { Exercise } from './exercise.ts';
import type { AnswerError, GridFrame, Outcome } from './grade.ts';
import { HARNESS } from './harness.ts';
import { LIMITS } from './limits.ts';
import { errors, explain, yourPosition, yourValue } from './messages.ts';
import { type Allowance, javascriptProgram, type Program } from './program.ts';
import { Sandbox, Thrown } from './sandbox.ts';
import type { Syntax } from './wording.ts';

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

/** What a stopped answer had drawn and logged is worth seeing, so its report gets a little time of its own. */
const REPORT = { ticks: 20, milliseconds: 200 };
const PYTHON_WORDS: Record<string, string> = {
  null: 'None',
  undefined: 'None',
  true: 'True',
  false: 'False',
  NaN: 'nan',
  Infinity: 'inf',
};
const SPECIALS = new Map([NaN, Infinity, -Infinity].map((value) => [String(value), value]));

/** @internal Whether an error ends the marking, and not only its case. */
export const isFatal = (error?: AnswerError): boolean => error?.kind === 'timeout' || error?.kind === 'limit';

/** An answer in its sandbox. */
interface Bench {
  sandbox: Sandbox;
  harness: QuickJSHandle;
  program: Program;
}

function atLine(error: AnswerError, trace: unknown): AnswerError {
  const line = /answer\.(?:js|py):(\d+)/.exec(String(trace))?.[1];
  return line ? { ...error, line: Number(line) } : error;
}

/** The lent function that the answer was calling, by the trace of the stack. A driver may have called others from it. */
function lentCall(trace: unknown): string | undefined {
  const calls = [...String(trace).matchAll(/at (\S+) \((answer|harness)\.(?:js|py)/g)];
  return calls[calls.findIndex(([, , file]) => file === 'answer') - 1]?.[1];
}

function errorFrom({ sandbox, program }: Bench, caught: unknown): AnswerError {
  if (!(caught instanceof Thrown)) {
    // The host's own stack or the engine's memory gave way in the middle of a call.
    sandbox.isSound = false;
    return /call stack|recursion/.test(String(caught)) ? errors.stack() : errors.memory();
  }
  const { name, message, trace } = caught;
  if (sandbox.isLate) return atLine(errors.timeout(), trace);
  const foreign = program.explain?.(caught);
  if (foreign) return foreign;
  // The engine's message would speak of the driver's code, which the student has never seen.
  const misused = name === 'TypeError' && lentCall(trace)?.match(/^\w+$/)?.[0];
  return atLine(misused ? errors.arguments(misused) : explain(name, message), trace);
}

function faultError(
  { kind, tool, given, stack }: Record<string, unknown>,
  { grid }: Partial<Case>,
  syntax: Syntax,
): AnswerError {
  const spelt = (text: string) =>
    syntax === 'python'
      ? text.replace(/\b(null|undefined|true|false|NaN|Infinity)\b/g, (word) => PYTHON_WORDS[word])
      : text;
  const [x, y, paint] = [0, 1, 2].map((index) => Object(given)[index]).map((item) => spelt(String(item).slice(0, 60)));
  const isPaint = kind === 'color' || kind === 'coverage';
  // Only a call that the student wrote is quoted. Of the driver's, the value at fault is all that is theirs.
  const call = `\`${tool}(${isPaint ? `${x}, ${y}, ${paint}` : `${x}, ${y}`})\``;
  const shown =
    lentCall(stack) === (tool ?? '') ? { en: call, fr: call } : isPaint ? yourValue(paint) : yourPosition(x, y);
  const known: Record<string, AnswerError> = {
    fraction: errors.fraction(shown, syntax),
    'not-a-number': errors.notANumber(shown, syntax),
    outside: errors.outside(shown, grid?.width ?? 0, grid?.height ?? 0),
    color: errors.color(shown),
    coverage: errors.coverage(shown),
    plots: errors.plots(),
    frames: errors.frames(),
  };
  return atLine(Object.hasOwn(known, String(kind)) ? known[String(kind)] : errors.value(), stack);
}

/** Reads the harness's report. An answer may have tampered with it, so nothing in it is taken on trust. */
function readReport({ sandbox, harness, program }: Bench, test: Partial<Case>): CaseRun {
  const json = sandbox.context.getString(sandbox.call(sandbox.property(harness, 'report')));
  if (json.length > LIMITS.valueLength) return { outcome: { frames: [], plots: 0 }, output: [], error: errors.value() };
  const revive = (_: string, item: { $special?: string }) => (item?.$special ? SPECIALS.get(item.$special) : item);
  const { lines, plots, value, fault } = Object(JSON.parse(json, json.includes('$special') ? revive : undefined));
  const shorten = (line: string) =>
    line.length > LIMITS.outputLineLength ? `${line.slice(0, LIMITS.outputLineLength)}…` : line;
  return {
    outcome: { value, frames: [], plots: Number(plots) || 0 },
    output: Array.isArray(lines) ? lines.slice(0, LIMITS.outputLines + 1).map((line) => shorten(String(line))) : [],
    error: fault ? faultError(fault, test, program.syntax) : undefined,
  };
}

function readFrames({ sandbox, harness }: Bench, { grid }: Case, isAnimated: boolean): GridFrame[] {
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

function runCase(bench: Bench, answer: QuickJSHandle, test: Case, isAnimated: boolean): CaseRun {
  const { sandbox, harness } = bench;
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
    error = errorFrom(bench, caught);
  }
  // An async function swallows the interruption.
  if (sandbox.isLate) error ??= errors.timeout();
  try {
    if (sandbox.isLate) sandbox.allow(REPORT.ticks, REPORT.milliseconds);
    if (sandbox.isSound) {
      const run = readReport(bench, test);
      run.outcome.frames = readFrames(bench, test, isAnimated);
      return { ...run, error: isFatal(error) && !isFatal(run.error) ? error : (run.error ?? error) };
    }
  } catch (caught) {
    error ??= errorFrom(bench, caught);
    sandbox.isSound &&= caught instanceof Thrown;
  }
  return { outcome: { frames: [], plots: 0 }, output: [], error };
}

/** What an answer logged before it failed to load, if the engine can still tell. */
function lastWords(bench: Bench): string[] {
  const { sandbox } = bench;
  sandbox.allow(REPORT.ticks, REPORT.milliseconds);
  try {
    return sandbox.isSound ? readReport(bench, {}).output : [];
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

const stopped = (error: AnswerError, output: string[] = []): AnswerRun => ({ cases: [], output, ticks: 0, error });

function runProgram(sandbox: Sandbox, program: Program, job: AnswerJob): AnswerRun {
  const { exercise, source, cases, allowance } = job;
  const code = program.start(sandbox, allowance);
  if (typeof code !== 'string') return stopped(code);

  const { name } = signature(exercise.call);
  const body = exercise.driver ?? `return ${exercise.call.trim()};`;
  const drive = `function () { with (arguments[0]) {\n${body}\n} }`;
  const harness = sandbox.evaluate(`${HARNESS}(${drive}, ${JSON.stringify(name)})`, 'harness.js', 'global');
  const bench = { sandbox, harness, program };
  sandbox.allow(allowance.ticks, allowance.milliseconds);
  let answer: QuickJSHandle;
  let output: string[];
  try {
    const exports = sandbox.evaluate(code, program.file, 'module');
    answer = sandbox.property(exports, name);
    ({ output } = readReport(bench, {}));
    if (sandbox.context.typeof(answer) !== 'function')
      return stopped(exportError(sandbox, exports, exercise, source), output);
  } catch (caught) {
    const error = errorFrom(bench, caught);
    if (error.kind === 'import') error.line ??= importLine(code);
    const run = stopped(error, lastWords(bench));
    sandbox.isSound = false;
    return run;
  }

  const isAnimated = /\bshow\b/.test(`${exercise.call} ${body}`);
  const runs: CaseRun[] = [];
  for (const test of cases) {
    const result = sandbox.scoped(() => runCase(bench, answer, test, isAnimated));
    runs.push(result);
    if (isFatal(result.error)) sandbox.isSound = false;
    if (!sandbox.isSound) break;
  }
  return { cases: runs, output, ticks: Math.max(sandbox.ticks, program.ticks()) };
}

/** @internal An answer, and what to try it on. */
export interface AnswerJob {
  exercise: Exercise;
  source: string;
  syntax: Syntax;
  cases: Case[];
  allowance: Allowance;
}

/** @internal Runs an answer on each case in turn, in a sandbox of its own. */
export async function runAnswer(job: AnswerJob): Promise<AnswerRun> {
  const { exercise, source, syntax, allowance } = job;
  if (source.length > LIMITS.sourceLength) {
    allowance.onStart?.();
    return stopped(errors.tooLong());
  }
  const program = await (syntax === 'python'
    ? (await import('../python/program.ts')).pythonProgram(exercise, source)
    : javascriptProgram(source));
  const sandbox = await Sandbox.open();
  try {
    allowance.onStart?.();
    const run = program.guard(allowance.milliseconds, () => runProgram(sandbox, program, job));
    sandbox.isSound &&= run !== undefined;
    return run ?? stopped(errors.timeout());
  } finally {
    sandbox.close();
  }
}
