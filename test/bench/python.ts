// One check in Node, then a class in a page. No two answers are alike, a third are wrong, and some never end.
import { exercises, gradeAnswer, inLanguage, loadPython } from 'calque/classroom';
import { startBuiltServer } from '../support/built-server.ts';
import { launchBrowser } from '../support/launch.ts';
import { reportRatio } from './timing.ts';

const STUDENTS = 30;
const ENDLESS = ['while True: pass', 'import itertools\nall(itertools.repeat(1))'];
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

const answers = Array.from({ length: STUDENTS }, (_, student) =>
  offered.map(({ id, python }, index) => {
    const source = (student + index) % 3 === 0 ? inLanguage(python.starter, 'en') : python.model;
    return { id, source: `${id === 'line' && student % 3 === 0 ? ENDLESS[student % 2] : source}\n# ${student}` };
  }),
).flat();

const [server, browser] = await Promise.all([startBuiltServer(), launchBrowser()]);
try {
  const page = await browser.newPage();
  await page.goto(`${server.url}test/browser/blank.html`);
  const { time, longestPause } = await page.evaluate(async (all) => {
    const { mark } = await import('/src/site/exercises/checker.ts');
    const start = performance.now();
    let [last, longestPause] = [start, 0];
    setInterval(() => {
      longestPause = Math.max(longestPause, performance.now() - last);
      last = performance.now();
    }, 10);
    await Promise.all(all.map(({ id, source }) => mark({ id }, source, { syntax: 'python' })));
    return { time: performance.now() - start, longestPause };
  }, answers);
  reportRatio(`${STUDENTS} × ${offered.length} answers in a page, over three minutes`, time, 180_000, 1);
  reportRatio('The page’s longest pause, over a fifth of a second', longestPause, 200, 1);
} finally {
  await Promise.all([browser.close(), server.close()]);
}
