import { existsSync, readdirSync } from 'node:fs';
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
