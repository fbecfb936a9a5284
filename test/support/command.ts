// The `calque` command, built from today's source into a folder of its own so that no stale `dist` is tested.
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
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
  scratch ??= mkdtempSync(join(tmpdir(), 'calque-'));
  const folder = mkdtempSync(join(scratch, 'mon été '));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

function build() {
  const folder = folderWith();
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const options = ['--noCheck', '--declaration', 'false', '--outDir', join(folder, 'dist')];
  execFileSync(process.execPath, [tsc, '-p', join(root, 'tsconfig.build.json'), ...options], { stdio: 'inherit' });
  copyFileSync(join(root, 'package.json'), join(folder, 'package.json'));
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return join(folder, 'dist/node/cli.js');
}

/** Runs `calque` with `args` in the folder `cwd`, and returns its `status`, `stdout` and `stderr`. */
export function calque(args, cwd = root) {
  command ??= build();
  return spawnSync(process.execPath, [command, ...args], { cwd, encoding: 'utf8', timeout: 50_000 });
}
