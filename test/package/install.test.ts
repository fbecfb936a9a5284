import { execSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { folderWith } from '../support/command.ts';

const INSTALL_TIMEOUT_MS = 400_000;

const USER_FILES = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [] },
  }),
  'game.ts': `
    import { Game } from 'calque';
    const game = new Game({ width: 320, height: 180 });
    game.stage.background.surface.clear('skyblue');
    game.stage.add({
      x: 20,
      update(dt) { this.x += 60 * dt; },
      draw(screen) { screen.fillCircle(this.x, 90, 12, 'tomato'); },
    });
    export default game;`,
  'page.ts': `
    import { run } from 'calque/browser';
    import game from './game.js';
    const runner = run(game, document.body);
    export const typed: 0 extends 1 & typeof runner.game.stage ? never : number = runner.fps;`,
};

function shell(command, cwd) {
  try {
    return execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command} failed:\n${error.stdout}${error.stderr}`);
  }
}

/** What a fresh clone would hold if everything were committed: nothing built and nothing installed. */
function copyOfCheckout() {
  const folder = folderWith();
  const paths = shell('git ls-files -z --cached --others --exclude-standard', '.').split('\0');
  for (const path of paths.filter((each) => existsSync(each))) cpSync(path, join(folder, path));
  return folder;
}

function expectWorkingInstall(source) {
  const folder = folderWith(USER_FILES);
  shell(`npm install --prefer-offline --no-audit --no-fund "${source}"`, folder);
  const contents = readdirSync(join(folder, 'node_modules/calque'));
  expect(contents).toEqual(expect.arrayContaining(['LICENSE', 'dist']));
  expect(contents).not.toContain('test');

  shell(`node "${resolve('node_modules/typescript/bin/tsc')}"`, folder);
  expect(shell(`node -e "import('calque').then((c) => console.log(typeof c.Game))"`, folder)).toBe('function\n');
  shell('npx --no calque render game.ts --steps 60 -o out.png', folder);
  const { data } = PNG.sync.read(readFileSync(join(folder, 'out.png')));
  const pixel = (x, y) => data.readUInt32BE((y * 320 + x) * 4);
  expect([pixel(20, 90), pixel(80, 90)]).toEqual([0x87ceebff, 0xff6347ff]);
}

test('npm pack gives a working package with types', { timeout: INSTALL_TIMEOUT_MS }, () => {
  const folder = copyOfCheckout();
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  shell('npm pack', folder);
  const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'));
  expectWorkingInstall(join(folder, tarball));
});

test('so does an install from a git URL', { timeout: INSTALL_TIMEOUT_MS }, () => {
  const folder = copyOfCheckout();
  const identity = '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false';
  shell(`git init -q && git add -A && git ${identity} commit -qm Snapshot`, folder);
  expectWorkingInstall(`git+${pathToFileURL(folder)}`);
});
