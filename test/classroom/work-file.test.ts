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

test.each([
  ['empty', ' \n'],
  ['foreign', 'Dear teacher'],
  ['foreign', '{"name": "calque", "version": 1}'],
  ['foreign', 'null'],
  ['damaged', saved.slice(0, 100)],
  ['damaged', saved.replace('"version": 1', '"version": "1"')],
  ['damaged', encodeWork({ name: 'A', answers: { line: 3 } } as never)],
  ['damaged', encodeWork({ name: 'A', answers: null })],
  ['newer', saved.replace('"version": 1', '"version": 2')],
  ['large', new Uint8Array(MAX_WORK_BYTES + 1)],
])('a file that is %s is refused in both languages (%#)', (reason, file) => {
  expect(() => decodeWork(file)).toThrow(WorkFileError);
  const wording = { en: expect.stringContaining('file'), fr: expect.stringContaining('fichier') };
  expect(() => decodeWork(file)).toThrow(expect.objectContaining({ reason, wording }));
});
