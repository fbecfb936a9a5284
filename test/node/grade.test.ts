import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeWork, inLanguage } from 'calque/classroom';
import { expect, test } from 'vitest';
import checkerboard from '../../examples/exercises/checkerboard.ts';
import { line } from '../../src/classroom/exercises/line.ts';
import { encodeCsv } from '../../src/node/grade/csv.ts';
import { calque, folderWith } from '../support/command.ts';

const work = (name: string, answers: Record<string, string>) => encodeWork({ name, answers });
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
    '\ufeff"Name","File","Exercises passed","Mark out of 100","line","Notes"',
    '"<b>Zoé</b>","a/zoe (1).txt",1,100,1,"Same name and answers as a/zoe.calque.json."',
    '"<b>Zoé</b>","a/zoe.calque.json",1,100,1,"Same name and answers as a/zoe (1).txt."',
    `"'=1+1","formula.json",0,0,0.03,"Answers to unknown exercises (see --exercise): extra."`,
    '"Idle","idle.json",0,0,,',
    '"Loop","loop.json",0,0,0,"Stopped at a limit: line."',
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
    '\ufeff"Nom";"Fichier";"Exercices réussis";"Note sur 20";"checkerboard";"bis";"line";"Remarques"',
    '"Zoé";"zoe.json";1;"6,67";1;;;',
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

test('no text becomes a formula, a new cell or a new row', () => {
  const cells = ['+1', '\t@A1', '-2', 'a;=1', 'Anne-Marie "Mimi"', 'two\r\nlines'];
  expect(encodeCsv([cells], 'en')).toBe(`\ufeff"'+1","'@A1","'-2","a;'=1","Anne-Marie ""Mimi""","two lines"\r\n`);
});
