import { readdirSync, readFileSync } from 'node:fs';
import { EditorState } from '@codemirror/state';
import { Surface } from 'calque';
import { beforeAll, describe, expect, test } from 'vitest';
import { knowledge } from '../../../.config/site/language-worker.ts';
import { gatherProject, projectFolders } from '../../../.config/site/projects.ts';
import { addImport } from '../../../src/site/studio/code/add-import.ts';
import { answersFor } from '../../../src/site/studio/code/service/answers.ts';
import { Modules } from '../../../src/site/studio/code/service/modules.ts';

const START = `import { Game, Input, Sprite, Surface, loadSheet } from 'calque';
const game = new Game({ width: 320, height: 180 });
const screen = new Surface(8, 8);
const hero = new Sprite(screen);
`;
const SIBLING = '/** How fast the hero walks. */\nexport const walkSpeed = 60;\nconst secret = 1;';

let known = null;
let modules = null;
beforeAll(async () => {
  known = await knowledge();
  modules = new Modules(known, 'en');
});

/** Opens a module in which ‸ stands for the cursor. */
function open(marked: string) {
  const code = START + marked.replace('‸', '');
  const changed = Object.entries({ 'main.ts': code, 'lib/moves.ts': SIBLING });
  modules.update({ paths: ['main.ts', 'lib/moves.ts', 'héros 1.png'], changed });
  return { code, at: START.length + marked.indexOf('‸'), answers: answersFor(modules) };
}

function problemsIn(source: string) {
  const { code, answers } = open(source);
  return answers.problems('main.ts').map((problem) => ({ ...problem, text: code.slice(problem.from, problem.to) }));
}

function offered(marked: string) {
  const { at, answers } = open(marked);
  return answers.suggestions('main.ts', at)?.list ?? [];
}
const namesOffered = (marked: string) => offered(marked).map(({ name }) => name);

describe('mistakes', () => {
  test.each([
    ['game.stgae.add(hero);', 'stgae', 'stage'],
    ['hero.flipx = true;', 'flipx', 'flipX'],
    ['console.log(herro);', 'herro', 'hero'],
    ['Math.flor(1);', 'flor', 'floor'],
    ['print(1);', 'print', 'console.log'],
    ['new Game({ width: 1, heigth: 1 });', 'heigth', 'height'],
    ["import { Tilemapp } from 'calque';", 'Tilemapp', 'Tilemap'],
    ['class A { speed = 1; go() { return speed; } }', 'speed', 'this.speed'],
    ['game.stage.add({ speed: 1, draw() { this.sped += 1; } });', 'sped', 'speed'],
    ['screen.explode();', 'explode', undefined],
    ['screen.fillRect(1, 2);', 'fillRect', undefined],
    ["screen.fillRect('1', 2, 3, 4, 'red');", "'1'", undefined],
    ["hero.x = 'left';", 'hero.x', undefined],
    ["const lives: number = 'three';", 'lives', undefined],
    ["new Sprite(loadSheet('data:,'));", "loadSheet('data:,')", undefined],
    ["new URL('./hero.png', import.meta.url);", './hero.png', undefined],
    ["import { a } from './gone.ts';", "'./gone.ts'", undefined],
    ["import { secret } from './lib/moves.ts';", 'secret', undefined],
    ['const lives = 3; lives = 2;', 'lives', undefined],
    ['document.title;', 'document', undefined],
    ['if (hero.x > 1 { nothing(); }', '{', undefined],
  ])('%s', (source, text, meant) => {
    expect(problemsIn(source).map((each) => [each.text, each.meant])).toEqual([[text, meant]]);
  });

  test('a name that is not imported comes with its module', () => {
    expect(problemsIn('clamp(walkSpeed, 0, 1);').map(({ missingImport }) => missingImport.module)).toEqual([
      'calque',
      './lib/moves.ts',
    ]);
  });

  test('plain JavaScript has none', () => {
    const source = `
      class Ball { constructor(x) { this.x = x; this.speedX = 1; } move(dt) { this.x += this.speedX * dt; } }
      function spawn(x, y, color) { return new Ball(x, y); }
      spawn(1); spawn(1, 2, 3, 4);
      const state = {}; state.score = 0; state.score++;
      let target = null; target = hero; target.x++;
      let label = 0; label = 'zero';
      let place = { x: 1 }; place = { x: 1, depth: 2 }; place.depth++;
      hero.speedY = 0; hero.y += hero.speedY;
      let blend = 'add'; screen.blit(screen, 0, 0, { blend });
      const bag = []; bag.push(1, 'a'); [1].push('a'); state['a' + 1] = 2;
      for (const entity of game.stage.main.entities) entity.x += entity.radius;
      const input = new Input(game); hero.x += input.held('right') - input.held('left');
      parseInt(1.5); setTimeout(() => console.log(performance.now()), 1);
      new URL('./h%C3%A9ros 1.png', import.meta.url); new URL('./lib/', import.meta.url);
      import { walkSpeed } from './lib/moves.js';
      export default game;`;
    expect(problemsIn(source)).toEqual([]);
  });

  test('no template, example or game has any', async () => {
    const files = new Map();
    for (const [name, folder] of projectFolders()) {
      for (const [path, content] of await gatherProject(folder)) files.set(`${name}/${path}`, content);
    }
    for (const name of readdirSync('examples/gallery')) files.set(name, readFileSync(`examples/gallery/${name}`));
    const changed = [...files].filter(([path]) => path.endsWith('.ts')).map(([path, bytes]) => [path, String(bytes)]);
    modules.update({ paths: [...files.keys()], changed });
    const { problems } = answersFor(modules);
    expect(changed.length).toBeGreaterThan(100);
    expect(changed.flatMap(([path]) => problems(path).map(({ message }) => `${path}: ${message}`))).toEqual([]);
  });
});

describe('suggestions', () => {
  test('members, with no hidden or internal one', () => {
    expect(namesOffered('game.stage.add({ speed: 1, draw() { this.‸ } });')).toContain('speed');
    const names = namesOffered('class Hero extends Sprite { lives = 3; jump() { this.‸ } }');
    expect(names).toEqual(expect.arrayContaining(['lives', 'play', 'flipX']));
    const members = namesOffered('screen.‸');
    expect(members).toContain('fillRect');
    expect(members.filter((name) => !(name in Surface.prototype) && !(name in new Surface(1, 1)))).toEqual([]);
  });

  test('options, and the words that an argument allows', () => {
    expect(namesOffered('new Game({ wi‸ })')).toContain('width');
    expect(namesOffered('new Game({ wi‸ })')).not.toContain('clamp');
    expect(namesOffered("screen.blit(screen, 0, 0, { blend: '‸' })")).toContain('multiply');
  });

  test('nothing in a comment, or for a name that is being declared', () => {
    expect([...offered('// cla‸'), ...offered('const cla‸')]).toEqual([]);
  });

  test('names to import, with their documentation', () => {
    const list = offered('const a = wa‸');
    const [walkSpeed, clamp, game] = ['walkSpeed', 'clamp', 'Game'].map((name) =>
      list.filter((each) => each.name === name),
    );
    expect([clamp[0].missingImport.module, walkSpeed[0].missingImport.module]).toEqual(['calque', './lib/moves.ts']);
    expect(game.map(({ missingImport }) => missingImport)).toEqual([undefined]);
    expect(answersFor(modules).details('main.ts', 0, walkSpeed[0]).doc).toBe('How fast the hero walks.');
    expect(list.map(({ name }) => name)).not.toContain('Point');
    expect(offered('let a: Poi‸').find(({ name }) => name === 'Point').missingImport.isType).toBe(true);
  });

  test.each([
    ['let a;', "import { hsv } from 'calque';\nlet a;"],
    ["import { Game } from 'calque';", "import { Game, hsv } from 'calque';"],
    ['import {\n  Game, // mine\n} from "calque"', 'import {\n  Game, hsv // mine\n} from "calque"'],
    ["import { hsv, Game } from 'calque';", "import { hsv, Game } from 'calque';"],
    ["import type { Box } from 'calque';", "import type { Box } from 'calque';\nimport { hsv } from 'calque';"],
    ["// A\nimport a from './a.ts';\nlet b;", "// A\nimport a from './a.ts';\nimport { hsv } from 'calque';\nlet b;"],
  ])('a name is imported once into %j', (doc, expected) => {
    const changes = addImport(doc, { name: 'hsv', module: 'calque', isType: false });
    expect(EditorState.create({ doc }).update({ changes }).state.doc.toString()).toBe(expected);
  });
});

test('hover, signature and definition', () => {
  const first = open("import { walkSpeed } from './lib/moves.ts';\nwalk‸Speed;");
  expect(first.answers.hover('main.ts', first.at)).toMatchObject({
    signature: 'const walkSpeed: 60',
    definition: { path: 'lib/moves.ts', line: 2 },
  });
  const { at, answers } = open('screen.fillRect(1, ‸');
  const { signature, active, doc } = answers.signature('main.ts', at);
  expect([signature.slice(...active), doc.length > 10]).toEqual(['y: number', true]);
  const inBody = open('game.onStep(() => { hero.x‸ })');
  expect(inBody.answers.signature('main.ts', inBody.at)).toBeUndefined();
});

test('a French reader is told in French, and offered the same corrections', () => {
  modules = new Modules(known, 'fr');
  const found = problemsIn("game.stgae;\nscreen.blit(screen, 0, 0, { blend: 'multipy' });\nbreak;\nlet a = 'l'eau';");
  expect(found.map(({ meant }) => meant).slice(0, 2)).toEqual(['stage', 'multiply']);
  expect(found[0].message.replaceAll('\u00a0', ' ')).toBe(
    '« stgae » n’existe pas dans « Game ». Vouliez-vous écrire « stage » ?',
  );
  expect(found.at(-1).message).toMatch(/^Il manque/);
});
