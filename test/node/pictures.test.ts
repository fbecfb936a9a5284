import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { decodeAnimation } from '../../src/formats/picture.ts';
import { main } from '../../src/node/main.ts';
import { ProgressBar } from '../../src/node/progress.ts';
import { folderWith } from '../support/command.ts';
import { createGame } from '../support/games/busy.ts';
import { gifFile } from '../support/picture-files.ts';
import { expectSamePicture } from '../support/public-files.ts';

// Loading a game needs the built command, which cli.test.ts covers.
vi.mock('../../src/node/load-game.ts', () => ({ loadGame: async () => createGame() }));

const PPM = 'P3\n2 1\n255\n255 0 0\n1 2 3\n';
/** Runs a command line whose file names are in `folder`. */
const run = (folder, line) => main(line.split(' ').map((word) => (word.includes('.') ? join(folder, word) : word)));

test('convert goes by content on the way in, and by name on the way out', async () => {
  const folder = folderWith({ 'a.jpg': PPM });
  for (const files of ['a.jpg b.PNG', 'b.PNG c.gif', 'c.gif d.ppm', '--plain d.ppm e.ppm'])
    await run(folder, `convert ${files}`);
  expect(readFileSync(join(folder, 'e.ppm'), 'utf8')).toBe(PPM);
  expect(readdirSync(folder).sort()).toEqual(['a.jpg', 'b.PNG', 'c.gif', 'd.ppm', 'e.ppm']);
});

test('convert keeps an animation', async () => {
  const folder = folderWith({
    'a.gif': gifFile(1, 1, [
      { rows: [[1]], delay: 7 },
      { rows: [[2]], delay: 50 },
    ]),
  });
  await run(folder, 'convert a.gif b.gif');
  expect(decodeAnimation(readFileSync(join(folder, 'b.gif'))).map(({ duration }) => duration)).toEqual([0.07, 0.5]);
});

test.each([
  ['convert bad.ppm old.png', /bad\.ppm: line 5: '300' is above/],
  ['convert none.ppm old.png', /cannot read .*none\.ppm/],
  ['convert a.ppm old.png/b.png', /cannot write/],
  ['convert a.ppm', /convert takes IN and OUT, and got 1/],
  ['convert a.ppm b.jpg', /must end in \.png, \.gif or \.ppm/],
  ['convert a.ppm old.png --plain', /--plain needs an output that ends in \.ppm/],
  ['convert a.ppm b.ppm --plain=no', /--plain takes no value/],
  ['render game.ts -o old.png --fps 10', /--fps needs an output that ends in \.gif/],
  ['render game.ts -o a.gif --fps 60', /from 1 to 50/],
])('%s fails, and changes no file', async (line, message) => {
  const folder = folderWith({ 'a.ppm': PPM, 'bad.ppm': PPM.replace('2 3', '2 300'), 'old.png': 'old' });
  await expect(run(folder, line)).rejects.toThrow(message);
  expect(readdirSync(folder).sort()).toEqual(['a.ppm', 'bad.ppm', 'old.png']);
  expect(readFileSync(join(folder, 'old.png'), 'utf8')).toBe('old');
});

test('render records the steps after those skipped, in real time', async () => {
  const folder = folderWith();
  await run(folder, 'render game.ts --skip 10 --steps 30 --fps 10 -o out.gif');
  const frames = decodeAnimation(readFileSync(join(folder, 'out.gif')));
  expect(frames.map(({ duration }) => duration)).toEqual([0.1, 0.1, 0.1, 0.1, 0.1]);
  const game = createGame();
  game.step(10);
  for (const frame of frames) {
    expectSamePicture(frame, game.stage.render(), { tolerance: 12, share: 0.99 });
    game.step(6);
  }
});

test.each([
  [true, `\rRecording [${'#'.repeat(15)}${'-'.repeat(15)}] 50%\r\x1b[K`],
  [false, ''],
])('the progress bar, when the terminal is %s', (isTTY, expected) => {
  let written = '';
  const bar = new ProgressBar('Recording', { isTTY, write: (text) => (written += text) });
  bar.show(0.5);
  bar.show(0.501);
  bar.clear();
  expect(written).toBe(expected);
});
