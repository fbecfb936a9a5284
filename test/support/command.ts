// The `calque` command, as the package holds it, in a folder of its own so that no stale `dist` is tested.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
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
import { afterEachFile } from './after-each-file.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));

let scratch: string | undefined;
let command: string | undefined;
afterEachFile(() => scratch && rmSync(scratch, { recursive: true, force: true }));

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
  const within = (folder) => readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, path));
  const sources = ['src', '.config'].flatMap(within).filter((path) => /\.(ts|mjs)$/.test(path));
  for (const path of ['package.json', ...sources.sort()]) hash.update(path).update(readFileSync(join(root, path)));
  const kept = join(tmpdir(), `calque-build-${hash.update(root).digest('hex').slice(0, 16)}`);
  if (!existsSync(kept)) {
    const folder = folderWith();
    const names = readdirSync(root).filter((name) => /^(src|dist|\.config|README\.md|LICENSE|.*\.json)$/.test(name));
    for (const name of names) cpSync(join(root, name), join(folder, name), { recursive: true });
    for (const name of ['node_modules', 'docs', 'examples'])
      symlinkSync(join(root, name), join(folder, name), 'junction');
    // This keeps the checkout's `dist` if it was made from the same source.
    execFileSync(process.execPath, ['.config/build-package.mjs'], { cwd: folder, stdio: 'inherit' });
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
