// Thirty full sets in Python through the marking page, from the zip to the CSV. No two answers are the same text, a third are wrong, and some never end.
import { exercises, inLanguage } from 'calque/classroom';
import { startBuiltServer } from '../support/built-server.ts';
import { work, zipOf } from '../support/class-files.ts';
import { findBrowser, HOW_TO_GET_A_BROWSER } from '../support/find-browser.ts';
import { launchBrowser } from '../support/launch.ts';
import { reportRatio } from './timing.ts';

const STUDENTS = Number(process.env.CALQUE_STUDENTS ?? 30);
const ENDLESS = ['while True: pass', 'import itertools\nall(itertools.repeat(1))'];
const inPython = exercises.filter(({ python }) => python);

function answerOf(student, { id, python }, index) {
  if (id === 'line' && student % 3 === 0) return ENDLESS[student % 2];
  return (student + index) % 3 === 0 ? inLanguage(python.starter, 'en') : python.model;
}

const sets = Array.from({ length: STUDENTS }, (_, student) => inPython.map((each, at) => answerOf(student, each, at)));

function classZip() {
  const files = sets.map((set, student) => {
    const python = Object.fromEntries(inPython.map(({ id }, at) => [id, `${set[at]}\n# ${student}`]));
    const name = `Student ${student + 1}`;
    return [`${name}_${student}_assignsubmission_file_/answers.json`, work(name, {}, { python })];
  });
  return { name: 'class.zip', mimeType: 'application/zip', buffer: zipOf(Object.fromEntries(files)) };
}

/** Runs in the page. The browser reports only the tasks of 50 ms or more. */
function watchTasks() {
  globalThis.longestTask = 0;
  new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries()) globalThis.longestTask = Math.max(globalThis.longestTask, duration);
  }).observe({ type: 'longtask' });
}

async function measure() {
  const server = await startBuiltServer();
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en' });
    await page.goto(`${server.url}#marking`, { timeout: 120_000 });
    await page.getByRole('heading', { name: 'Mark a class' }).waitFor({ timeout: 120_000 });
    await page.evaluate(watchTasks);
    const zip = classZip();
    const start = performance.now();
    await page.locator('input[type=file]').first().setInputFiles(zip);
    await page.locator('.findings section').first().waitFor({ timeout: 900_000 });
    const time = performance.now() - start;
    const endless = Math.ceil(STUDENTS / 3);
    const passes = await page.locator('[data-student] [data-result=pass]').count();
    const expected = sets.flatMap((set) => set.filter((source, at) => source === inPython[at].python.model)).length;
    if (passes !== expected) {
      console.log(await page.locator('.findings section').first().innerText());
      throw new Error(`${passes} answers passed, and not ${expected}.`);
    }
    reportRatio(`${STUDENTS} × ${inPython.length} answers, ${endless} endless, over three minutes`, time, 180_000, 1);
    reportRatio("The longest task on the page's thread, over 200 ms", await page.evaluate('longestTask'), 200, 1);
  } finally {
    await browser.close();
    await server.close();
  }
}

if (findBrowser()) await measure();
else console.log(`  MISSING: Chromium. ${HOW_TO_GET_A_BROWSER}`);
