import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { encodeWork } from 'calque/classroom';
import { expect, test } from 'vitest';
import { UsageError } from '../../src/node/command.ts';
import { main } from '../../src/node/main.ts';
import { calque, commandPath, folderWith } from '../support/command.ts';

const PPM = 'P3\n# typed by hand\n1 1 9\n9 0 0\n';
const GAME = "import { Game } from 'calque';\nexport default new Game({ width: 1, height: 1 });\n";
const WORK = encodeWork({ name: 'Zoé', answers: {} });
const FILES = {
  'f.ppm': PPM,
  'game.ts': GAME,
  'loads.ts': `import { loadImage } from 'calque';\nawait loadImage(new URL('f.ppm', import.meta.url));\n${GAME}`,
  'endless.ts': 'for (;;) {}',
  'class/zoe.json': WORK,
  'class/sam.csv': WORK,
};
const listing = (folder) => readdirSync(folder, { recursive: true }).sort();

function expectUntouched(folder, names) {
  expect(listing(folder)).toEqual(names);
  for (const [name, content] of Object.entries(FILES)) expect(readFileSync(join(folder, name), 'utf8')).toBe(content);
}

test.each([
  'convert f.ppm f.ppm',
  'convert f.ppm absent/../f.ppm',
  'convert f.ppm soft.ppm',
  'convert f.ppm hard.ppm',
  'render game.ts -o game.png',
  'grade class -o zoe.csv',
  'grade class -o class/sam.csv',
])('calque %s is refused, because it would overwrite an input', async (line) => {
  const folder = folderWith(FILES);
  const links = { 'soft.ppm': 'f.ppm', 'game.png': 'game.ts', 'zoe.csv': 'class/zoe.json' };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name));
  linkSync(join(folder, 'f.ppm'), join(folder, 'hard.ppm'));
  const names = listing(folder);
  const [name, ...args] = line.split(' ');
  const error = await main([name, ...args.map((arg) => (arg === '-o' ? arg : `${folder}/${arg}`))]).catch((e) => e);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(/^writing .* would overwrite /);
  expectUntouched(folder, names);
});

test('render does not overwrite a picture that the game loads', () => {
  const folder = folderWith(FILES);
  const names = listing(folder);
  const stderr = expect.stringMatching(
    /^calque: writing f.ppm would overwrite the input .*f.ppm. Choose another name.\n$/,
  );
  expect(calque(['render', 'loads.ts', '-o', 'f.ppm'], folder)).toMatchObject({ status: 2, stderr });
  expectUntouched(folder, names);
});

test.each(['grade class -o f.ppm/marks.csv', 'render endless.ts -o f.ppm/out.png'])(
  'calque %s finds that it cannot write before it starts work',
  (line) => {
    const stderr = expect.stringMatching(/^calque: cannot write f.ppm\/.*: not a directory.\n$/);
    expect(calque(line.split(' '), folderWith(FILES))).toMatchObject({ status: 1, stdout: '', stderr });
  },
);

test('grade writes its CSV when nobody reads what it prints', async () => {
  // Node itself forgives the first failed write, so the lines must come at different times.
  const marked = (name) => [`class/${name}.json`, encodeWork({ name, answers: { line: `// ${name}` } })];
  const folder = folderWith({ ...FILES, ...Object.fromEntries(['a', 'b', 'c'].map(marked)), 'class/stray.txt': '' });
  const child = spawn(process.execPath, [commandPath(), 'grade', 'class'], { cwd: folder });
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(readFileSync(join(folder, 'marks.csv'), 'utf8')).toContain('Zoé');
});

/** A disk so slow that the signal comes when one byte is written. */
const slowDisk = (signal) => `data:text/javascript,
  import fs from 'node:fs/promises';
  import { syncBuiltinESMExports } from 'node:module';
  const { writeFile } = fs;
  fs.writeFile = async (path, content, options) => {
    await writeFile(path, content.slice(0, 1), options);
    if (content.length === 0) return;
    process.kill(process.pid, '${signal}');
    await new Promise((resolve) => setTimeout(resolve, 20000));
  };
  syncBuiltinESMExports();`;

test.skipIf(process.platform === 'win32').each([
  ['SIGINT', 'convert f.ppm new/folder/f.png'],
  ['SIGTERM', 'render game.ts -o f.ppm'],
  ['SIGHUP', 'grade class'],
  ['SIGINT', 'new my-game'],
])('%s in a write of calque %s leaves everything as it was', async (signal, line) => {
  const folder = folderWith(FILES);
  const names = listing(folder);
  const args = ['--import', slowDisk(signal), commandPath(), ...line.split(' ')];
  expect(await once(spawn(process.execPath, args, { cwd: folder }), 'exit')).toEqual([null, signal]);
  expectUntouched(folder, names);
});
