import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import type { PageContext } from '../shell/page.ts';
import { button } from '../shell/widgets.ts';
import { catalog, type Entry, removeTeacherExercise, say } from './catalog.ts';
import { goalOf } from './checker.ts';
import { paint } from './grid-view.ts';
import { withCode } from './prose.ts';
import { type Progress, progress } from './saved-work.ts';
import { text } from './text.ts';
import { workPanel } from './work-panel.ts';
import './overview.css';

const SIGNS: Record<Progress, string> = { new: '○', started: '◐', fail: '✗', pass: '✓' };

interface Card {
  entry: Entry;
  item: HTMLElement;
  picture: HTMLElement;
  state: HTMLElement;
}

function makeCard(entry: Entry, index: number, onRemove: () => void): Card {
  const picture = element('span', { class: 'thumbnail', 'aria-hidden': 'true' });
  const state = element('span', { class: 'state' });
  const title = element('strong', {}, `${index + 1}. `, ...withCode(entry.title));
  const remove = (): void => {
    removeTeacherExercise(entry.id);
    onRemove();
  };
  const item = element(
    'li',
    {},
    element('a', { href: address('exercise', entry.id) }, picture, title, state),
    entry.module !== undefined &&
      button('×', remove, { class: 'button quiet', 'aria-label': text().remove(say(entry.title)) }),
  );
  return { entry, item, picture, state };
}

/** One at a time, so that leaving the page leaves the worker free. */
async function drawThumbnails(cards: Card[], signal: AbortSignal): Promise<void> {
  for (const { entry, picture } of cards) {
    if (signal.aborted) return;
    const frames = (await goalOf(entry))?.expected.frames ?? [];
    const canvas = element('canvas');
    if (frames.length > 0) paint(canvas, frames[Math.floor(frames.length / 2)]);
    picture.replaceChildren(frames.length > 0 ? canvas : 'ƒ(x)');
  }
}

function groupSections(cards: Card[]): HTMLElement[] {
  return [...new Set(cards.map(({ entry }) => entry.group))].map((group) => {
    const items = cards.filter(({ entry }) => entry.group === group).map(({ item }) => item);
    return element('section', {}, element('h2', {}, text().groups[group]), element('ol', {}, ...items));
  });
}

/** `#exercises`. */
export default function overviewPage({ root, signal }: PageContext): undefined {
  const list = element('div', { class: 'exercise-list' });
  const tally = element('p');
  let cards: Card[] = [];

  function refresh(): void {
    const entries = catalog();
    const isSame = (entry: Entry, at: number) =>
      entry.id === cards[at].entry.id && entry.module === cards[at].entry.module;
    // Otherwise the cards stay, and so does the focus.
    if (entries.length !== cards.length || !entries.every(isSame)) {
      cards = entries.map((entry, index) => makeCard(entry, index, refresh));
      list.replaceChildren(...groupSections(cards));
      drawThumbnails(cards, signal);
    }
    for (const { entry, item, state } of cards) {
      const now = progress(entry.id);
      item.dataset.progress = now;
      state.replaceChildren(element('span', { 'aria-hidden': 'true' }, `${SIGNS[now]} `), text().progress[now]);
    }
    tally.textContent = text().tally(entries.filter(({ id }) => progress(id) === 'pass').length, entries.length);
  }

  const header = element('header', { class: 'page-heading' }, element('h1', {}, text().title), tally);
  root.append(element('div', { class: 'page exercises' }, header, workPanel(refresh, signal), list));
}
