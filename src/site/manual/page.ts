import { element } from '../shell/dom.ts';
import { notFoundNotice } from '../shell/notices.ts';
import type { PageContext } from '../shell/page.ts';
import { sideList } from './side-list.ts';
import { contentsView, topics, topicView } from './topics.ts';
import './manual.css';

/** Where the reader left each address, for the Back button, and the side list. */
const scrollTops = new Map<string, number>();
let sideScrollTop = 0;

/** Pages that a released version had under another name. */
const RENAMED = new Map([['playground', 'studio']]);

async function viewOf([name, exportName]: string[]): Promise<HTMLElement | undefined> {
  if (name === undefined) return contentsView();
  if (name === 'api') return (await import('./reference.ts')).referenceView(exportName);
  const topic = topics().find((candidate) => candidate.name === (RENAMED.get(name) ?? name));
  return topic && topicView(topic);
}

/** `#manual`, `#manual/TOPIC/ANCHOR` or `#manual/api/EXPORT/MEMBER`. */
export default async function manualPage({ root, args, signal }: PageContext): Promise<undefined> {
  const view = await viewOf(args);
  if (signal.aborted) return;
  if (!view) return void root.append(notFoundNotice());
  view.classList.add('prose');
  const side = sideList(args[0]);
  root.append(element('div', { class: 'page manual' }, side, view));
  if (args.length > 0) document.title = `${view.querySelector('h1')?.textContent} · ${document.title}`;
  side.scrollTop = sideScrollTop;

  const here = location.hash;
  // A link followed starts at its target; only a return to this entry of the history goes back to the old place.
  const returning = history.state === here ? scrollTops.get(here) : undefined;
  history.replaceState(here, '');
  signal.addEventListener('abort', () => {
    sideScrollTop = side.scrollTop;
    scrollTops.set(here, root.scrollTop);
  });

  const anchor = args[args[0] === 'api' ? 2 : 1];
  const target = [...view.querySelectorAll('section')].find((section) => anchor && section.dataset.anchor === anchor);
  target?.classList.add('target');
  // Pictures move what is under them as they arrive.
  await Promise.allSettled([...view.querySelectorAll('img')].map((image) => image.decode()));
  if (returning !== undefined) root.scrollTop = returning;
  else target?.scrollIntoView();
}
