// One thread of `calque grade`. It marks the answers that it is sent, one at a time.
import { parentPort, workerData } from 'node:worker_threads';
import { exercises } from '../../classroom/exercises/index.ts';
import { gradeAnswer } from '../../classroom/grading/grade-answer.ts';
import { loadExercise } from '../../classroom/grading/load-exercise.ts';
import type { Answer, Mark } from './marker.ts';

const own = await Promise.all((workerData as string[]).map(loadExercise));

parentPort?.on('message', async ({ id, source }: Answer) => {
  const exercise = [...own, ...exercises].find((each) => each.id === id);
  if (!exercise) throw new Error(`there is no exercise '${id}'.`);
  const onStart = () => parentPort?.postMessage('started');
  const { passed, total, error } = await gradeAnswer(exercise, source, { onStart });
  parentPort?.postMessage({ share: passed / total, error: error?.kind } satisfies Mark);
});
