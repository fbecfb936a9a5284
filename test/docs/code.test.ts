// Every `ts` block of the manual is type-checked and run. docs/contributing.md gives the rules.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { Game, Save, Sound, Surface } from 'calque';
import ts from 'typescript';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { expectReference } from '../examples/reference.ts';
import { docExamples } from './doc-examples.ts';
import { files } from './files.ts';
import { pages, programsOf } from './pages.ts';

const STEPS = 10 * 60;
/** The widest picture, in pixels, that GitHub and the site show without shrinking it. */
const PAGE_WIDTH = 720;
const ROOT = resolve('.');
// Inside the checkout, so that 'calque' means its source.
const SCRATCH = resolve(`test/output/manual-${process.pid}`);
afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }));

const [firstProgram] = programsOf('README.md');

/** Writes a page's programs into a folder, beside the files that they load. */
function writePrograms(page) {
  const programs = programsOf(page);
  if (programs.length === 0) return [];
  const folder = join(SCRATCH, basename(page, '.md'));
  const game = programs.findLast(({ code }) => code.startsWith('// game.ts')) ?? firstProgram;
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries({ ...files, 'game.ts': game.code })) {
    writeFileSync(join(folder, name), content);
  }
  return programs.map((program) => {
    const path = join(folder, `line-${program.line}.ts`);
    writeFileSync(path, program.code);
    return { ...program, folder, path, place: `${page}:${program.line}` };
  });
}

const programs = [...pages.keys()].flatMap(writePrograms);
const needsPageOrVite = ({ code }) => /from 'calque\/(browser|vite)'/.test(code);
const isTest = ({ code }) => code.includes("from 'vitest'");

/** The examples of the doc comments are fragments, so they are type-checked but not run. */
const fragments = docExamples.map(({ place, code }, index) => {
  const path = join(SCRATCH, `example-${index}.ts`);
  writeFileSync(path, code);
  return { path, place };
});

test('the code of the manual and of the doc comments type-checks under strict', () => {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  config.compilerOptions.paths['calque/vite'] = ['./src/node/vite/index.ts'];
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [], files: ['src/index.ts'] }, ts.sys, ROOT);
  const checked = [...programs, ...fragments];
  const paths = checked.map(({ path }) => path);
  const compiler = ts.createProgram(paths, options);
  const errors = checked.flatMap(({ path, place }) => {
    const file = compiler.getSourceFile(path);
    return [...compiler.getSyntacticDiagnostics(file), ...compiler.getSemanticDiagnostics(file)].map(
      ({ messageText }) => `${place}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  });
  expect(options.strict).toBe(true);
  expect(programs.length).toBeGreaterThan(40);
  expect(fragments.length).toBeGreaterThan(40);
  expect(errors).toEqual([]);
});

/** Compares a surface, enlarged to fill the page's width, with a picture of the manual. */
function expectPicture(surface, path) {
  const scale = Math.max(1, Math.floor(PAGE_WIDTH / surface.width));
  const shown = new Surface(surface.width * scale, surface.height * scale);
  shown.blit(surface, 0, 0, { scale });
  expectReference(shown, path);
}

describe('the code runs', () => {
  afterEach(() => {
    process.chdir(ROOT);
    vi.restoreAllMocks();
    Save.clearMemory();
    Sound.played.length = 0;
  });

  const runnable = programs.filter((program) => !needsPageOrVite(program) && !isTest(program));
  test.each(runnable.map((program) => [program.place, program]))('%s', async (_place, { folder, path, picture }) => {
    vi.spyOn(console, 'log').mockImplementation(() => {});
    const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
    process.chdir(folder);
    const { default: exported } = await import(path);
    process.chdir(ROOT);
    if (exported instanceof Game) exported.step(STEPS);
    const shown = exported instanceof Game ? exported.stage.render() : exported;
    if (picture) {
      expect(shown, `the default export of the code above ${picture}`).toBeInstanceOf(Surface);
      expectPicture(shown, picture);
    }
    for (const complaint of complaints) expect(complaint).not.toHaveBeenCalled();
  });
});

// A block that is itself a test declares its tests here.
for (const { place, path } of programs.filter(isTest)) describe(place, () => import(path));
