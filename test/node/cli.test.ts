import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { calque, folderWith } from '../support/command.ts';
import { createGame } from '../support/games/busy.ts';

const RED = [255, 0, 0, 255];
const START = "import { Game } from 'calque';\nconst game = new Game({ width: 1, height: 1 });\nexport default game;\n";
const gameOf = (color) => `${START}game.stage.background.surface.clear(${color});\n`;
const pixelsOf = (path) => PNG.sync.read(readFileSync(path)).data;

test('render saves the frame that the same steps give in a test, making folders as needed', () => {
  const output = join(folderWith(), 'new/folder/out.png');
  const result = calque(['render', 'test/support/games/busy.ts', '--steps', '75', '-o', output]);
  expect(result).toMatchObject({ status: 0, stdout: '', stderr: '' });
  const game = createGame();
  game.step(75);
  expect(pixelsOf(output).equals(Buffer.from(game.stage.render().copyBytes()))).toBe(true);
});

test('render --draw-all finds an error in a draw on the way, and gives the same picture otherwise', () => {
  const folder = folderWith({
    'game.ts': `${gameOf("'red'")}game.stage.add({ draw() { if (game.steps === 3) throw Error('at three'); } });`,
  });
  const render = (...args) => calque(['render', 'game.ts', ...args], folder);
  expect(render('--steps', '9', '-o', 'out.png').status).toBe(0);
  for (const output of ['out.png', 'out.gif']) {
    expect(render('--steps', '9', '--draw-all', '-o', output).stderr).toMatch(/game\.ts:5: at three/);
  }
  expect(render('--steps', '2', '--draw-all', '-o', 'two.png').status).toBe(0);
  expect([...pixelsOf(join(folder, 'two.png'))]).toEqual(RED);
});

test.each([
  ['JavaScript in a CommonJS package', { 'game.js': gameOf("'red'"), 'package.json': '{ "type": "commonjs" }' }],
  ['a byte order mark and Windows line ends', { 'game.ts': `\ufeff${gameOf("'red'").replaceAll('\n', '\r\n')}` }],
  ['UTF-16', { 'game.ts': Buffer.from(`\ufeff${gameOf("'red'")}`, 'utf16le') }],
  ['a timer left running', { 'game.ts': `${gameOf("await 'red'")}setInterval(() => {}, 1000);` }],
  [
    'every way to write an import',
    {
      'game.ts': `import { r } from './a'; import e from './b.js'; import { d } from './c';\n${gameOf('r + e + d')}`,
      'a.ts': "export enum Letter { R = 'r' } export const r = Letter.R;",
      'b.ts': "import data from './data.json'; export default data.letter;",
      'c/index.ts': "import text from './d.txt?raw'; export const d: string = text;",
      'c/d.txt': 'd',
      'data.json': '{ "letter": "e" }',
    },
  ],
  [
    'a file found from import.meta.url',
    {
      'game.ts': `import color from './art/color.ts';\n${gameOf('color')}`,
      'art/color.ts':
        "import fs from 'node:fs'; export default fs.readFileSync(new URL('c', import.meta.url), 'utf8');",
      'art/c': 'red',
    },
  ],
])('render loads a game with %s, in a folder with nothing installed', (_, files) => {
  const folder = folderWith(files);
  expect(calque(['render', Object.keys(files)[0], '-o', 'out.png'], folder)).toMatchObject({ status: 0, stderr: '' });
  expect([...pixelsOf(join(folder, 'out.png'))]).toEqual(RED);
});

test.each([
  ['bad syntax', `${START}let x = ;`, /^game\.ts:4: Unexpected ";"/],
  ['a bad argument', `type A = 1;\n\n${gameOf("'rde'")}`, /^game\.ts:6: .*clear.*'rde'/],
  [
    'a throw in a step',
    `${START}game.stage.add({ draw() {}, update() { throw Error('a\\nb'); } });`,
    /^game\.ts:4: a b/,
  ],
  ['no default export', 'export const a = 1;', /export default game.*undefined/],
  ['a missing import', `import './hero.ts';${START}`, /^game\.ts imports '\.\/hero\.ts', which was not found/],
  ['a call to run', `import 'calque/browser';${START}`, /^game\.ts imports calque\/browser, which needs a page/],
  ['an endless wait', `${START}await new Promise(() => {});`, /awaits something that never happens/],
])('a game with %s gets one line, exit code 1 and no file', (_, source, message) => {
  const folder = folderWith({ 'game.ts': source });
  const { status, stderr } = calque(['render', 'game.ts', '--steps=1', '-o', 'out.png'], folder);
  expect(stderr).toMatch(/^calque: .*\n$/);
  expect(stderr.slice('calque: '.length)).toMatch(message);
  expect(status).toBe(1);
  expect(existsSync(join(folder, 'out.png'))).toBe(false);
});

test.each([
  ['rendre', 2, "there is no command 'rendre'. Did you mean 'render'?"],
  ['build', 2, "there is no command 'build'. In a game's folder, type npm run build."],
  ['render game.ts out.png', 2, 'render takes one GAME, and got 2. Put -o before the file to write.'],
  ['render', 2, 'render takes one GAME, and got 0. See calque render --help.'],
  ['render game.ts', 2, 'render needs a file to write: add -o out.png.'],
  [
    'render game.ts -o game.ts',
    2,
    "the output's name must end in .png, .ppm, .gif, .apng, .json, .webm or .mp4, not 'game.ts'.",
  ],
  ['render game.ts --step 1', 2, "there is no option --step. Did you mean '--steps'?"],
  ['render game.ts --steps -o a.png', 2, '--steps needs a value. See calque render --help.'],
  ['render game.ts --steps -1 -o a.png', 2, "--steps must be a whole number from 0 to 10000000, not '-1'."],
  ['render absent.ts -o a.png', 1, 'cannot read absent.ts: no such file or directory.'],
  ['render . -o a.png', 1, 'cannot read .: it is a folder. Name a file inside it.'],
  ['render game.ts -o taken.png', 1, 'cannot write taken.png: illegal operation on a directory.'],
])('calque %s exits with %i', (line, status, message) => {
  const folder = folderWith({ 'game.ts': START, 'taken.png/file': '' });
  expect(calque(line.split(' '), folder)).toMatchObject({ status, stdout: '', stderr: `calque: ${message}\n` });
});

test('help gives examples, and the version is the package’s', () => {
  for (const args of [['--help'], ['render', '-h']]) {
    expect(calque(args)).toMatchObject({ status: 0, stdout: expect.stringContaining('calque render game.ts --steps') });
  }
  expect(calque(['--version'])).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
});
