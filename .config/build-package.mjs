// Compiles the package into dist. npm asks for that twice in an install from git, so an unchanged source is skipped.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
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
  dropDocComments();
  dropUnseenTypes();
}

/** Editors take the doc comments from the .d.ts files. The compiler's own way to drop them drops `@__PURE__` too. */
function dropDocComments() {
  for (const path of readdirSync('dist', { recursive: true }).filter((each) => /^(?!script).*\.js$/.test(each))) {
    const code = readFileSync(join('dist', path), 'utf8');
    const spans = new Map();
    const visit = (node) => {
      for (const { pos, end } of node.jsDoc ?? []) spans.set(pos, end);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(path, code, ts.ScriptTarget.Latest));
    let [kept, from] = ['', 0];
    for (const [start, end] of [...spans].sort(([a], [b]) => a - b)) {
      kept += code.slice(from, start).replace(/\n *$/, '');
      from = end;
    }
    writeFileSync(join('dist', path), kept + code.slice(from));
  }
}

/** Users can import only the entry points, so they never see the types of a file that those do not lead to. */
function dropUnseenTypes() {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const seen = new Set(Object.values(exports).flatMap(({ types }) => (types ? [join(types)] : [])));
  for (const path of seen) {
    for (const { fileName } of ts.preProcessFile(readFileSync(path, 'utf8')).importedFiles) {
      if (fileName.startsWith('.')) seen.add(join(path, '..', fileName.replace(/\.[jt]s$/, '.d.ts')));
    }
  }
  for (const path of readdirSync('dist', { recursive: true }).map((each) => join('dist', each))) {
    if (path.endsWith('.d.ts') && !seen.has(path)) rmSync(path);
  }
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
