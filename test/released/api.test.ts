// A program written against the released package still compiles.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { convert } from '../../src/node/convert.ts';
import { grade } from '../../src/node/grade/command.ts';
import { render } from '../../src/node/render.ts';
import { programFor } from './api-program.ts';
import { historyTest, releasedPath } from './history.ts';

// The report leaves out that a slice's box was read-only.
const report = readFileSync('test/released/api-report.md', 'utf8').replace(/^interface SliceKey \{[^}]*/m, (members) =>
  members.replace(/ {2}(?!readonly)/g, '  readonly '),
);
const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
options.paths['calque/vite'] = ['./src/node/vite/index.ts'];

const parsed = new Map();

/** The type errors of some files, which are on disk or in `texts`, each with its line of code. */
function typeErrors(files, texts = {}) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile, readFile } = host;
  host.readFile = (path) => texts[path] ?? readFile(path);
  host.getSourceFile = (path, ...rest) => {
    if (path in texts || !parsed.has(path)) parsed.set(path, getSourceFile(path, ...rest));
    return parsed.get(path);
  };
  const program = ts.createProgram(files, options, host);
  return files
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ file, start, messageText }) => {
      const line = file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
      return `${ts.flattenDiagnosticMessageText(messageText, ' ')} In: ${line.slice(0, 200)}`;
    });
}

function errorsInUseOf(text) {
  const path = resolve('test/released/uses-everything.ts').replaceAll('\\', '/');
  return typeErrors([path], { [path]: programFor(text) });
}

test('every released name, member and option is there, and accepts all that it did', () => {
  expect(errorsInUseOf(report)).toEqual([]);
});

test('that check sees a name, a member or an option that is gone, and one that accepts less', () => {
  const declarations = [
    'function vanished(): void',
    'function clamp(value: number | string, min: number, max: number): number',
    'function lerp(from: number, to: number, t?: number): number',
    'class Noise {\n  gone(): void\n}',
    'class Game {\n  width: number\n}',
    'interface GameOptions {\n  width: number\n}',
    'interface GifOptions {\n  gone?: number\n}',
    "type Repeat = 'none' | 'mirror'",
  ];
  const errors = errorsInUseOf(`## calque\n\n\`\`\`ts\n${declarations.join('\n\n')}\n\`\`\`\n`).join('\n');
  for (const sign of [
    /no exported member 'vanished'/,
    /'string \| number' is not assignable/,
    /Expected 3 arguments/,
    /'gone' does not exist on type 'Noise'/,
    /'width' because it is a read-only/,
    /'height' is missing/,
    /'gone' does not exist on type 'GifOptions'/,
    /"mirror"/,
  ]) {
    expect(errors).toMatch(sign);
  }
});

test('a subclass may have members of its own, and what one call gives another accepts', () => {
  const path = resolve('test/released/subclasses.ts').replaceAll('\\', '/');
  const program = `
    import { Game, type MapObject, Sheet, Sprite, Stage, Surface } from 'calque';
    class A extends Sprite { z = 1; flash = 0.2; visible = true; width = 16; private tint = 'red'; }
    class B extends Sprite { get z() { return this.y; } get width() { return 8; } bounds() {} }
    class F extends Sprite { look = 1; body = 'round'; get height() { return '1'; } private blend() {} swap = 0; }
    class C extends Game { input = 1; seed = 'a'; }
    class D extends Stage { schedule = []; }
    class E extends Surface { view = 1; buffer = 2; }
    declare const sheet: Sheet, object: MapObject;
    new Sprite(sheet, { z: 1 }).z = 2;
    new E(1, 1).fillPolygon(object.points, 'red', { holes: [object.points] });`;
  expect(typeErrors([path], { [path]: program })).toEqual([]);
});

historyTest('the released examples and games compile as they were written', () => {
  const folder = releasedPath('examples');
  const files = readdirSync(folder, { recursive: true }).filter((path) => /(?<!\.test|\.config)\.ts$/.test(path));
  expect(files.length).toBeGreaterThan(100);
  expect(typeErrors(files.map((path) => resolve(join(folder, path))))).toEqual([]);
});

test('every released flag of the command line is there', () => {
  const [flag, value] = [expect.not.objectContaining({ value: expect.anything() }), { value: expect.any(String) }];
  const output = { ...value, short: 'o' };
  const many = { ...value, many: true };
  expect(render.options).toMatchObject({ output, steps: value, replay: value, skip: value, fps: value, scale: value });
  expect([render.options.plain, convert.options.plain]).toEqual([flag, flag]);
  expect(grade.options).toMatchObject({ output, exercise: many, only: many, language: value });
});
