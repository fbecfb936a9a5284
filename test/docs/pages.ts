// The manual as data: its pages, and the programs that their code makes.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

const filesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name}`);
const read = (paths) => new Map(paths.map((path) => [path, readFileSync(path, 'utf8').replaceAll('\r\n', '\n')]));

/** The text of each English page, by its path. */
export const pages = read(['README.md', ...filesIn('docs')]);

/** The French pages. Their code is that of the English ones, so it is not run again. */
export const frenchPages = read(filesIn('docs/fr'));

/** One program for each `ts` block of a page. A block with no import continues the one above it. */
export function programsOf(page) {
  const text = pages.get(page);
  const programs = [];
  for (const match of text.matchAll(/^```(?:ts|typescript)\n(.*?)^```\s*(?:!\[[^\n]*\]\(([^)]+)\))?/gms)) {
    const [, block, link] = match;
    const picture = link && posix.join(posix.dirname(page), link);
    const code = /^import /m.test(block) ? block : `${programs.at(-1)?.code ?? ''}\n${block}`;
    programs.push({ page, line: text.slice(0, match.index).split('\n').length, code, picture });
  }
  return programs;
}
