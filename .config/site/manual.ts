import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Marked, type Token, type Tokens } from 'marked';
import { normalizePath, type Plugin } from 'vite';
import { type Group, SCRIPT_ZIP, type Section, type Topic } from '../../src/site/manual/content.ts';
import { largeData } from './large-data.ts';
import { escapeHtml, noRawHtml } from './markdown.ts';

const MANUAL = 'virtual:manual';
const TOPIC = /^docs\/(?:fr\/)?([\w-]+)\.md$/;
const FRENCH_INDEX = 'docs/fr/README.md';

const plain = (tokens: Token[]): string =>
  tokens
    .map((token) => ('tokens' in token && token.tokens ? plain(token.tokens) : 'text' in token ? token.text : ''))
    .join('');

/** As GitHub spells anchors, so that one link serves there and here. */
const anchorOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/** The attributes of a link to a file of the checkout. A folder has none, since the site cannot show it. */
function linkTo(root: string, path: string, anchor?: string): string | undefined {
  const topic = TOPIC.exec(path)?.[1];
  if (topic) return `href="#manual/${topic}${anchor ? `/${escapeHtml(anchor)}` : ''}"`;
  if (path === 'README.md') return 'href="#manual"';
  if (path === 'test/package/api-report.md') return 'href="#manual/api"';
  if (path === 'examples/script-tag') return `download href="${SCRIPT_ZIP}"`;
  const example = /^examples\/gallery\/([\w-]+)\.ts$/.exec(path)?.[1];
  if (example) return `href="#gallery/${example}"`;
  const file = join(root, path);
  if (!existsSync(file) || !statSync(file).isFile()) return undefined;
  return `download="${escapeHtml(posix.basename(path))}" href="data:text/plain;base64,${readFileSync(file, 'base64')}"`;
}

/** Renders the Markdown of `file`, and adds the pictures that it shows to `pictures`. */
function rendererFor(root: string, file: string, pictures: string[]): Marked {
  const beside = (path: string): string => (path ? posix.join(posix.dirname(file), decodeURI(path)) : file);
  return new Marked(noRawHtml, {
    renderer: {
      link({ href, tokens }) {
        const [path, anchor] = href.split('#');
        const attributes = /^\w+:/.test(href) ? `href="${escapeHtml(href)}"` : linkTo(root, beside(path), anchor);
        const label = this.parser.parseInline(tokens);
        return attributes ? `<a ${attributes}>${label}</a>` : label;
      },
      image: ({ href, text }) =>
        `<img data-picture="${pictures.push(join(root, beside(href))) - 1}" alt="${escapeHtml(text)}">`,
    },
  });
}

function readSections(root: string, file: string, pictures: string[]): Section[] {
  const renderer = rendererFor(root, file, pictures);
  const sections: Section[] = [];
  const uses = new Map<string, number>();
  for (const token of renderer.lexer(readFileSync(join(root, file), 'utf8'))) {
    if (token.type === 'heading' || sections.length === 0) {
      const title = token.type === 'heading' ? plain([token]) : '';
      const anchor = anchorOf(title);
      const before = uses.get(anchor) ?? 0;
      uses.set(anchor, before + 1);
      sections.push({ anchor: before ? `${anchor}-${before}` : anchor, title, html: '' });
    }
    sections[sections.length - 1].html += renderer.parser([token]);
  }
  return sections;
}

/** A row of a README's tables: a page, its title, the line about it, and the heading above the table. */
interface Listing {
  file: string;
  title?: string;
  summary: string;
  group: string;
}

function readListings(root: string, index: string, pictures: string[]): Listing[] {
  if (!existsSync(join(root, index))) return [];
  const renderer = rendererFor(root, index, pictures);
  const listings: Listing[] = [];
  let group = '';
  for (const token of renderer.lexer(readFileSync(join(root, index), 'utf8'))) {
    if (token.type === 'heading') group = token.depth > 2 ? plain([token]) : '';
    if (token.type !== 'table') continue;
    for (const [page, about] of (token as Tokens.Table).rows) {
      const link = page.tokens.find((each): each is Tokens.Link => each.type === 'link');
      if (!link) continue;
      const summary = renderer.parseInline(about.text, { async: false });
      listings.push({ file: posix.join(posix.dirname(index), link.href), title: plain(link.tokens), summary, group });
    }
  }
  return listings;
}

/**
 * The topics, in the order of the README's tables.
 * A group is named by the heading above its table. Files that the README leaves out come last.
 */
export function readManual(root: string): { groups: Group[]; pictures: string[] } {
  const pictures: string[] = [];
  const groups: Group[] = [];
  const unlisted = new Set(
    readdirSync(join(root, 'docs'))
      .map((name) => `docs/${name}`)
      .filter((file) => TOPIC.test(file)),
  );
  const translations = readListings(root, FRENCH_INDEX, pictures);

  function readTopic({ file, title, summary }: Listing, language: Topic['language']): Topic {
    const sections = readSections(root, file, pictures);
    return { name: posix.basename(file, '.md'), language, title: title ?? sections[0].title, summary, sections };
  }

  function add(listing: Listing): void {
    if (!unlisted.delete(listing.file)) return;
    const topic = readTopic(listing, 'en');
    const translation = translations.find(({ file }) => file === `docs/fr/${topic.name}.md`);
    if (translation) {
      topic.french = readTopic(translation, 'fr');
      for (const [index, section] of topic.french.sections.entries()) {
        section.anchor = topic.sections[index]?.anchor ?? section.anchor;
      }
    }
    if (groups.at(-1)?.title !== listing.group) groups.push({ title: listing.group, topics: [] });
    groups[groups.length - 1].topics.push(topic);
  }

  for (const listing of readListings(root, 'README.md', pictures)) add(listing);
  for (const file of unlisted) add({ file, summary: '', group: 'More' });
  return { groups, pictures };
}

/** Gives the site the pages of docs, as HTML. */
export function manual(): Plugin {
  return {
    name: 'manual',
    resolveId: (id) => (id === MANUAL ? `\0${id}` : undefined),
    load(id) {
      if (id !== `\0${MANUAL}`) return undefined;
      const { root } = this.environment.config;
      const { groups, pictures } = readManual(root);
      this.addWatchFile(join(root, 'README.md'));
      this.addWatchFile(join(root, FRENCH_INDEX));
      for (const { name, french } of groups.flatMap(({ topics }) => topics)) {
        this.addWatchFile(join(root, `docs/${name}.md`));
        if (french) this.addWatchFile(join(root, `docs/fr/${name}.md`));
      }
      return [
        ...pictures.map(
          (file, index) => `import picture${index} from ${JSON.stringify(`${normalizePath(file)}?url`)};`,
        ),
        `export const pictures = [${pictures.map((_, index) => `picture${index}`)}];`,
        `export const groups = await ${largeData(this, 'manual', groups)};`,
      ].join('\n');
    },
  };
}
