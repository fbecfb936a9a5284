import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { frenchPages, pages } from './pages.ts';

const allPages = new Map([...pages, ...frenchPages]);
const proseOf = (page) => allPages.get(page).replace(/^```.*?^```/gms, '');

/** As GitHub makes them from headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

/** The links and pictures of a page that stay within the repository. */
function linksOf(page) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\(([^)]+)\)/g)]
    .map(([, target]) => target)
    .filter((target) => !/^https?:/.test(target))
    .map((target) => {
      const [file, anchor] = target.split('#');
      return { target, anchor, path: file ? posix.join(posix.dirname(page), file) : page };
    });
}

test.each([...allPages.keys()])('every link of %s leads somewhere', (page) => {
  const broken = linksOf(page).filter(
    ({ path, anchor }) => !existsSync(path) || (anchor && !(allPages.has(path) && anchorsOf(path).includes(anchor))),
  );
  expect(broken.map(({ target }) => target)).toEqual([]);
});

const everyMatch = (pattern) => [...pages.keys()].flatMap((page) => [...proseOf(page).matchAll(pattern)]);

test('a name that is said to be in a source file is declared there', () => {
  const claims = everyMatch(/`(\w+)`\s+in\s+\[[^\]]+\]\(\.\.\/(src\/[^)]+\.ts)\)/g);
  const declares = (path, name) =>
    new RegExp(`(function\\*?|class|const|interface|type) ${name}\\b|^  ${name}[(:]`, 'm').test(
      readFileSync(path, 'utf8'),
    );
  expect(claims.length).toBeGreaterThan(0);
  expect(claims.filter(([, name, path]) => !declares(path, name)).map(([claim]) => claim)).toEqual([]);
});

test('a path inside a folder of src or test exists', () => {
  const paths = everyMatch(/`((?:src|test)\/[\w-]+\/[\w./-]+)`/g).map(([, path]) => path);
  expect(paths.length).toBeGreaterThan(0);
  // The tests write test/output themselves.
  expect(paths.filter((path) => !path.startsWith('test/output/') && !existsSync(path))).toEqual([]);
});

test("the README's table lists every page once", () => {
  const listed = [...pages.get('README.md').matchAll(/^\| \[[^\]]+\]\((docs\/[^)]+\.md)\) \|/gm)].map(
    ([, path]) => path,
  );
  expect(['README.md', ...listed].sort()).toEqual([...pages.keys()].sort());
});

test('every picture is shown', () => {
  const shown = [...pages.keys()].flatMap(linksOf).map(({ path }) => path);
  const pictures = readdirSync('docs/images', { recursive: true })
    .map((name) => `docs/images/${name.replaceAll('\\', '/')}`)
    .filter((path) => posix.extname(path));
  expect(pictures.filter((path) => !shown.includes(path))).toEqual([]);
});
