import { expect, onTestFinished, vi } from 'vitest';
import { line } from '../../src/classroom/exercises/line.ts';
import { gradeAnswer } from '../../src/classroom/grading/grade-answer.ts';
import { browserTest, openPage } from '../support/browser.ts';

const sources = [
  line.model,
  line.model.replace('i <= steps', 'i < steps'),
  'export function line( {',
  'let turns = 0; export function line() { for (;;) if (++turns % 1e6 === 0) console.log(turns); }',
  // A worker has a smaller stack than Node, so the sandbox's own limit must come first.
  'let depth = 0; const dive = () => dive(depth++); export function line() { try { dive(); } finally { console.log(depth); } }',
  'export function line() { for (const all = []; ; ) all.push(new Uint8Array(1e6)); }',
];

browserTest("a page's worker gives the very grades that Node gives", async () => {
  const page = await openPage('/#no-such-page');
  const inPage = await page.evaluate((answers) => {
    const worker = new Worker('/test/support/grading-worker.ts', { type: 'module' });
    worker.postMessage(answers);
    return new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = reject;
    });
  }, sources);
  const stoppedClock = vi.spyOn(Date, 'now').mockReturnValue(0);
  onTestFinished(() => stoppedClock.mockRestore());
  const inNode = [];
  for (const source of sources) inNode.push(await gradeAnswer(line, source));
  expect(inNode.map(({ verdict, error }) => error?.kind ?? verdict).join()).toBe(
    'pass,fail,syntax,timeout,limit,limit',
  );
  expect(inPage).toEqual(inNode);
});
