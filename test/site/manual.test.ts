import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readManual } from '../../.config/site/manual.ts';

test('every page of docs is in the manual, and its links, anchors and pictures lead somewhere', () => {
  const { groups, pictures } = readManual('.');
  const topics = groups.flatMap((group) => group.topics);
  const files = readdirSync('docs').filter((name) => name.endsWith('.md'));
  expect(topics.map(({ name }) => `${name}.md`).sort()).toEqual(files.sort());
  const places = new Set(
    topics.flatMap(({ name, sections }) => [name, ...sections.map(({ anchor }) => `${name}/${anchor}`)]),
  ).add('api');
  const french = topics.flatMap((topic) => topic.french ?? []);
  const links = [...topics, ...french].flatMap(({ name, sections }) =>
    sections.flatMap(({ html }) =>
      [...html.matchAll(/href="#manual\/([^"]*)"/g)].map(([, to]) => ({ from: name, to })),
    ),
  );
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter(({ to }) => !places.has(to))).toEqual([]);
  expect(pictures.filter((file) => !existsSync(file))).toEqual([]);
});

test('the README gives the order and the groups, anchors are GitHub’s, and raw HTML stays text', () => {
  const root = mkdtempSync(join(tmpdir(), 'calque-manual-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'docs'));
  writeFileSync(join(root, 'README.md'), '### First\n\n| Page | About |\n| - | - |\n| [Bee](docs/b.md) | `b` |\n');
  writeFileSync(join(root, 'docs/a.md'), '# Ay\n');
  writeFileSync(join(root, 'docs/b.md'), '# B\n\n## `run`, again\n\n## Run again\n\n<b>x<!-- y --> [a](a.md#ay)\n');
  const [first, more] = readManual(root).groups;
  expect(first).toMatchObject({ title: 'First', topics: [{ name: 'b', title: 'Bee', summary: '<code>b</code>' }] });
  expect(more).toMatchObject({ title: 'More', topics: [{ name: 'a', title: 'Ay' }] });
  const { sections } = first.topics[0];
  expect(sections.map(({ anchor }) => anchor)).toEqual(['b', 'run-again', 'run-again-1']);
  expect(sections[2].html).toContain('<p>&#60;b&#62;x <a href="#manual/a/ay">a</a></p>');
});

test('a French page has its own titles and the English anchors, so that one address serves both', () => {
  const topics = readManual('.').groups.flatMap((group) => group.topics);
  const translated = topics.filter(({ french }) => french);
  const files = readdirSync('docs/fr').filter((name) => name !== 'README.md');
  expect(translated.map(({ name }) => `${name}.md`).sort()).toEqual(files.sort());
  for (const { name, title, sections, french } of translated) {
    expect(french).toMatchObject({ name, language: 'fr', sections: sections.map(({ anchor }) => ({ anchor })) });
    expect(french.title).not.toBe(title);
  }
});
