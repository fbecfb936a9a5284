import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inLanguage } from 'calque/classroom';
import { expect, test } from 'vitest';
import checkerboard from '../../examples/exercises/checkerboard.ts';
import { line } from '../../src/classroom/exercises/line.ts';
import { work, zipOf } from '../support/class-files.ts';
import { calque, commandPath, folderWith } from '../support/command.ts';

const linesOf = (folder: string, file: string) => readFileSync(join(folder, file), 'utf8').split('\r\n');

test('a class is marked whatever else its folder holds', () => {
  const zoe = work('<b>Zoé</b>', { line: line.model });
  const folder = folderWith({
    'class/a/zoe.calque.json': zoe,
    'class/a/zoe (1).txt': Buffer.from(`\ufeff${zoe}`, 'utf16le'),
    'class/cut.calque.json': zoe.slice(0, 80),
    'class/formula.json': work('=1+1', { line: line.model.replace('i <= steps', 'i < steps'), extra: '' }),
    'class/idle.json': work('Idle', { line: inLanguage(line.starter, 'fr') }),
    // So few steps, each so slow, that only ending the thread stops it.
    'class/loop.json': work('Loop', { line: 'const a = new Uint8Array(2e7); for (;;) a.indexOf(1), a.reverse();' }),
    'class/photo.png': Buffer.from([0x89, 0x50, 0, 0]),
    'class/.DS_Store': '',
  });
  const { status, stdout, stderr } = calque(['grade', 'class', '--only', 'line', '--language', 'en'], folder);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringContaining('cut.calque.json: NOT MARKED. This answers file is damaged'),
    expect.stringContaining('photo.png: skipped'),
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/\[1\/5\].*\[5\/5\].*Files marked: 5\. Not marked: 1\./s);
  expect(linesOf(folder, 'marks.csv')).toEqual([
    '\ufeff"Name","File","Exercises passed","Mark out of 100","line","Notes","Folder","In Python","Solutions opened","To look at"',
    '"<b>Zoé</b>","a/zoe (1).txt",1,100,1,"Same name and answers as a/zoe.calque.json.","a",,,"line: like the model answer."',
    '"<b>Zoé</b>","a/zoe.calque.json",1,100,1,"Same name and answers as a/zoe (1).txt.","a",,,"line: like the model answer."',
    `"'=1+1","formula.json",0,0,0.03,"Answers to unknown exercises (see --exercise): extra.",,,,`,
    '"Idle","idle.json",0,0,,,,,,',
    '"Loop","loop.json",0,0,0,"Stopped at a limit: line.",,,,',
    expect.stringMatching(/^,"cut.calque.json",,,,"This answers file is damaged/),
    '',
  ]);
});

test("a teacher's modules are marked too, for a French spreadsheet", () => {
  const module = readFileSync('examples/exercises/checkerboard.ts', 'utf8');
  const folder = folderWith({
    'damier.ts': Buffer.from(`\ufeff${module}`, 'utf16le'),
    'bis.js': module.replace("id: 'checkerboard'", "id: 'bis'"),
    'zoe.json': work('Zoé', { checkerboard: checkerboard.model }),
  });
  const options = '--exercise damier.ts bis.js --only checkerboard,bis,line --language fr -o notes.csv';
  expect(calque(['grade', '.', ...options.split(' ')], folder)).toMatchObject({ status: 0, stderr: '' });
  expect(linesOf(folder, 'notes.csv').slice(0, 2)).toEqual([
    '\ufeff"Nom";"Fichier";"Exercices réussis";"Note sur 20";"checkerboard";"bis";"line";"Remarques";"Dossier";"En Python";"Corrigés ouverts";"À regarder"',
    '"Zoé";"zoe.json";1;"6,67";1;;;;;;;',
  ]);
});

test.each([
  ['missing', 1, 'cannot read the folder missing'],
  ['. --only lien', 2, "there is no exercise 'lien'"],
  ['. -o zoe.json', 2, 'must end in .csv'],
  ['. --exercise bad.ts', 1, 'bad.ts: defineExercise: id must be'],
  ['.', 1, 'no answers file'],
])('calque grade %s says what is wrong', (args, status, message) => {
  const result = calque(['grade', ...args.split(' ')], folderWith({ 'bad.ts': 'export default {};' }));
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

const short = line.python.model.replace('steps + 1', 'steps');
const PYTHON_CLASS = zipOf({
  'Zoé_1_assignsubmission_file_/zoe.json': work('Zoé', { line: 'oops' }, { python: { line: line.python.model } }),
  'Léo_2_assignsubmission_file_/line.py': short,
  'Sam_3_assignsubmission_file_/sam.json': work('Sam', {}, { python: { line: short } }),
});

test('a zip of answers in Python is marked', () => {
  const folder = folderWith({ 'class.zip': PYTHON_CLASS });
  const { status, stdout, stderr } = calque(['grade', 'class.zip', '--only', 'line', '--language', 'en'], folder);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/line, 2 students: .*`range` leaves out its end.*To look at.*line: Zoé \(the model answer\)/s);
  expect(linesOf(folder, 'marks.csv').slice(1, 4)).toEqual([
    '"Léo","Léo_2_assignsubmission_file_/line.py",0,0,0.03,,"Léo","line",,"line: like the answer of Sam."',
    expect.stringMatching(/^"Sam",.*,0,0,0.03,/),
    expect.stringMatching(/^"Zoé",.*,1,100,1,/),
  ]);
});

test('without Pyodide, the command says how to add it before it marks anything', () => {
  const withoutPyodide = `data:text/javascript,
    import Module from 'node:module';
    const find = Module._resolveFilename;
    Module._resolveFilename = (name, ...rest) => find.call(Module, name.replace('pyodide', 'missing'), ...rest);`;
  const cwd = folderWith({ 'class.zip': PYTHON_CLASS, 'idle.json': work('Idle') });
  const args = ['--import', withoutPyodide, commandPath(), 'grade', '.'];
  expect(spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('npm install pyodide'),
  });
});
