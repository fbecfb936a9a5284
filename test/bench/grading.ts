// Thirty full sets through the real command, start-up included. No two files are alike, and some never end.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encodeWork, exercises } from 'calque/classroom';
import { reportRatio } from './timing.ts';

const STUDENTS = 30;
const ENDLESS = [
  'for (;;) {}',
  'for (let x = 0; x !== -1; ) x = Math.abs(x + 2);',
  'for (;;) console.log("here");',
  'for (const all = []; ; ) all.push([1, 2, 3]);',
  'const cells = new Uint8Array(2e7); for (;;) cells.reverse();',
];

const folder = mkdtempSync(join(tmpdir(), 'calque-class-'));
try {
  for (let student = 0; student < STUDENTS; student++) {
    const answers = Object.fromEntries(exercises.map(({ id, model }) => [id, `${model}\n// ${student}`]));
    if (student % 3 === 0) answers.line = ENDLESS[(student / 3) % ENDLESS.length];
    writeFileSync(join(folder, `${student}.calque.json`), encodeWork({ name: `Student ${student + 1}`, answers }));
  }
  const command = fileURLToPath(new URL('node/cli.js', import.meta.resolve('calque')));
  const start = performance.now();
  execFileSync(process.execPath, [command, 'grade', '.'], { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  const name = `${STUDENTS} × ${exercises.length} answers, ${STUDENTS / 3} endless, over one minute`;
  reportRatio(name, performance.now() - start, 60_000, 1);
} finally {
  rmSync(folder, { recursive: true });
}
