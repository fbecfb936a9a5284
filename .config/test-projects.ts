// Sorts the test files into Vitest's projects. Most files share a process, as loading Calque takes longer than they do.
import { readdirSync, readFileSync } from 'node:fs';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const FOLDER = new URL('../test/', import.meta.url);

/** These start a compiler, a bundler or a command, read the public files, play whole games or try thousands of programs. */
const TOOLS =
  /^(node|package|docs|examples|rewind|site\/studio)\/|^released\/(api|programs)\.|(^|\/)(public-.*|.*-types|mutation|python.*)\.test\.ts$/;
/** These look into the pixels' arena, step the games that modules hold, or make TypeScript speak French. Each needs its own process. */
const ALONE =
  /^(pixels|rewind|examples)\/|^(docs\/code|surface\/blit|game\/scenes|released\/programs|site\/studio\/code-types)\./;
/** So does a file that replaces a module, a global or the clock, or that uses the one mixer or the one storage. */
const LEAVES_TRACES =
  /\bvi\s*\.(mock|doMock|resetModules|spyOn|stub\w+|useFakeTimers)\(|\b(Error|prototype)\.\w+ = |\bSound\.|new Save\(/;
/** Started last, these would leave the other cores idle. */
const SLOW =
  /test\/(package\/(git|tarball)|browser\/(landscape|released|python|video|playthroughs|exercises|keeping-work|hosting))\./;

function projectOf(path: string): string {
  if (path.startsWith('browser/')) return 'browser';
  const isAlone = ALONE.test(path) || LEAVES_TRACES.test(readFileSync(new URL(path, FOLDER), 'utf8'));
  return (TOOLS.test(path) ? 'tools' : 'engine') + (isAlone ? '-alone' : '');
}

const BROWSER_SETTINGS = {
  globalSetup: 'test/support/browser-setup.ts',
  // Few browsers at a time, after the other tests, so that pages get their frames on a small machine.
  // A third worker gains nothing on two cores, which the tests already fill.
  maxWorkers: 2,
  sequence: { groupOrder: 1 },
};

export function testProjects(): TestProjectInlineConfiguration[] {
  const files = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /^(?!output\/).*\.test\.ts$/.test(path))
    .map((path) => ({ path: `test/${path}`, project: projectOf(path) }));
  return ['engine', 'engine-alone', 'tools', 'tools-alone', 'browser'].map((name) => ({
    extends: true,
    test: {
      name,
      include: files.filter(({ project }) => project === name).map(({ path }) => path),
      isolate: name.endsWith('-alone'),
      ...(name === 'browser' && BROWSER_SETTINGS),
    },
  }));
}

export class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files);
    const isSlow = ({ moduleId }: TestSpecification): boolean => SLOW.test(moduleId);
    return [...sorted.filter(isSlow), ...sorted.filter((file) => !isSlow(file))];
  }
}
