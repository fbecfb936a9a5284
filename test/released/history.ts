// The examples as they were released, taken from git's history.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseTar } from 'nanotar';
import { test } from 'vitest';

export const RELEASED = 'bb83fb124d7e40f0c0401c40333988ac640ba9f3';
const FOLDER = `test/output/released-${RELEASED.slice(0, 7)}`;
const hasHistory = spawnSync('git', ['cat-file', '-e', RELEASED]).status === 0;

/** Vitest's `test`, skipped in a download or a shallow clone. In CI, missing history is a failure. */
export const historyTest = test.skipIf(!hasHistory && !process.env.CI);

/** Where a path of the released commit is, once unpacked. */
export function releasedPath(path) {
  if (!existsSync(FOLDER)) unpack();
  return join(FOLDER, path);
}

function unpack() {
  const paths = ['examples', 'assets', 'test/examples/references'];
  const archive = execFileSync('git', ['archive', RELEASED, ...paths], { maxBuffer: 1 << 26 });
  mkdirSync(dirname(FOLDER), { recursive: true });
  const draft = mkdtempSync(`${FOLDER}-`);
  for (const { name, data } of parseTar(archive).filter(({ type }) => type === 'file')) {
    mkdirSync(dirname(join(draft, name)), { recursive: true });
    writeFileSync(join(draft, name), data);
  }
  // Another test file may have got there first.
  if (existsSync(FOLDER)) rmSync(draft, { recursive: true });
  else renameSync(draft, FOLDER);
}
