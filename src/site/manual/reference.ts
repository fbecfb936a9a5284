import reference from 'virtual:api-reference';
import { address } from '../shell/address.ts';
import { type Child, element } from '../shell/dom.ts';
import { sourceView } from '../shell/source-view.ts';
import { pageHeading } from '../shell/widgets.ts';
import type { ApiExport, ApiItem } from './content.ts';
import { markup } from './markup.ts';
import { text } from './text.ts';

const KINDS = ['class', 'function', 'constant', 'type'] as const;
const byName = new Map(reference.map((each) => [each.name, each]));

const link = (...names: string[]): HTMLElement =>
  element('a', { href: address('manual', 'api', ...names) }, names[names.length - 1]);

const nameList = (links: HTMLElement[]): HTMLElement =>
  element('ul', { class: 'api-names', translate: 'no' }, ...links.map((each) => element('li', {}, each)));

/** Coloured signatures, in which the name of every other type leads to its page. */
function signatureView(item: ApiItem, owner: ApiExport): HTMLElement {
  const view = sourceView(item.signatures.join('\n'), item.name);
  const linked = (word: string): Node | string =>
    /^[A-Z]/.test(word) && word !== owner.name && byName.has(word) ? link(word) : word;
  for (const node of [...(view.firstChild?.childNodes ?? [])]) {
    if (node instanceof Text) node.replaceWith(...node.data.split(/\b/).map(linked));
  }
  // It wraps, so there is nothing for the keyboard to scroll.
  for (const attribute of ['tabindex', 'role', 'aria-label']) view.removeAttribute(attribute);
  return view;
}

function docView(item: ApiItem, owner: ApiExport): HTMLElement {
  const view = element('div', { lang: 'en' }, markup(item.doc));
  for (const code of view.querySelectorAll(':not(pre) > code')) {
    const name = code.textContent ?? '';
    // A word in lower case is more often an argument than an export.
    if (/[A-Z]/.test(name) && name !== owner.name && byName.has(name)) code.replaceChildren(link(name));
  }
  return view;
}

function indexView(): HTMLElement {
  const entryPoint = (from: string): Child[] => [
    element('h2', {}, element('code', {}, from)),
    ...KINDS.flatMap((kind) => {
      const found = reference.filter((each) => each.from === from && each.kind === kind);
      return found.length > 0
        ? [element('h3', {}, text().kinds[kind]), nameList(found.map(({ name }) => link(name)))]
        : [];
    }),
  ];
  const entryPoints = [...new Set(reference.map(({ from }) => from))].sort();
  return element(
    'article',
    {},
    pageHeading(text().reference, text().referenceIntroduction),
    ...entryPoints.flatMap(entryPoint),
  );
}

function exportView(owner: ApiExport): HTMLElement {
  const { name, from, kind, members } = owner;
  const mention = new RegExp(`\\b${name}\\b`);
  const mentions = (item: ApiItem): boolean => item.signatures.some((line) => mention.test(line));
  const users = /^[A-Z]/.test(name)
    ? reference.filter((each) => each !== owner && [each, ...each.members].some(mentions))
    : [];
  const memberView = (member: ApiItem): HTMLElement =>
    element('section', { 'data-anchor': member.name }, signatureView(member, owner), docView(member, owner));
  return element(
    'article',
    { class: 'api' },
    pageHeading(name, element('code', {}, `import ${kind === 'type' ? 'type ' : ''}{ ${name} } from '${from}';`)),
    signatureView(owner, owner),
    docView(owner, owner),
    members.length > 0 && element('h2', {}, text().members),
    members.length > 8 &&
      nameList(
        members
          .map((member) => member.name)
          .sort()
          .map((member) => link(name, member)),
      ),
    ...members.map(memberView),
    users.length > 0 && element('h2', {}, text().usedBy),
    users.length > 0 && nameList(users.map((user) => link(user.name))),
  );
}

/** The page of one export, or with no name the list of them all. */
export function referenceView(name: string | undefined): HTMLElement | undefined {
  if (name === undefined) return indexView();
  const found = byName.get(name);
  return found && exportView(found);
}
