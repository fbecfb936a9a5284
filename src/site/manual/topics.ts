import { groups } from 'virtual:manual';
import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { pageHeading } from '../shell/widgets.ts';
import { SCRIPT_ZIP, type Topic } from './content.ts';
import { markup } from './markup.ts';
import { text } from './text.ts';

export const topics: Topic[] = groups.flatMap((group) => group.topics);

/** Every topic, with its line from the README. */
export function contentsView(): HTMLElement {
  const item = (link: HTMLElement, summary: Node | string): HTMLElement =>
    element('li', {}, link, element('p', { class: 'note' }, summary));
  const entry = (name: string, title: string, summary: Node | string): HTMLElement =>
    item(element('a', { href: address('manual', name) }, title), summary);
  const list = (...entries: HTMLElement[]): HTMLElement => element('ul', { class: 'manual-topics' }, ...entries);
  return element(
    'article',
    {},
    pageHeading(text().title, text().introduction),
    ...groups.map((group) =>
      element(
        'section',
        { lang: 'en' },
        group.title !== '' && element('h2', {}, group.title),
        list(...group.topics.map(({ name, title, summary }) => entry(name, title, markup(summary)))),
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
    const section = element('section', { lang: 'en', 'data-anchor': anchor }, markup(html));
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
  const [previous, next] = [-1, 1].map((offset): Topic | undefined => topics[topics.indexOf(topic) + offset]);
  const neighbors = element(
    'nav',
    { class: 'row manual-neighbors', 'aria-label': text().neighbors },
    previous && element('a', { href: address('manual', previous.name), rel: 'prev' }, `← ${previous.title}`),
    next && element('a', { href: address('manual', next.name), rel: 'next' }, `${next.title} →`),
  );
  return element('article', {}, ...sections, neighbors);
}
