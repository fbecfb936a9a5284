// Answers and teachers' modules run here, where they cannot freeze the page, or reach its saved work or the network.
import {
  checkModel,
  type Exercise,
  exerciseSheet,
  exercises,
  type GridFrame,
  gradeAnswer,
  loadExercise,
  loadPython,
  type Outcome,
  type PythonFiles,
  type Syntax,
  stoppedGrade,
} from 'calque/classroom';
import type { Jobs, Order, Report, Submission } from './jobs.ts';

const MOST_MODULES = 50;

let port: MessagePort;
const report = (message: Report): void => port.postMessage(message);

let receivePython: (files: PythonFiles) => void;
let python: Promise<void> | undefined;

function startPython(): Promise<void> {
  python ??= new Promise<PythonFiles>((resolve) => {
    receivePython = resolve;
    report({ state: 'needs-python' });
  }).then(loadPython);
  return python;
}

/** By their text. An exercise that is kept runs its model only once for a whole class. */
const modules = new Map<string, Exercise>();
let warmUp: Promise<unknown> | undefined;

async function runModule(module: string): Promise<Exercise> {
  // The engines start first, so that a slow computer is not taken for an endless loop.
  warmUp ??= Promise.allSettled([loadExercise(''), gradeAnswer(exercises[0], '')]);
  await warmUp;
  report({ state: 'running' });
  const exercise = modules.get(module) ?? (await loadExercise(module));
  if (modules.size > MOST_MODULES) modules.clear();
  modules.set(module, exercise);
  return exercise;
}

async function prepare(exercise: Exercise, syntax?: Syntax): Promise<void> {
  if (syntax !== 'python' && exercise.syntax !== 'python') return;
  await startPython();
  report({ state: 'preparing' });
}

async function exerciseOf({ id, module, syntax }: Submission): Promise<Exercise> {
  const exercise = module === undefined ? exercises.find((each) => each.id === id) : await runModule(module);
  if (!exercise) throw new Error(`There is no exercise "${id}".`);
  await prepare(exercise, syntax);
  return exercise;
}

function edgeCount({ pixels, width }: GridFrame): number {
  return pixels.filter((pixel, at) => at > width && (pixel !== pixels[at - 1] || pixel !== pixels[at - width])).length;
}

/** How much there is to see: outlines rather than area, and movement rather than a still. */
function interest({ frames }: Outcome): number {
  const distinct = new Map(frames.map((frame) => [frame.pixels.join(), frame]));
  return [...distinct.values()].reduce((sum, frame) => sum + edgeCount(frame), 0);
}

const onStart = (): void => report({ state: 'running' });

const bestCases = new WeakMap<Exercise, object>();

async function bestCase(exercise: Exercise): Promise<object> {
  const known = bestCases.get(exercise);
  if (known) return known;
  let best = { input: exercise.cases[Math.floor(exercise.cases.length / 2)], score: 0 };
  const accept: Exercise['accept'] = ({ input, expected }) => {
    const score = interest(expected);
    if (score > best.score) best = { input, score };
    return true;
  };
  await gradeAnswer({ ...exercise, randomCount: 0, otherModels: [], accept }, exercise.model, { onStart });
  bestCases.set(exercise, best.input);
  return best.input;
}

const jobs: Jobs = {
  async mark(submission) {
    const exercise = await exerciseOf(submission);
    const grade = await gradeAnswer(exercise, submission.source, {
      syntax: submission.syntax,
      onStart: () => report({ state: 'running', ifStopped: { grade: stoppedGrade(exercise) } }),
    });
    const { grid } = exercise;
    const failedGrid = grade.failure && (typeof grid === 'function' ? grid(grade.failure.input) : grid);
    return { grade, grid: failedGrid };
  },

  async illustrate(submission) {
    const exercise = await exerciseOf(submission);
    const cases = [await bestCase(exercise)];
    await prepare(exercise, submission.syntax);
    // A grade describes only a failed case, so this one is refused.
    const single = { ...exercise, cases, randomCount: 0, otherModels: [], accept: () => false, diagnose: undefined };
    const { failure, error } = await gradeAnswer(single, submission.source, { onStart, syntax: submission.syntax });
    return error ? undefined : failure;
  },

  async describe({ module, syntax }) {
    const exercise = await runModule(module);
    await prepare(exercise);
    await checkModel(exercise, { onStart });
    if (syntax === 'python' && exercise.python) {
      await prepare(exercise, syntax);
      await checkModel(exercise, { onStart, syntax });
    }
    return exerciseSheet(exercise);
  },

  startPython,
};

async function obey({ data }: MessageEvent<Order>): Promise<void> {
  if ('engine' in data) {
    // QuickJS fetches its own file, and it is the only thing here that may be fetched.
    const file = () => new Response(data.engine, { headers: { 'Content-Type': 'application/wasm' } });
    globalThis.fetch = async (url) =>
      String(url).startsWith('file:') ? file() : Promise.reject(new TypeError('There is no network here.'));
  } else if ('python' in data) receivePython(data.python);
  else {
    try {
      report({ state: 'done', result: await jobs[data.task.job](data.task.input as never) });
    } catch (error) {
      report({ state: 'failed', message: error instanceof Error ? error.message : String(error) });
    }
  }
}

addEventListener(
  'message',
  ({ ports }) => {
    [port] = ports;
    port.onmessage = obey;
  },
  { once: true },
);
