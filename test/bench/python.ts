// One check of an answer in Python, in Node.
import { exercises, gradeAnswer, loadPython } from 'calque/classroom';
import { reportRatio } from './timing.ts';

const offered = exercises.filter(({ python }) => python);

async function timeOf(job) {
  const start = performance.now();
  await job();
  return performance.now() - start;
}

reportRatio('Starting Python, over three seconds', await timeOf(loadPython), 3000);
const times = [];
for (const exercise of offered) {
  const check = () => gradeAnswer(exercise, exercise.python.model, { syntax: 'python' });
  await check();
  times.push({ id: exercise.id, time: await timeOf(check) });
}
times.sort((a, b) => a.time - b.time);
reportRatio('The median check, over one second', times[times.length >> 1].time, 1000, 1);
reportRatio(`The slowest check (${times.at(-1).id}), over one second`, times.at(-1).time, 1000, 1);
