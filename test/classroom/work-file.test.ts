import { readFileSync } from 'node:fs';
import { decodeWork, encodeWork, MAX_WORK_BYTES, WorkFileError } from 'calque/classroom';
import { expect, test } from 'vitest';

const saved = readFileSync(new URL('fixtures/version-1.calque.json', import.meta.url), 'utf8');
const work = {
  name: 'Zoé Lecœur',
  answers: {
    line: 'export function line(x0, y0, x1, y1, plot) {\n  // À finir\n  plot(x0, y0);\n}\n',
    'from-another-course': 'export const kept = true;\n',
  },
};

test.each([
  ['as it was written', Buffer.from(saved)],
  ['as text with a byte order mark', `\ufeff${saved}`],
  ['with a byte order mark and CRLF', Buffer.from(`\ufeff${saved.replaceAll('\n', '\r\n')}`)],
  ['in UTF-16', Buffer.from(`\ufeff${saved}`, 'utf16le')],
  ['in UTF-16 with no mark', Buffer.from(saved, 'utf16le')],
  ['in big-endian UTF-16', Buffer.from(`\ufeff${saved}`, 'utf16le').swap16()],
  ['in Windows-1252', Buffer.from(saved.replace('œ', '\x9c'), 'latin1')],
])('a version 1 file opens %s', (_, file) => {
  expect(decodeWork(file)).toEqual(work);
});

test('a stray byte spoils no other accent', () => {
  const file = Buffer.from(saved);
  file[file.indexOf('finir')] = 0xe9;
  expect(decodeWork(file).name).toBe(work.name);
});

test('what is written reads back', () => {
  expect(decodeWork(encodeWork(work))).toEqual(work);
});

test('work that version 1 can hold is written as version 1', () => {
  expect(JSON.parse(encodeWork(decodeWork(saved)))).toEqual(JSON.parse(saved));
});

test('a version 1 file that gains Python, opened solutions and an assignment becomes version 2', () => {
  const added = {
    python: { line: 'def line(x0, y0, x1, y1, plot):\n    pass\n' },
    syntax: { line: 'python' as const },
    solutionsOpened: ['disk'],
    assignment: { title: '<b>x</b>', exercises: ['line', 'disk'] },
  };
  const file = encodeWork({ ...decodeWork(saved), ...added });
  expect(JSON.parse(file).version).toBe(2);
  expect(decodeWork(file)).toEqual({ ...work, ...added });
});

test.each([
  ['empty', ' \n'],
  ['foreign', 'Dear teacher'],
  ['foreign', '{"name": "calque", "version": 1}'],
  ['foreign', 'null'],
  ['damaged', saved.slice(0, 100)],
  ['damaged', saved.replace('"version": 1', '"version": "1"')],
  ['damaged', encodeWork({ name: 'A', answers: { line: 3 } } as never)],
  ['damaged', encodeWork({ name: 'A', answers: null })],
  ['newer', saved.replace('"version": 1', '"version": 3')],
  ['damaged', encodeWork({ ...work, python: { line: 3 } } as never)],
  ['damaged', encodeWork({ ...work, syntax: { line: 'cobol' } } as never)],
  ['damaged', encodeWork({ ...work, solutionsOpened: 'line' } as never)],
  ['damaged', encodeWork({ ...work, assignment: null } as never)],
  ['large', new Uint8Array(MAX_WORK_BYTES + 1)],
])('a file that is %s is refused in both languages (%#)', (reason, file) => {
  expect(() => decodeWork(file)).toThrow(WorkFileError);
  const wording = { en: expect.stringContaining('file'), fr: expect.stringContaining('fichier') };
  expect(() => decodeWork(file)).toThrow(expect.objectContaining({ reason, wording }));
});
