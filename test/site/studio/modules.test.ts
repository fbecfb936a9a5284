import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runProgram } from '../../../src/site/studio/game/link.ts';
import { compileModule } from '../../../src/site/studio/game/modules.ts';
import { projectReader, urlOf } from '../../../src/site/studio/game/project-reader.ts';
import { toBytes } from '../../../src/site/studio/project/project.ts';

/** What a project passes to `note`. Its first file is the entry. */
async function notesOf(files) {
  const notes = [];
  const load = (path) => {
    const { imports, code } = compileModule(path, toBytes(files[path]));
    return { imports, body: new Function('note', `return ${code}`)((...values) => notes.push(values)) };
  };
  const paths = Object.keys(files);
  await runProgram({ paths, packages: { calque: { one: 1 } }, load }, paths[0]);
  return notes;
}

describe("modules run as Node's own do", () => {
  const projects = {
    'each runs once, before those that import it': {
      'main.js': "note('main', a); import { a } from './a.js'; import './lib/b.js';",
      'a.js': "import './lib/b.js'; export const a = 1; note('a');",
      'lib/b.js': "import unused from '../c.js'; note('b');",
      'c.js': "export default 0; note('c');",
    },
    'one that awaits holds up only its importers': {
      'main.js': "import { slow } from './a.js'; import './b.js'; import './c.js'; note('main', slow);",
      'a.js': "note('a'); export const slow = await new Promise((go) => setTimeout(go, 1, 7)); note('a again');",
      'b.js': "note('b');",
      'c.js': "import { slow } from './a.js'; note('c', slow);",
    },
    'a circle finds functions, and later values': {
      'main.js':
        "import { b, late } from './b.js'; export function f() { return b(); } export const x = 5; note(late());",
      'b.js':
        "import { f, x } from './main.js'; export function b() { return 2; } export const late = () => x; note(f());",
    },
    'a circle through a file of re-exports': {
      'main.js': "import * as all from './index.js'; note(new all.B().n, Object.keys(all).sort(), all.none, all.own);",
      'index.js': "export * from './a.js'; export * from './b.js'; export * as a from './a.js'; export const own = 1;",
      'a.js': 'export class A { n = 3; } export const own = 2; export default 9;',
      'b.js': "import { A } from './index.js'; export class B extends A {} export { default as nine } from './a.js';",
    },
    'a variable is live': {
      'main.js': "import add, { count as n } from './a.js'; add(); note(n, { n });",
      'a.js': 'export let count = 0; export default function () { count++; }',
    },
    'variables are exported in lists, in patterns and with no value': {
      'main.js':
        "import { W, H, area, none, later, x, set } from './a.js'; note(later); set(); note(W, H, area, none, later, x);",
      'a.js': `export const W = 320, H = Math.max(1, 180),
          area = W * H
        export let none, later
        export const set = () => { later = 'export const W = 1, H' }
        export const { x } = { x: 4 };`,
    },
    'a dynamic import runs late, and may fail': {
      'main.js': `const name = 'a'; note('main'); const a = await import(\`./\${name}.js\`); note(a.default, a.none);
        for (const bad of ['./none.js', './b.js']) await import(bad).catch(() => note(bad));`,
      'a.js': "note('a'); export default await 4;",
      'b.js': "throw new Error('b');",
    },
    'words that the compiler uses stay the author’s': {
      'main.js': `import { require, exports } from './exports.js'; // require('./none.js');
        note(require('x'), exports, "var _a = require('./a'); import.meta $$ $& exports.a = b;", typeof this);
        note(new URL('./é.png', import.meta.url).href.split('/').at(-1), import.meta.url.endsWith('/main.js'));`,
      'exports.js': 'export const require = (x) => x, exports = 2;',
    },
  };
  const folder = mkdtempSync(join(tmpdir(), 'calque-modules-'));
  let expected = [];

  beforeAll(async () => {
    writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
    for (const [index, files] of Object.values(projects).entries()) {
      for (const [path, code] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, `${index}`, path)), { recursive: true });
        writeFileSync(join(folder, `${index}`, path), code);
      }
    }
    const script = `const all = []; globalThis.note = (...values) => all.at(-1).push(values);
      for (let i = 0; i < ${Object.keys(projects).length}; i++) { all.push([]); await import('./' + i + '/main.js'); }
      console.log(JSON.stringify(all));`;
    writeFileSync(join(folder, 'all.js'), script);
    expected = JSON.parse((await promisify(execFile)(process.execPath, [join(folder, 'all.js')])).stdout);
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each(Object.keys(projects).map((name, index) => [name, index]))('%s', async (name, index) => {
    expect(JSON.stringify(await notesOf(projects[name]))).toBe(JSON.stringify(expected[index]));
  });
});

test('an import may be spelt in each way that calque render accepts', async () => {
  const notes = await notesOf({
    'main.ts': `\ufeffimport { a, type T } from './a';\r\nimport { a as b } from './a.js'; import { c } from './mon été';
      import data, { speed } from './data.json'; import again from './data.json' with { type: 'json' };
      import { Shape } from './types.ts'; const shape: Shape = 1; note(a, b, c, data, speed, again === data);`,
    'a.ts': 'export const a: number = 1; export type T = 1;',
    'mon été/index.ts': "export { one as c } from 'calque';",
    'data.json': '{ "speed": 3 }',
  });
  expect(notes).toEqual([[1, 1, 1, { speed: 3 }, 3, true]]);
});

test.each([
  ["\nimport './Lib.ts';", { cause: 'missing-module', detail: 'Lib.ts', place: { path: 'main.ts', line: 2 } }],
  ["import '../lib.ts';", { cause: 'missing-module', detail: '../lib.ts' }],
  ["import 'pixi.js';", { cause: 'package', detail: 'pixi.js' }],
  ["import { run } from 'calque/browser'; run();", { cause: 'needs-page' }],
  ["import hero from './hero.png'; note(hero);", { cause: 'not-code', detail: 'hero.png' }],
  ["import { b } from './lib'; note(b);", { cause: 'unknown-name', detail: 'b', within: 'lib.ts' }],
  ["import { two } from 'calque'; note(two);", { cause: 'unknown-name', detail: 'two', within: 'calque' }],
  ["import './early'; export const x = 1;", { cause: 'too-early', detail: 'x', within: 'main.ts' }],
  ["import './bad.json';", { cause: 'thrown', place: { path: 'bad.json', line: 3 } }],
  ['note(import.meta.url);\n{', { cause: 'thrown', place: { path: 'main.ts', line: 2 } }],
])('%j is refused, with its cause', async (code, refusal) => {
  const others = {
    'lib.ts': 'export const a = 1;',
    'early.ts': "import { x } from './main'; note(x);",
    'bad.json': '{\n"a": 1,\n}',
    'hero.png': '',
  };
  await expect(notesOf({ 'main.ts': code, ...others })).rejects.toMatchObject(refusal);
});

test('files are found as on a disk, and only inside the project', async () => {
  const files = new Map(['art/Héros 100%.png', 'a#1.png'].map((path) => [path, toBytes(path)]));
  const { locate, read } = projectReader(files, async () => toBytes('other'));
  const found = async (url) => new TextDecoder().decode(await read(url));
  for (const url of [
    new URL('../art/Héros 100%.png', urlOf('lib/hero.ts')),
    locate('./art/héros 100%.PNG'.normalize('NFD')),
    locate('art\\Héros 100%.png'),
  ]) {
    expect(await found(url)).toBe('art/Héros 100%.png');
  }
  expect(await found(locate('a#1.png'))).toBe('a#1.png');
  for (const path of ['../a#1.png', '/a#1.png', 'art']) expect(await read(locate(path))).toBeUndefined();
  expect(await found(new URL('data:,x'))).toBe('other');
});
