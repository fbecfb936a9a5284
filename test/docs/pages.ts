// The manual as data: its pages, and the programs that their code makes.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

const topics = readdirSync('docs').filter((name) => name.endsWith('.md'));

/** The text of each page, by its path. */
export const pages = new Map(
  ['README.md', ...topics.map((name) => `docs/${name}`)].map((path) => [
    path,
    readFileSync(path, 'utf8').replaceAll('\r\n', '\n'),
  ]),
);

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
