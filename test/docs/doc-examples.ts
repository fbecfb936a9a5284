// The `@example` blocks of the library's doc comments, each made into a whole program.
import { readdirSync, readFileSync } from 'node:fs';
import * as calque from 'calque';
import * as classroom from 'calque/classroom';

/** The names that an example may use without making them, and their types. */
const GIVEN = {
  game: 'Game',
  stage: 'Stage',
  screen: 'Surface',
  picture: 'Surface',
  sheet: 'Sheet',
  hero: 'Sprite',
  input: 'Input',
  body: "import('calque').Body",
  map: 'Tilemap',
  scenes: 'Scenes',
  score: 'number',
};

function programOf(example) {
  const given = Object.entries(GIVEN).filter(([name]) => !example.includes(`const ${name} =`));
  return [
    `import { ${Object.keys(calque).join(', ')} } from 'calque';`,
    `import { ${Object.keys(classroom).join(', ')} } from 'calque/classroom';`,
    "import { run, VideoRecorder } from 'calque/browser';",
    ...given.map(([name, type]) => `declare let ${name}: ${type};`),
    example,
  ].join('\n');
}

export const docExamples = readdirSync('src', { recursive: true })
  .filter((path) => /^(?!site).*\.ts$/.test(path))
  .flatMap((path) => {
    const source = readFileSync(`src/${path}`, 'utf8');
    return [...source.matchAll(/\* @example\s(.*?)\*\//gs)].map(({ 1: example, index }) => ({
      place: `src/${path}:${source.slice(0, index).split('\n').length}`,
      code: programOf(example.replace(/^ *\* ?/gm, '')),
    }));
  });
