import { readFileSync } from 'node:fs';
import { exercises, inLanguage, inSyntax } from 'calque/classroom';
import { expect, test } from 'vitest';
import { attemptsToSolution, DEFAULT_RULES, hintsOpen, noteAttempt } from '../../src/site/exercises/attempts.ts';
import { SavedWork } from '../../src/site/exercises/saved-work.ts';

const line = { ...exercises.find(({ id }) => id === 'line'), group: 'shapes' as const };
let students = 0;
const newWork = () => new SavedWork(`test.${++students}.`);
const attempt = (work, syntax, source, kind = undefined) =>
  noteAttempt(work, line, { id: 'line', syntax, source }, { error: kind && { kind } } as never);

test.each(['docs/teaching.md', 'docs/fr/teaching.md'])('the list follows the plan of %s', (page) => {
  const rows = readFileSync(page, 'utf8').match(/^\| \d+ \|.*/gm);
  const planned = rows.flatMap((row) => row.split('|')[4].match(/(?<=`)[\w-]+(?=`)/g) ?? []);
  expect(exercises.map(({ id }) => id)).toEqual(planned);
});

test.each([
  ['javascript', '//', (body) => `export function line() {\n  ${body};\n}`],
  ['python', '#', (body) => `def line():\n    ${body}`],
] as const)('in %s, only new code that runs brings the solution nearer', (syntax, comment, code) => {
  const work = newWork();
  const left = () => attemptsToSolution(work, line, DEFAULT_RULES);
  const starter = inLanguage(inSyntax(line, syntax).starter, 'fr');
  for (const source of ['', starter, `${starter}\n\n${comment} again`]) attempt(work, syntax, source);
  attempt(work, syntax, 'asdf (', 'syntax');
  attempt(work, syntax, 'x = 1', 'export');
  expect(left()).toBe(3);
  for (const body of ['f(1,2)', 'f(1,2)', 'f( 1, 2 )', `f(1,2) ${comment} again`]) attempt(work, syntax, code(body));
  expect(left()).toBe(2);
  for (const body of [`f("${comment}a")`, `f("${comment}b")`]) attempt(work, syntax, code(body), 'runtime');
  expect(left()).toBe(0);
  expect(attemptsToSolution(work, line, { hints: 'always', solutions: 'pass' })).toBe(Infinity);
  expect(hintsOpen(work, line, { hints: 'attempts', solutions: 'pass' })).toBe(3);
  expect(attemptsToSolution(newWork(), line, DEFAULT_RULES)).toBe(3);
});

test('a pass opens the solution for good, unless the assignment never shows it', () => {
  const work = newWork();
  work.saveAnswer('line', 'python', '# right');
  work.saveVerdict(line, work.latestAnswer('line'), 'pass');
  work.saveAnswer('line', 'python', '# changed');
  expect(work.progress(line)).toBe('started');
  const left = (solutions) => attemptsToSolution(work, line, { hints: 'never', solutions });
  expect(['always', 'attempts', 'pass', 'never'].map(left)).toEqual([0, 0, 0, Infinity]);
});

test('a verdict does not vouch for another version of a teacher’s exercise', () => {
  const work = newWork();
  work.saveAnswer('line', 'javascript', '// right');
  work.saveVerdict({ ...line, module: 'first' }, work.latestAnswer('line'), 'pass');
  expect(['first', 'second'].map((module) => work.progress({ ...line, module }))).toEqual(['pass', 'started']);
});
