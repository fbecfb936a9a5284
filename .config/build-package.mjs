// Compiles the package into dist. npm asks for that twice in an install from git, so an unchanged source is skipped.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { transform } from 'esbuild';
import ts from 'typescript';
import { basicFiles } from './script-tag.mjs';

const HASH_FILE = 'dist/.source-hash';
const SCRIPT_FOLDER = join('dist', 'script');

const within = (folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
const inDist = (ending) => within('dist').filter((path) => path.endsWith(ending));

function sourceHash() {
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
  dropUnseenTypes();
  await shrinkModules();
}

const PRINTING = { charset: 'utf8', target: 'es2022', minifySyntax: true };
/** These are found by their path while a program runs, and not only by an import. */
const KEEPS_ITS_NAME = /^dist.(node\b|browser.(host.)?[\w-]+\.)|\bindex\./;

/**
 * Makes the modules pack small, and leaves them readable. Comments go, since editors take them from the .d.ts files.
 * Each name starts with its folder's number: npm packs files in the order of their names, and neighbours compress well.
 */
async function shrinkModules() {
  const paths = [...inDist('.js'), ...inDist('.d.ts')].filter((path) => dirname(path) !== SCRIPT_FOLDER);
  const folders = [...new Set(paths.map(dirname))].sort();
  const numberOf = (path) => `${folders.indexOf(dirname(path))}`.padStart(2, '0');
  const nameOf = (path) => (KEEPS_ITS_NAME.test(path) ? '' : `${numberOf(path)}-`) + basename(path);
  const shrink = async (path) => {
    let code = readFileSync(path, 'utf8');
    for (const { fileName, pos } of ts.preProcessFile(code).importedFiles.sort((a, b) => b.pos - a.pos)) {
      if (!fileName.startsWith('.')) continue;
      const renamed = fileName.replace(/[^/]+$/, nameOf(join(path, '..', fileName)));
      code = code.slice(0, pos) + code.slice(pos).replace(fileName, renamed);
    }
    // The compiler's own way to drop comments drops `@__PURE__` too.
    if (path.endsWith('.js')) ({ code } = await transform(code, PRINTING));
    else code = code.replace(/^( {4})+/gm, (indent) => '\t'.repeat(indent.length / 4));
    rmSync(path);
    writeFileSync(join(path, '..', nameOf(path)), code);
  };
  await Promise.all(paths.map(shrink));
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
  for (const path of inDist('.d.ts')) if (!seen.has(path)) rmSync(path);
}

async function writeScriptTag() {
  mkdirSync(SCRIPT_FOLDER, { recursive: true });
  for (const [name, content] of Object.entries(await basicFiles())) writeFileSync(join(SCRIPT_FOLDER, name), content);
}

const hash = sourceHash();
if (!existsSync(HASH_FILE) || readFileSync(HASH_FILE, 'utf8') !== hash) {
  // The compiler never removes the output of a deleted module, which would then be packed.
  rmSync('dist', { recursive: true, force: true });
  await Promise.all([compile(), writeScriptTag()]);
  writeFileSync(HASH_FILE, hash);
}
