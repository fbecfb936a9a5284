import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { text } from './text.ts';
import { groups } from './topics.ts';

const MOST_RESULTS = 40;

/** The search box over the list of topics. Results take the list's place while there is a query. */
export function sideList(current: string | undefined): HTMLElement {
  const link = (name: string, title: string, lang?: string): HTMLElement =>
    element('a', { href: address('manual', name), lang, 'aria-current': name === current && 'page' }, title);
  const contents = element(
    'details',
    // On a phone the list lies above the page, and would push it out of sight.
    { open: matchMedia('(width >= 52rem)').matches },
    element('summary', {}, text().contents),
    link('api', text().reference),
    ...groups().flatMap(({ title, topics }) => [
      title !== '' && element('strong', {}, title),
      ...topics.map((topic) => link(topic.name, topic.title, topic.language)),
    ]),
  );
  const count = element('p', { class: 'note', role: 'status' });
  const results = element('div', { class: 'manual-results' });

  async function showResults(): Promise<void> {
    const { search } = await import('./search.ts');
    const found = search(box.value);
    contents.hidden = box.value.trim() !== '';
    count.textContent = contents.hidden ? text().found(found.length) : '';
    results.replaceChildren(
      ...found
        .slice(0, MOST_RESULTS)
        .map(({ href, title, within, lang }) =>
          element('a', { href, lang }, title, element('span', { class: 'note' }, within)),
        ),
    );
  }

  const box = element('input', {
    type: 'search',
    class: 'field',
    maxlength: 100,
    placeholder: text().search,
    'aria-label': text().search,
    oninput: showResults,
    onkeydown: ({ key }) => key === 'Enter' && showResults().then(() => results.querySelector('a')?.click()),
  });
  return element('nav', { class: 'manual-side', 'aria-label': text().title }, box, count, results, contents);
}
