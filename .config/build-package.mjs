// Compiles the package into dist. npm asks for that twice in an install from git, so an unchanged source is skipped.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { scriptTagFiles } from './script-tag.mjs';

const HASH_FILE = 'dist/.source-hash';

function sourceHash() {
  const within = (folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
  const settings = ['package.json', 'package-lock.json', 'tsconfig.json', 'tsconfig.build.json'].filter(existsSync);
  const hash = createHash('sha256');
  for (const path of [...settings, ...['src', '.config', 'examples/script-tag'].flatMap(within).sort()]) {
    if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}

/** Types are checked by `npm run typecheck`, and not again at each install. */
async function compile() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  await promisify(execFile)(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--noCheck']);
}

async function writeScriptTag() {
  mkdirSync('dist/script', { recursive: true });
  for (const [name, content] of Object.entries(await scriptTagFiles())) writeFileSync(`dist/script/${name}`, content);
}

const hash = sourceHash();
if (!existsSync(HASH_FILE) || readFileSync(HASH_FILE, 'utf8') !== hash) {
  // The compiler never removes the output of a deleted module, which would then be packed.
  rmSync('dist', { recursive: true, force: true });
  await Promise.all([compile(), writeScriptTag()]);
  writeFileSync(HASH_FILE, hash);
}
