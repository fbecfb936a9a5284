// The compiler checks the manual's code. This checks the names in its tables.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pages } from './pages.ts';

const report = readFileSync('test/package/api-report.md', 'utf8');
const known = new Set(report.match(/\w+/g));

/** The first cell of each row, in the tables whose first heading matches. */
const firstCells = (text: string, heading: RegExp) =>
  (text.match(/(^\|.*\n)+/gm) ?? [])
    .map((table) => table.match(/(?<=^\| )[^|]*/gm) ?? [''])
    .flatMap(([first, ...cells]) => (heading.test(first) ? cells : []));

test.each([...pages])('the options in the tables of %s exist', (page, text) => {
  const cells = firstCells(text, page === 'docs/limits.md' ? /^What/ : /^(Option|Setting)/);
  const names = cells.flatMap((cell) => cell.match(/(?<=`)[a-z]\w*(?=`)/g) ?? []);
  expect(names.filter((name) => !known.has(name))).toEqual([]);
});

test('a shape’s arguments have their real names, which are also the fields of a vector drawing', () => {
  const calls = firstCells(pages.get('docs/drawing.md'), /^Call/).flatMap((cell) => [
    ...cell.matchAll(/`(\w+)\(([\w, ]+)\)`/g),
  ]);
  expect(calls.length).toBeGreaterThan(15);
  for (const [call, name, list] of calls) {
    const parameters = list.split(', ').map((parameter) => `${parameter}\\??: `);
    expect(new RegExp(`\\b${name}\\(${parameters.join('.*')}`).test(report), call).toBe(true);
  }
});
