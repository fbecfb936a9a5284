import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { frenchPages, pages } from './pages.ts';

/** What a translation leaves alone. */
function skeletonOf(path, text) {
  const prose = text.replace(/^```.*?^```/gms, '');
  return {
    blocks: text.match(/^```.*?^```/gms) ?? [],
    pictures: [...prose.matchAll(/!\[[^\]]*\]\(([^)]+)\)/g)].map(([, file]) => posix.join(posix.dirname(path), file)),
    headings: prose.match(/^#+ /gm),
    codeInTables: prose.match(/^\|.*/gm)?.map((row) => row.match(/`[^`]+`/g)),
  };
}

const translations = [...frenchPages].filter(([path]) => path !== 'docs/fr/README.md');

test.each(translations)('%s has the code, the pictures and the headings of the English page', (path, text) => {
  const original = path.replace('/fr/', '/');
  const english = skeletonOf(original, pages.get(original));
  expect(english.headings.length).toBeGreaterThan(1);
  expect(skeletonOf(path, text)).toEqual(english);
});
