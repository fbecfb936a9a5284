import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { button } from '../shell/widgets.ts';
import { type Entry, removeTeacherExercise, say, teacherExercises } from './catalog.ts';
import { goalOf } from './checker.ts';
import { paint } from './grid-view.ts';
import { withCode } from './prose.ts';
import type { Progress, SavedWork } from './saved-work.ts';
import { text } from './text.ts';
import './overview.css';

const SIGNS: Record<Progress, string> = { new: '○', started: '◐', fail: '✗', pass: '✓' };

interface Card {
  entry: Entry;
  item: HTMLElement;
  picture: HTMLElement;
  state: HTMLElement;
}

function makeCard(entry: Entry, index: number, onRemove?: () => void): Card {
  const picture = element('span', { class: 'thumbnail', 'aria-hidden': 'true' });
  const state = element('span', { class: 'state' });
  const title = element('strong', {}, `${index + 1}. `, ...withCode(entry.title));
  const remove = (): void => {
    removeTeacherExercise(entry.id);
    onRemove?.();
  };
  const item = element(
    'li',
    {},
    element('a', { href: address('exercise', entry.id) }, picture, title, state),
    onRemove && button('×', remove, { class: 'button quiet', 'aria-label': text().remove(say(entry.title)) }),
  );
  return { entry, item, picture, state };
}

/** One at a time, so that leaving the page leaves the worker free. */
async function drawThumbnails(cards: Card[], signal: AbortSignal): Promise<void> {
  for (const { entry, picture } of cards) {
    if (signal.aborted) return;
    // A thumbnail is no reason to fetch Python.
    const frames = entry.syntax === 'python' ? [] : ((await goalOf(entry))?.expected.frames ?? []);
    const canvas = element('canvas');
    if (frames.length > 0) paint(canvas, frames[Math.floor(frames.length / 2)]);
    picture.replaceChildren(frames.length > 0 ? canvas : entry.syntax === 'python' ? 'def' : 'ƒ(x)');
  }
}

function sections(cards: Card[], headingOf: (entry: Entry) => string): HTMLElement[] {
  return [...new Set(cards.map(({ entry }) => headingOf(entry)))].map((heading) => {
    const items = cards.filter(({ entry }) => headingOf(entry) === heading).map(({ item }) => item);
    return element('section', {}, element('h2', {}, heading), element('ol', {}, ...items));
  });
}

export interface ListOptions {
  entries: () => Entry[];
  headingOf: (entry: Entry) => string;
  /** Whether a teacher's exercise that is kept in this browser has a button that removes it. */
  mayRemove?: boolean;
}

/** Exercises as cards that show a student's progress, and a sentence that sums it up. */
export function exerciseList(work: SavedWork, options: ListOptions, signal: AbortSignal) {
  const list = element('div');
  const tally = element('p');
  let cards: Card[] = [];

  function refresh(): void {
    const entries = options.entries();
    const isSame = (entry: Entry, at: number) =>
      entry.id === cards[at].entry.id && entry.module === cards[at].entry.module;
    // Otherwise the cards stay, and so does the focus.
    if (entries.length !== cards.length || !entries.every(isSame)) {
      const removable = options.mayRemove ? teacherExercises().map(({ id }) => id) : [];
      cards = entries.map((entry, index) => makeCard(entry, index, removable.includes(entry.id) ? refresh : undefined));
      list.replaceChildren(...sections(cards, options.headingOf));
      drawThumbnails(cards, signal);
    }
    for (const { entry, item, state } of cards) {
      const now = work.progress(entry);
      item.dataset.progress = now;
      state.replaceChildren(element('span', { 'aria-hidden': 'true' }, `${SIGNS[now]} `), text().progress[now]);
    }
    tally.textContent = text().tally(entries.filter((entry) => work.progress(entry) === 'pass').length, entries.length);
  }

  return { element: list, tally, refresh };
}
