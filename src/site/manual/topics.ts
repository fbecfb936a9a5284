import { groups as englishGroups } from 'virtual:manual';
import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { language } from '../shell/language.ts';
import { pageHeading } from '../shell/widgets.ts';
import { type Group, SCRIPT_ZIP, type Topic } from './content.ts';
import { markup } from './markup.ts';
import { text } from './text.ts';

/** The manual in the visitor's language, as far as it is translated. */
export const groups = (): Group[] =>
  englishGroups.map(({ title, topics }) => ({
    title: text().groups[title] ?? title,
    topics: topics.map((topic) => (language() === 'fr' && topic.french) || topic),
  }));

export const topics = (): Topic[] => groups().flatMap((group) => group.topics);

/** Every topic, with its line from the README. */
export function contentsView(): HTMLElement {
  const item = (link: HTMLElement, summary: Node | string, lang?: string): HTMLElement =>
    element('li', { lang }, link, element('p', { class: 'note' }, summary));
  const entry = (name: string, title: string, summary: Node | string, lang?: string): HTMLElement =>
    item(element('a', { href: address('manual', name) }, title), summary, lang);
  const list = (...entries: HTMLElement[]): HTMLElement => element('ul', { class: 'manual-topics' }, ...entries);
  return element(
    'article',
    {},
    pageHeading(text().title, text().introduction),
    ...groups().map((group) =>
      element(
        'section',
        {},
        group.title !== '' && element('h2', {}, group.title),
        list(...group.topics.map((topic) => entry(topic.name, topic.title, markup(topic.summary), topic.language))),
      ),
    ),
    element('h2', {}, 'API'),
    list(entry('api', text().reference, text().referenceIntroduction)),
    element('h2', {}, text().withoutNode),
    list(item(element('a', { href: SCRIPT_ZIP, download: '' }, text().script), text().scriptIntroduction)),
  );
}

/** One page of docs, and the way to those before and after it. */
export function topicView(topic: Topic): HTMLElement {
  const sections = topic.sections.map(({ anchor, html }) => {
    const section = element('section', { lang: topic.language, 'data-anchor': anchor }, markup(html));
    const heading = section.querySelector('h2, h3');
    heading?.append(
      element('a', {
        href: address('manual', topic.name, anchor),
        class: 'anchor',
        'aria-label': heading.textContent ?? '',
      }),
    );
    return section;
  });
  const all = topics();
  const [previous, next] = [-1, 1].map((offset): Topic | undefined => all[all.indexOf(topic) + offset]);
  const neighbors = element(
    'nav',
    { class: 'row manual-neighbors', 'aria-label': text().neighbors },
    previous && element('a', { href: address('manual', previous.name), rel: 'prev' }, `← ${previous.title}`),
    next && element('a', { href: address('manual', next.name), rel: 'next' }, `${next.title} →`),
  );
  const notice = topic.language !== language() && element('p', { class: 'note' }, text().untranslated);
  return element('article', {}, notice, ...sections, neighbors);
}
