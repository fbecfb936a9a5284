import { exercises, gradeAnswer, inLanguage, Markbook } from 'calque/classroom';
import { describe, expect, test } from 'vitest';
import { disk } from '../../src/classroom/exercises/disk.ts';
import { line } from '../../src/classroom/exercises/line.ts';
import { encodeCsv } from '../../src/classroom/marking/csv.ts';
import { classFiles, work, zipOf } from '../support/class-files.ts';

const [ZOE, LEO] = [work('Zoé'), work('Léo')];
const open = (files) => Markbook.open(classFiles(files), exercises);

/** Each row as "folder | typed name | the start of its problem". */
async function rowsOf(files) {
  const { rows } = await open(files);
  return rows.map(({ folder, name, problem }) => `${folder}|${name}|${problem?.en.split(/[.:]/)[0] ?? ''}`).sort();
}

const FOREIGN = 'This is not a Calque answers file';
const EMPTY = 'The folder is empty';

describe('every student gets a row', () => {
  test.each([
    [
      'Moodle, in folders',
      {
        'Zoé Martin_11_assignsubmission_file_/Zoe.calque.json': ZOE,
        'Zoé Martin_11_assignsubmission_onlinetext_/onlinetext.html': '<p>Voilà</p>',
        'Zoé Martin_12_assignsubmission_file/devoir.docx': 'PK',
        'Léo Petit_13_assignsubmission_file_/travail.zip': zipOf({ 'travail/Leo.json': LEO }),
        'Inès Roy_14_assignsubmission_file_/': '',
        'Sam Bey_15_assignsubmission_file_/Sam.json': ZOE.slice(0, 40),
      },
      [
        `Inès Roy||${EMPTY}`,
        'Léo Petit|Léo|',
        'Sam Bey||This answers file is damaged or cut short',
        'Zoé Martin|Zoé|',
        `Zoé Martin||${FOREIGN}`,
      ],
    ],
    [
      'Moodle, with no folders',
      { 'TP/Zoé M_1_assignsubmission_file_z.json': ZOE, 'TP/Léo P_2_assignsubmission_file_photo.png': 'x', 'TP/': '' },
      [`Léo P||${FOREIGN}`, 'Zoé M|Zoé|'],
    ],
    [
      'Google Classroom',
      {
        'TP 1/Zoe.calque.json': ZOE,
        'TP 1/Zoe.calque(1).json': ZOE,
        'TP 1/Leo.calque.json': LEO,
        'TP 1/sujet.pdf': 'x',
      },
      ['|Léo|', '|Zoé|', '|Zoé|'],
    ],
    [
      'Teams',
      {
        'Student Work/': '',
        'Student Work/Submitted files/': '',
        'Student Work/Submitted files/Zoé Martin/TP/Version 1/z.json': ZOE,
        'Student Work/Working files/': '',
        'Student Work/Working files/Zoé Martin/TP/': '',
        'Student Work/Working files/Léo Petit/TP/': '',
      },
      [`Léo Petit||${EMPTY}`, 'Zoé Martin|Zoé|'],
    ],
    [
      'macOS',
      {
        [`copies/${'Zoé'.normalize('NFD')}/z.json`]: ZOE,
        'copies/Léo/.DS_Store': 'x',
        'copies/.DS_Store': 'x',
        '__MACOSX/copies/Zoé/._z.json': 'x',
      },
      [`Léo||${EMPTY}`, 'Zoé|Zoé|'],
    ],
    [
      'backslashes',
      { '2A\\Zoé\\z.json': ZOE, '2A\\Léo\\a.rar': 'x' },
      ['Léo||This is an archive, but not a zip', 'Zoé|Zoé|'],
    ],
    [
      'two groups',
      { 'A/M/z.json': ZOE, 'A/P/l.json': LEO, 'B/R/i.json': ZOE, 'B/S/l.json': LEO },
      ['M|Zoé|', 'P|Léo|', 'R|Zoé|', 'S|Léo|'],
    ],
    [
      'one zip each',
      { 'MARTIN Zoé.zip': zipOf({ 'z.json': ZOE }), 'PETIT Léo.zip': zipOf({ 'l.json': LEO }).subarray(0, 60) },
      ['MARTIN Zoé|Zoé|', '||This zip is damaged or cut short'],
    ],
    ['one student', { 'TP/MARTIN/z.json': ZOE }, ['MARTIN|Zoé|']],
  ])('%s', async (_, files, rows) => {
    expect(await rowsOf({ 'class.zip': zipOf(files) })).toEqual(rows);
  });

  test('names are read in the encodings of Windows, and sizes in zip64', async () => {
    const files = { 'Zoé Lefèvre/z.json': ZOE, 'Éloïse/l.json': LEO };
    const dos = { é: '\x82', è: '\x8a', É: '\x90', ï: '\x8b' };
    for (const options of [
      { encode: (path) => Buffer.from(path, 'latin1') },
      {
        encode: (path) =>
          Buffer.from(
            path.replace(/[éèÉï]/g, (letter) => dos[letter]),
            'latin1',
          ),
      },
      { isZip64: true },
    ])
      expect(await rowsOf({ 'c.zip': zipOf(files, options) })).toEqual(['Zoé Lefèvre|Zoé|', 'Éloïse|Léo|']);
  });

  test('a zip that lies beside its own files is not marked twice', async () => {
    const zip = zipOf({ 'z.json': ZOE, 'l.json': LEO });
    expect(await rowsOf({ 'c.zip': zip, 'c/z.json': ZOE, 'c/l.json': LEO })).toEqual(['|Léo|', '|Zoé|']);
  });

  test('files of code are known by their name or by their function', async () => {
    const { rows, skipped } = await open({
      'Zoé/line (1).py': 'def lin(): pass',
      'Zoé/essai.js': disk.model,
      'Léo - flood_fill.py': 'x = 1',
      'Line.py': disk.python.model,
      'notes.py': 'x = 1',
      'Sam/s.json': work('Sam'),
      'Sam/line.py': 'x = 1',
    });
    const summary = rows.map(({ name, answers }) => [
      name,
      ...[...answers].map(([id, { syntax }]) => `${id} ${syntax}`),
    ]);
    expect(summary.sort()).toEqual([
      ['Line', 'disk python'],
      ['Léo', 'flood-fill python'],
      ['Sam'],
      ['Zoé', 'line python', 'disk javascript'],
    ]);
    expect(skipped.map(({ file }) => file)).toEqual(['notes.py', 'Sam/line.py']);
  });
});

describe('a bad zip', () => {
  const files = { 'A/z.json': ZOE, 'B/l.json': LEO };
  const withCount = (zip, count) =>
    Buffer.concat([zip.subarray(0, -12), Buffer.of(count, count >> 8), zip.subarray(-10)]);

  test.each([
    ['is cut', () => zipOf(files).subarray(0, -30), 'This zip is damaged or cut short'],
    ['is encrypted', () => zipOf(files, { header: () => ({ flags: 1 }) }), 'The zip is encrypted with a password'],
    ['is a bomb', () => zipOf(files, { header: () => ({ size: 2e8 }) }), 'This zip is too large'],
    ['has too many files', () => withCount(zipOf(files), 5001), 'This zip holds too many files'],
  ])('that %s is refused', async (_, zip, problem) => {
    expect(await rowsOf({ 'c.zip': zip() })).toEqual([`||${problem}`]);
  });

  test.each([
    [{ checksum: 1 }, 'This file is damaged inside its zip'],
    [{ size: 10 }, 'This file is damaged inside its zip'],
    [{ size: 5e6 }, 'This file is too large to be an answers file'],
    [{ flags: 1 }, 'The zip is encrypted with a password'],
    [{ method: 14 }, 'The zip is compressed in an unusual way'],
  ])('with one file of %j loses only that file', async (fault, problem) => {
    const zip = zipOf(files, { header: (path) => (path.startsWith('B') ? fault : {}) });
    expect(await rowsOf({ 'c.zip': zip })).toEqual(['A|Zoé|', `B||${problem}`]);
  });

  test("in a student's folder spoils only that row", async () => {
    const bomb = zipOf(files, { header: () => ({ size: 2e9 }) });
    const deep = zipOf({ 'a.zip': zipOf({ 'b.zip': zipOf(files) }) });
    expect(await rowsOf({ 'c.zip': zipOf({ 'A/z.json': ZOE, 'B/b.zip': bomb, 'C/c.zip': deep }) })).toEqual([
      'A|Zoé|',
      'B||This zip is too large',
      'C||There are too many zips inside one another',
    ]);
  });

  test('with a byte changed gives rows, and no wrong work', async () => {
    const sound = zipOf(files);
    for (let at = 0; at < sound.length; at += 3) {
      const { rows } = await Markbook.open(classFiles({ 'c.zip': sound.with(at, sound[at] ^ 0x55) }), []);
      for (const { name } of rows) expect(['', 'Zoé', 'Léo']).toContain(name);
    }
  });
});

describe('marking', () => {
  const short = line.model.replace('i <= steps', 'i < steps');
  // The marker is given, so JavaScript can stand in for Python, which is slow to start.
  const marker = (exercise, source) => gradeAnswer(exercise, source);

  test('the better of two languages counts, and the commonest mistake comes first', async () => {
    const assignment = { title: 'TP', exercises: ['line', 'disk'] };
    const book = await open({
      'A/a.json': work('007', { line: short }, { python: { line: line.model }, solutionsOpened: ['disk'], assignment }),
      'B/b.json': work('B', { line: short }, { python: { disk: inLanguage(disk.python.starter, 'fr') }, assignment }),
      'C/c.json': work('C', { line: `// mine\n${short.replace('i = 1', 'i = 0')}` }),
      'D/d.json': work('D', { line: 'export function line() { oops(); }' }),
      'E/': '',
    });
    const shares = [];
    await book.mark(marker, { atOnce: 2, onMarked: (_row, _id, share) => shares.push(share) });
    expect(shares).toEqual([0.25, 0.5, 0.75, 1]);
    expect(book.mistakes('line').map(({ rows }) => rows.map(({ name }) => name))).toEqual([['B', 'C'], ['D']]);
    expect(book.csv('fr').split('\r\n')).toEqual([
      '\ufeff"Nom";"Fichier";"Exercices réussis";"Note sur 20";"line";"disk";"Remarques";"Dossier";"En Python";"Corrigés ouverts";"À regarder"',
      '"007";"A/a.json";1;10;1;;;"A";"line";"disk";"line : ressemble à la réponse de B."',
      '"B";"B/b.json";0;0;"0,03";;;"B";;;"line : ressemble à la réponse de 007."',
      expect.stringMatching(/^"C";/),
      '"D";"D/d.json";0;0;0;;;"D";;;',
      ';"E";;;;;"Le dossier est vide.";"E";;;',
      '',
    ]);
  });

  test('an answer that runs out of time part-way is tried again, after the others', async () => {
    const book = await open({ 'a.json': work('A', { line: 'slow' }), 'b.json': work('B', { line: 'endless' }) });
    const asked = [];
    const late = { verdict: 'fail', total: 9, error: { kind: 'timeout' }, output: [] };
    const busyMarker = async (_exercise, source) =>
      asked.push(source) > 2
        ? { verdict: 'pass', passed: 9, total: 9 }
        : { ...late, passed: source === 'slow' ? 5 : 0 };
    await book.mark(busyMarker, { atOnce: 2 });
    expect(asked).toEqual(['slow', 'endless', 'slow']);
    expect(book.rows.map((row) => book.score(row, 'en').passed)).toEqual([1, 0]);
  });

  test('after a failure of the marker, only what is left is marked', async () => {
    const book = await open({ 'a.json': work('A', { disk: disk.model, line: line.model }) });
    const asked = [];
    const once = (exercise, source) =>
      asked.push(exercise.id) === 2 ? Promise.reject(Error('no')) : marker(exercise, source);
    await expect(book.mark(once)).rejects.toThrow('no');
    await book.mark(once);
    expect(asked).toEqual(['disk', 'line', 'line']);
    expect(book.score(book.rows[0], 'en').passed).toBe(2);
  });
});

test('no text becomes a formula, a new cell or a new row', () => {
  const cells = ['+1', '\t@A1', '-2', 'a;=1', 'Anne-Marie "Mimi"', 'two\r\nlines'];
  expect(encodeCsv([cells], 'en')).toBe(`\ufeff"'+1","'@A1","'-2","a;'=1","Anne-Marie ""Mimi""","two lines"\r\n`);
});
