import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Surface } from 'calque';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fromRows, toRows } from '../support/pictures.ts';
import { expectReference, readPicture } from './reference.ts';

test('a reference must exist, is rewritten only when named, and catches one level of one pixel', () => {
  const folder = mkdtempSync(join(tmpdir(), 'calque-'));
  const [path, output] = [join(folder, 'tiny.png'), `test/output/${basename(folder)}-tiny.png`];
  onTestFinished(() => {
    vi.unstubAllEnvs();
    for (const made of [folder, output]) rmSync(made, { recursive: true, force: true });
  });

  vi.stubEnv('CALQUE_UPDATE', 'another');
  expect(() => expectReference(fromRows('ab'), path)).toThrow(/is missing.*CALQUE_UPDATE=tiny/);
  vi.stubEnv('CALQUE_UPDATE', 'another,tiny');
  expectReference(fromRows('ab'), path);
  vi.stubEnv('CALQUE_UPDATE', '');
  expectReference(fromRows('ab'), path);

  expect(() => expectReference(fromRows('ac'), path)).toThrow('1 pixels differ');
  expect(toRows(readPicture(output))).toEqual(['ab....ac....\x00\xff']);
  expect(() => expectReference(fromRows('a', 'b'), path)).toThrow('differ');
  expect(() => expectReference(new Surface(2, 2), path)).toThrow('4 pixels differ');
});
