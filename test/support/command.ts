// The `calque` command, built from today's source into a folder of its own so that no stale `dist` is tested.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));

let scratch: string | undefined;
let command: string | undefined;
afterAll(() => scratch && rmSync(scratch, { recursive: true, force: true }));

/** A temporary folder that holds `files` (path: content). Its name has a space and an accent, as real ones do. */
export function folderWith(files = {}) {
  if (!scratch || !existsSync(scratch)) scratch = mkdtempSync(join(tmpdir(), 'calque-'));
  const folder = mkdtempSync(join(scratch, 'mon été '));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Test files share one build, kept under a hash of what it was made from. */
function build() {
  const hash = createHash('sha256');
  const sources = readdirSync(join(root, 'src'), { recursive: true }).map((path) => join('src', path));
  for (const path of ['package.json', ...sources.filter((each) => each.endsWith('.ts')).sort()]) {
    hash.update(path).update(readFileSync(join(root, path)));
  }
  const kept = join(tmpdir(), `calque-build-${hash.update(root).digest('hex').slice(0, 16)}`);
  if (!existsSync(kept)) {
    const folder = folderWith();
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const options = ['--noCheck', '--declaration', 'false', '--outDir', join(folder, 'dist')];
    execFileSync(process.execPath, [tsc, '-p', join(root, 'tsconfig.build.json'), ...options], { stdio: 'inherit' });
    copyFileSync(join(root, 'package.json'), join(folder, 'package.json'));
    for (const name of ['README.md', 'LICENSE']) copyFileSync(join(root, name), join(folder, name));
    for (const name of ['node_modules', 'docs', 'examples'])
      symlinkSync(join(root, name), join(folder, name), 'junction');
    // Another test file may have got there first.
    if (!existsSync(kept)) renameSync(folder, kept);
  }
  return join(kept, 'dist/node/cli.js');
}

/** The path of the command's script. */
export function commandPath() {
  command ??= build();
  return command;
}

/** Runs `calque` with `args` in the folder `cwd`, and returns its `status`, `stdout` and `stderr`. */
export function calque(args, cwd = root) {
  return spawnSync(process.execPath, [commandPath(), ...args], { cwd, encoding: 'utf8', timeout: 50_000 });
}
