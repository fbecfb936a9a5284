// One thread of `calque grade`. It marks the answers that it is sent, one at a time.
import { parentPort, workerData } from 'node:worker_threads';
import { exercises } from '../../classroom/exercises/index.ts';
import { gradeAnswer } from '../../classroom/grading/grade-answer.ts';
import { loadExercise } from '../../classroom/grading/load-exercise.ts';
import type { Answer } from './marker.ts';

const own = await Promise.all((workerData as string[]).map(loadExercise));

parentPort?.on('message', async ({ id, source, syntax }: Answer) => {
  const exercise = [...own, ...exercises].find((each) => each.id === id);
  if (!exercise) throw new Error(`there is no exercise '${id}'.`);
  const onStart = () => parentPort?.postMessage('started');
  // The command shows no pictures, and they are costly to send.
  parentPort?.postMessage({ ...(await gradeAnswer(exercise, source, { onStart, syntax })), failure: undefined });
});
