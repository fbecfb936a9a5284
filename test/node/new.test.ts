import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { calque, folderWith } from '../support/command.ts';

test.each([
  ['jeux/Forêt & Château', 'foret-chateau', 'Forêt &amp; Château'],
  ['Calque', 'my-game', 'Calque'],
  ['游戏', 'my-game', '游戏'],
])('new %s makes a package named %s', (path, name, title) => {
  const folder = folderWith();
  expect(calque(['new', path], folder)).toMatchObject({ status: 0, stderr: '' });
  const read = (file) => readFileSync(join(folder, path, file), 'utf8');
  const manifest = JSON.parse(read('package.json'));
  expect(manifest.name).toBe(name);
  expect(existsSync(join(folder, path, manifest.dependencies.calque.replace(/^file:/, '')))).toBe(true);
  expect(read('index.html')).toContain(`<title>${title}</title>`);
  expect(read('.gitignore')).toContain('node_modules');
});

test('a fresh git repository counts as empty', () => {
  const folder = folderWith({ '.git/HEAD': '' });
  expect(calque(['new', '.'], folder)).toMatchObject({ status: 0, stdout: expect.not.stringContaining('  cd ') });
  expect(readdirSync(folder)).toContain('src');
});

test.each([
  [['mine'], 1, 'cannot make a game in mine: it already holds files, such as .notes. Name a new or empty folder.'],
  [['mine/.notes'], 1, 'cannot make a game in mine/.notes: not a directory.'],
  [['my', 'game'], 2, 'new takes one FOLDER, and got 2. Put quotes round a name that has spaces.'],
  [[''], 2, 'new needs the name of a folder. See calque new --help.'],
  [['jeu #1'], 2, "Vite cannot serve a folder with # or ? in its name: 'jeu #1'."],
])('new %j exits with %i and changes nothing', (args, status, message) => {
  const folder = folderWith({ 'mine/.notes': 'kept' });
  expect(calque(['new', ...args], folder)).toMatchObject({ status, stdout: '', stderr: `calque: ${message}\n` });
  expect(readdirSync(folder, { recursive: true })).toEqual(['mine', join('mine', '.notes')]);
  expect(readFileSync(join(folder, 'mine/.notes'), 'utf8')).toBe('kept');
});

test('every command’s help has an example of it', () => {
  const names = [...calque(['--help']).stdout.matchAll(/^ {2}(\w+) [A-Z]/gm)].map(([, name]) => name);
  expect(names).toEqual(['new', 'render', 'convert', 'grade']);
  for (const name of names) expect(calque(['help', name]).stdout).toContain(`Examples:\n  calque ${name} `);
});
