import { readFileSync } from 'node:fs';
import { Random } from 'calque';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { readSharedRun } from '../../../src/rewind/astray/shared-run.ts';
import { packData } from '../../../src/site/shell/packing.ts';
import { contentOfLink, linkData } from '../../../src/site/studio/sharing/link.ts';
import { contentOfFile } from '../../../src/site/studio/sharing/open-file.ts';
import { projectZip } from '../../../src/site/studio/sharing/write-zip.ts';

vi.stubGlobal('navigator', { languages: ['en'] });

const random = new Random('sharing');
const noise = (length) => Uint8Array.from({ length }, () => Math.floor(random.between(0, 256)));
const bytes = (content) => (typeof content === 'string' ? strToU8(content) : content);
const filesOf = (files) => new Map(Object.entries(files).map(([path, content]) => [path, bytes(content)]));
const zipOf = (files, level = 6) => zipSync(Object.fromEntries(filesOf(files)), { level });
const open = (content, name = 'upload.zip') => contentOfFile(new File([content], name));
const texts = ({ files }) => Object.fromEntries([...files].map(([path, content]) => [path, strFromU8(content)]));
const GAME = 'export default game;\n';

/** With names and bytes that a careless writer would change, or take for those of the folder. */
const project = {
  name: 'Forêt <b>& "co" $&',
  files: filesOf({
    'main.ts': `\ufeff// été\r\n${GAME}`,
    'art/héros n°1.png': noise(3000),
    'empty.txt': '',
    'package.json': '{}',
    'README.md': '# My game',
    'calque-studio.json': '{"version":9}',
    'dist/level.test.ts': '1',
    '.notes': 'x',
    constructor: 'y',
  }),
};

/** Changes the entry of `name` in a zip's list of files. */
function withHeader(zip, name, change) {
  const buffer = Buffer.from(zip);
  change(buffer.subarray(buffer.lastIndexOf(name) - 46));
  return buffer;
}

describe('links', () => {
  test('hold a whole project', async () => {
    expect(await contentOfLink(linkData(project))).toEqual(project);
  });

  test('of the released version open whole', async () => {
    const { link, storage } = JSON.parse(readFileSync('test/released/stored/site.json', 'utf8'));
    const { name, code } = JSON.parse(storage['calque.playground.sketch.3kqqo']);
    expect(await contentOfLink(link.split('/').at(-1))).toEqual({
      name,
      files: filesOf({ 'main.ts': code }),
      isSketch: true,
    });
  });

  test('have a limit, and say what is wrong with a bad one', async () => {
    const holding = (content) => linkData({ name: 'a', files: filesOf({ 'a.png': content }) });
    expect(holding(noise(55_000))).toMatch(/^2\.\d+\.[\w-]+$/);
    expect(holding(noise(61_000))).toBeUndefined();
    expect(holding(new Uint8Array(1_000_001))).toBeUndefined();
    const data = linkData(project);
    await expect(contentOfLink(data.slice(0, -9))).rejects.toThrow('cut off');
    await expect(contentOfLink(`${data.slice(0, 99)}AAAA${data.slice(103)}`)).rejects.toThrow('altered');
    await expect(contentOfLink(`3${data.slice(1)}`)).rejects.toThrow('later version');
    await expect(contentOfLink(packData(2, { name: '', files: [{ path: 'a', base64: '*' }] }))).rejects.toThrow(
      'altered',
    );
  });

  test('keep their files inside the project, and may carry more', async () => {
    const files = ['../a.ts', 'A.ts'].map((path) => ({ path, text: path }));
    const opened = await contentOfLink(packData(2, { name: '', files, more: 1 }));
    expect([opened.name, texts(opened)]).toEqual(['My game', { 'a.ts': '../a.ts', 'A-2.ts': 'A.ts' }]);
  });
});

describe('a downloaded project', () => {
  const zip = projectZip(project, noise(10));
  const folder = unzipSync(zip);
  const read = (path) => strFromU8(folder[`forêt-b-co/${path}`]);

  test('is a folder for npm, with its title and its version', () => {
    const { name, dependencies } = JSON.parse(read('package.json'));
    expect(name).toBe('foret-b-co');
    expect(read(dependencies.calque.replace('file:', ''))).not.toBe('');
    expect(read('index.html')).toContain('<title>Forêt &lt;b>&amp; "co" $&amp;</title>');
    expect(read('index.html')).toContain('src="/page/main.ts"');
    expect(read('README.md')).toContain('| `npm run build` |');
    expect(JSON.parse(read('calque-studio.json'))).toEqual({ version: 1, name: project.name });
    expect(strFromU8(unzipSync(projectZip(project))['forêt-b-co/README.md'])).toContain('One file is missing');
  });

  test('opens again to the same project', async () => {
    expect(await open(zip)).toEqual(project);
  });

  test('opens after npm install and a new zip by macOS or Windows', async () => {
    const used = {
      ...folder,
      'forêt-b-co/.git/HEAD': 'x',
      'forêt-b-co/dist/index.html': 'x',
      'forêt-b-co/node_modules/huge': 'x',
    };
    const renamed = (rename) =>
      Object.fromEntries(Object.entries(used).map(([path, content]) => [rename(path), content]));
    const litter = { '__MACOSX/x/src/._main.ts': 'x', ['forêt-b-co/src/.DS_Store'.normalize('NFD')]: 'x' };
    const mac = zipOf({ ...renamed((path) => path.normalize('NFD')), ...litter });
    // It would fail if it were inflated, or counted.
    expect(
      await open(
        withHeader(mac, Buffer.from('forêt-b-co/node_modules/huge'.normalize('NFD')), (header) =>
          header.writeUInt32LE(4e9, 24),
        ),
      ),
    ).toEqual(project);

    const windows = Buffer.from(
      zipOf(
        renamed((path) =>
          path
            .replace(/^[^/]+\//, '')
            .replaceAll('/', '\\')
            .replace('é', '~')
            .replace('°', '^'),
        ),
      ),
    );
    for (let at = windows.indexOf('h~ros n^'); at >= 0; at = windows.indexOf('h~ros n^')) {
      windows.set([0x82], at + 1);
      windows.set([0xf8], at + 7);
    }
    expect(await open(windows)).toEqual(project);
  });
});

describe('other files', () => {
  test('a folder of calque new gives its game', async () => {
    const paths = [
      'index.html',
      'README.md',
      'tsconfig.json',
      'vite.config.ts',
      'src/main.ts',
      'src/game.ts',
      'src/game.test.ts',
      'src/fox.png',
    ];
    const starter = Object.fromEntries(paths.map((path) => [`Fox/${path}`, readFileSync(`examples/starter/${path}`)]));
    const folder = {
      ...starter,
      'Fox/package.json': '{}',
      'Fox/.gitignore': '',
      'Fox/vendor/calque-0.1.0.tgz': 'x',
      'Fox/node_modules/a/main.ts': '',
    };
    const opened = await open(zipOf(folder));
    expect([opened.name, ...opened.files.keys()]).toEqual(['Fox', 'main.ts', 'game.ts', 'fox.png']);
    expect(texts(opened)['main.ts']).toBe(`import game from './game.ts';\n\n${GAME}`);

    const withArt = texts(await open(zipOf({ ...folder, 'Fox/art/tree.png': 'x' })));
    expect(Object.keys(withArt)).toEqual(['src/main.ts', 'src/game.ts', 'src/fox.png', 'art/tree.png', 'main.ts']);
    expect(withArt['main.ts']).toContain('./src/main.ts');
  });

  test('loose files get an entry', async () => {
    const opened = await open(zipOf({ 'a.ts': '1', 'jeu.js': GAME, 'art/a.png': 'x' }), 'Zoé (2).zip');
    expect([opened.name, opened.files.size]).toEqual(['Zoé', 4]);
    expect(texts(opened)['main.ts']).toMatch(/^export \{ default \} from .\.\/jeu\.js.;/);
  });

  test('one module opens however it was saved', async () => {
    const code = `// été\n${GAME}`;
    const crlf = code.replaceAll('\n', '\r\n');
    const utf16 = Buffer.from(`\ufeff${crlf}`, 'utf16le');
    for (const saved of [code, `\ufeff${crlf}`, utf16, Buffer.from(utf16).swap16(), Buffer.from(code, 'latin1')]) {
      expect(await open(saved, 'Forêt.TS')).toEqual({ name: 'Forêt', files: filesOf({ 'main.ts': code }) });
    }
  });

  const plain = zipOf({ 'main.ts': GAME.repeat(99) });
  const declaring = (zip, name, size) => withHeader(zip, name, (header) => header.writeUInt32LE(size, 24));
  const three = ['a.png', 'b.png', 'c.png'];
  test.each([
    ['cut short', plain.subarray(0, -30), 'damaged or cut short'],
    ['empty', new Uint8Array(0), 'damaged or cut short'],
    ['altered', plain.with(45, plain[45] ^ 1), 'One of its files is damaged'],
    ['encrypted', withHeader(plain, 'main.ts', (header) => header.writeUInt16LE(1, 8)), 'password'],
    [
      'a bomb that says so',
      declaring(plain, 'main.ts', 4e9),
      'main.ts is larger than the limit for a file, which is 20 MB',
    ],
    ['a bomb that lies', declaring(zipOf({ 'main.ts': new Uint8Array(5e6) }, 1), 'main.ts', 9), 'damaged'],
    [
      'too large',
      three.reduce(
        (zip, name) => declaring(zip, name, 19e6),
        zipOf(Object.fromEntries(three.map((name) => [name, 'x']))),
      ),
      '50 MB',
    ],
    [
      'crowded',
      zipOf(Object.fromEntries(Array.from({ length: 501 }, (_, index) => [`${index}.png`, ''])), 0),
      '501 files',
    ],
    ['leading outside', zipOf({ 'a\\..\\..\\main.ts': GAME }), 'leads out of its folder'],
    ['without files', zipOf({ '__MACOSX/._a': 'x' }), 'no file'],
    ['newer', zipOf({ 'calque-studio.json': '{"version":2}', 'src/main.ts': GAME }), 'later version'],
  ])('a zip that is %s gets a message', async (_, zip, message) => {
    await expect(open(zip)).rejects.toThrow(new RegExp(`^upload\\.zip cannot be opened\\. .*${message}`));
  });

  test('what is not a project gets a message', async () => {
    await expect(open('x', 'a.rar')).rejects.toThrow('not a zip');
    await expect(open(new Uint8Array([71, 64, 17, 16, 0, 66, 0, 0]), 'film.ts')).rejects.toThrow('does not hold code');
  });
});

describe('a run', () => {
  const replay = {
    format: 'calque-replay',
    version: 1,
    steps: 9,
    saves: { best: '7' },
    events: [[8, 'down', 'Space']],
  };
  const run = { replay, step: 8 };

  test('travels in a link and in a zip, and only when it is given', async () => {
    expect(readSharedRun((await contentOfLink(linkData({ ...project, run }))).run)).toEqual(run);
    const unzipped = await open(projectZip(project, undefined, run));
    expect([readSharedRun(unzipped.run), texts(unzipped)]).toEqual([run, texts(project)]);
    expect((await contentOfLink(linkData(project))).run).toBeUndefined();
    expect((await open(projectZip(project))).run).toBeUndefined();
  });

  test.each([
    ['damaged', null],
    ['damaged', { replay, step: 10 }],
    ['damaged', { replay: { ...replay, events: [[1, 'dance']] }, step: 1 }],
    ['newer', { replay: { ...replay, version: 2 }, step: 1 }],
    ['too-long', { replay: { ...replay, steps: 216_001 }, step: 1 }],
  ])('that is %s does not cost the project', async (problem, bad) => {
    const opened = await contentOfLink(linkData({ ...project, run: bad }));
    expect([readSharedRun(opened.run), texts(opened)]).toEqual([problem, texts(project)]);
  });
});
