// To write the templates' art and pictures again: CALQUE_UPDATE=templates npm test -- test/site/studio/templates
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Surface } from 'calque';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { cartoonFiles } from '../../../assets/templates/cartoon.ts';
import { INK } from '../../../assets/templates/parts.ts';
import { platformerFiles } from '../../../assets/templates/platformer.ts';
import { topDownFiles } from '../../../assets/templates/top-down.ts';
import { exampleContent, templateContent } from '../../../src/site/studio/templates/content.ts';
import { listExamples } from '../../../src/site/studio/templates/examples.ts';
import { templates } from '../../../src/site/studio/templates/text.ts';
import { expectReference } from '../../examples/reference.ts';
import { asepriteOf } from '../../support/aseprite-of.ts';

const FOLDER = 'src/site/studio/templates';
const ART = { platformer: platformerFiles, 'top-down': topDownFiles, cartoon: cartoonFiles };
const NAMES = ['blank', ...Object.keys(ART)];
const speak = (language) => vi.stubGlobal('navigator', { languages: [language] });
const codeOf = ({ files }) => new TextDecoder().decode(files.get('main.ts'));
speak('en');
afterAll(() => vi.unstubAllGlobals());

test.each(Object.keys(ART))('the art of %s is what assets/templates draws', (name) => {
  for (const [file, art] of Object.entries(ART[name]())) {
    const [path, content] = [
      join(FOLDER, name, file),
      Buffer.from(typeof art === 'string' ? art : asepriteOf(art, Object.values(INK))),
    ];
    if (process.env.CALQUE_UPDATE?.split(',').includes('templates')) writeFileSync(path, content);
    expect(readFileSync(path).equals(content), path).toBe(true);
  }
});

test.each(NAMES)('%s plays as it is on disk, and shows its picture on the home page', async (name) => {
  const { default: game } = await import(resolve(FOLDER, name, 'main.ts'));
  game.step(150);
  const scale = Math.ceil(640 / game.width);
  const picture = new Surface(game.width * scale, game.height * scale);
  picture.blit(game.stage.render(), 0, 0, { scale });
  expectReference(picture, `assets/templates/${name}.png`);
  // Long enough for the cartoon to start again.
  game.step(900);
});

test.each(NAMES)('%s has every file of its folder, little code, and French words for a French reader', async (name) => {
  speak('fr');
  const french = codeOf(await templateContent(name));
  speak('en');
  const content = await templateContent(name);
  expect([...content.files.keys()].sort()).toEqual(readdirSync(join(FOLDER, name)).sort());
  for (const [path, bytes] of content.files) expect(readFileSync(join(FOLDER, name, path)).equals(bytes)).toBe(true);
  expect(codeOf(content).trimEnd().split('\n').length).toBeLessThanOrEqual(60);
  for (const [words] of codeOf(content).matchAll(/\/\/ .+|['`][A-Z]\w*[ !.:-][^'`]*/g))
    expect(french).not.toContain(words);
  expect(Object.keys(templates())).toContain(name);
});

test('every program of the gallery and every folder of examples is listed, under a name of its own', async () => {
  const gallery = readdirSync('examples/gallery').map((file) => file.replace('.ts', ''));
  const names = listExamples().map(({ name }) => name);
  expect(names).toEqual(
    expect.arrayContaining([...gallery, 'landscape', 'film', 'platformer', 'shooter', 'town', 'adventure', 'racer']),
  );
  expect(new Set(names).size).toBe(names.length);
  expect(codeOf(await exampleContent('clock'))).toBe(readFileSync('examples/gallery/clock.ts', 'utf8'));
  expect([await exampleContent('constructor'), await templateContent('constructor')]).toEqual([undefined, undefined]);
});

test('an example holds every file that its code names', async () => {
  for (const { name } of listExamples()) {
    const { files } = await exampleContent(name);
    for (const [path, bytes] of [...files].filter(([path]) => path.endsWith('.ts'))) {
      for (const [, named] of new TextDecoder().decode(bytes).matchAll(/['"`](\.\.?\/[^'"`]+)/g)) {
        expect([...files.keys()], `${name}: ${path}`).toContain(join(dirname(path), named).replaceAll('\\', '/'));
      }
    }
  }
});

test('a game plays from its project’s files alone, with its maps and sheets', async () => {
  mkdirSync('test/output', { recursive: true });
  const folder = resolve(mkdtempSync('test/output/project-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, bytes] of (await exampleContent('platformer')).files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  const { default: game } = await import(join(folder, 'main.ts'));
  game.step(10);
  expect(new Set(game.stage.render().words).size).toBeGreaterThan(10);
});
