// Answers and teachers' modules run here, where they cannot freeze the page or reach its saved work.
import {
  checkModel,
  type Exercise,
  exerciseSheet,
  exercises,
  type GridFrame,
  gradeAnswer,
  loadExercise,
  type Outcome,
  stoppedGrade,
} from 'calque/classroom';
import type { Jobs, Report, Submission } from './jobs.ts';

const report = (message: Report): void => postMessage(message);

let warmUp: Promise<unknown> | undefined;

async function runModule(module: string): Promise<Exercise> {
  // Whatever must be downloaded comes first, so that a slow network is not taken for an endless loop.
  warmUp ??= Promise.allSettled([loadExercise(''), gradeAnswer(exercises[0], '')]);
  await warmUp;
  report({ state: 'running' });
  return loadExercise(module);
}

async function exerciseOf({ id, module }: Submission): Promise<Exercise> {
  const exercise = module === undefined ? exercises.find((each) => each.id === id) : await runModule(module);
  if (!exercise) throw new Error(`There is no exercise "${id}".`);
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
    // A grade describes only a failed case, so this one is refused.
    const single = { ...exercise, cases, randomCount: 0, otherModels: [], accept: () => false, diagnose: undefined };
    const { failure, error } = await gradeAnswer(single, submission.source, { onStart, syntax: submission.syntax });
    return error ? undefined : failure;
  },

  async describe({ module }) {
    const exercise = await runModule(module);
    await checkModel(exercise, { onStart });
    return { ...exerciseSheet(exercise), module };
  },
};

/** Whether a job failed because a part of the marker did not load. Each browser has its own words for a script. */
async function lacksAPart(message: string): Promise<boolean> {
  if (/dynamically imported module|importing a module script/i.test(message)) return true;
  const [trial] = await Promise.allSettled([gradeAnswer(exercises[0], '')]);
  return trial.status === 'rejected';
}

addEventListener('message', async ({ data }: MessageEvent<{ job: keyof Jobs; input: never }>) => {
  try {
    report({ state: 'done', result: await jobs[data.job](data.input) });
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    report((await lacksAPart(message)) ? { state: 'incomplete' } : { state: 'failed', message });
  }
});
