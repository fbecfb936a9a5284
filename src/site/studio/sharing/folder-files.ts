// The files that a downloaded project has in place of those of `calque new`, whose entry is not the game itself.
import starterReadme from '../../../../examples/starter/README.md?raw';

const COMMANDS = /\| Command [\s\S]*?\n\n/.exec(starterReadme)?.[0];

export const readme = (tarball: string, hasTarball: boolean): string => `# My game

This game was made in Calque's studio, which opens this folder again if you zip it. To work on it here, you need Node 20.19 or later.
${hasTarball ? '' : `\n**One file is missing.** Before you start, type \`npm pack\` in a copy of Calque, and save the result here as \`${tarball}\`.\n`}
${COMMANDS}| Folder | What it holds |
| --- | --- |
| \`src\` | The project, as it was in the studio. The game is the default export of \`src/main.ts\` |
| \`page\` | The code that shows the game in \`index.html\` |
| \`test\` | The test |
| \`vendor\` | The copy of Calque that made this game. Keep it, and commit it |

Under \`npm start\`, **Rewind** in the corner of the window opens the same bar as in the studio.

\`npx calque render src/main.ts -o game.png\` saves a picture of the game.

Name a picture, a map or a sound as \`new URL('./hero.png', import.meta.url)\`, so that the build finds it.
Calque's manual is in \`node_modules/calque/docs\`.
`;

export const page = (
  hasPlainPaths: boolean,
): string => `// Only this file needs a page, so the game itself also runs in a test.
${hasPlainPaths ? "import './plain-paths.ts';\n" : ''}import { run } from 'calque/browser';
import game from '../src/main.ts';

run(game, document.body);
`;

export const PLAIN_PATHS = `// Lets the game name a file of src by a plain path, such as 'hero.png', as it did in the studio.
const addresses = import.meta.glob<string>(['../src/**/*', '!**/*.{ts,js,mts,mjs}'], {
  query: '?url',
  import: 'default',
  eager: true,
});

const folder = new URL('.', document.baseURI).href;
const fetchElsewhere = fetch;

globalThis.fetch = (wanted, options) => {
  const path = decodeURIComponent(String(wanted).replace(folder, '../src/').replace(/%(?![\\da-f]{2})/gi, '%25'));
  const file = Object.keys(addresses).find((each) => each.toLowerCase() === path.toLowerCase());
  return fetchElsewhere(file ? addresses[file] : wanted, options);
};
`;

export const TEST = `import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

// A plain path, such as 'hero.png', starts from the project's folder.
process.chdir(fileURLToPath(new URL('../src', import.meta.url)));
const { default: game } = await import('../src/main.ts');

test('the game plays for two seconds with no error', () => {
  game.step(120);

  expect(game.time).toBeCloseTo(2);
  expect(game.stage.render().width).toBe(game.width);
});
`;
