import { element } from '../../shell/dom.ts';
import { button } from '../../shell/widgets.ts';
import { baseName } from '../project/paths.ts';
import { MAX_LINES } from './limits.ts';
import type { Log } from './protocol.ts';
import type { Place } from './refusal.ts';
import { text } from './text.ts';

/** Laying out text on every frame would cost the game its speed. */
const REFRESH_MS = 100;
/** Fewer lines are kept when they are long. */
const MAX_CHARACTERS = 60_000;
const MARKS: Partial<Record<Log['level'], string>> = { warn: '⚠ ', error: '✗ ' };

const isSamePlace = (a: Log, b: Log): boolean => a.place?.path === b.place?.path && a.place?.line === b.place?.line;

/** A link, not a button, so that a file's name is never taken for one of the studio's commands. */
export function placeLink(place: Place, goTo: (place: Place) => void, tabindex = 0): HTMLElement {
  const title = text().openPlace(place.path, place.line);
  const attributes = { class: 'place-link', role: 'link', title, tabindex };
  return button(`${baseName(place.path)}:${place.line}`, () => goTo(place), attributes);
}

interface Row {
  log: Log;
  count: number;
  shown?: { root: HTMLElement; counter: HTMLElement };
}

/** The latest lines that a game printed. A line that repeats is counted. */
export class ConsoleView {
  readonly element = element('div', {
    class: 'game-console',
    role: 'log',
    // A game may print on every frame.
    'aria-live': 'off',
    'aria-label': text().console,
    'data-empty': text().emptyConsole,
    tabindex: 0,
  });
  readonly #goTo: (place: Place) => void;
  #rows: Row[] = [];
  #characters = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(goTo: (place: Place) => void) {
    this.#goTo = goTo;
  }

  add(log: Log): void {
    const last = this.#rows.at(-1);
    if (log.level === 'clear') this.clear();
    else if (last?.log.text === log.text && last.log.level === log.level && isSamePlace(last.log, log)) last.count++;
    else {
      this.#rows.push({ log, count: 1 });
      this.#characters += log.text.length;
    }
    while (this.#rows.length > MAX_LINES || this.#characters > MAX_CHARACTERS) {
      const oldest = this.#rows.shift() as Row;
      this.#characters -= oldest.log.text.length;
      oldest.shown?.root.remove();
    }
    this.#timer ??= setTimeout(() => this.#refresh(), REFRESH_MS);
  }

  clear(): void {
    this.#rows = [];
    this.#characters = 0;
    this.element.replaceChildren();
  }

  #refresh(): void {
    this.#timer = undefined;
    const box = this.element;
    const isAtEnd = box.scrollHeight - box.scrollTop - box.clientHeight < 24;
    for (const row of this.#rows) {
      row.shown ??= this.#show(row.log);
      if (row.count > 1) row.shown.counter.textContent = `× ${row.count}`;
    }
    if (isAtEnd) box.scrollTop = box.scrollHeight;
  }

  #show({ level, text: printed, place }: Log): NonNullable<Row['shown']> {
    const counter = element('span', { class: 'readout' });
    const root = element(
      'div',
      { 'data-level': level },
      element('samp', {}, level === 'skipped' ? text().skipped : (MARKS[level] ?? '') + printed),
      counter,
      // Hundreds of these must not stand in the way of Tab.
      place && placeLink(place, this.#goTo, -1),
    );
    this.element.append(root);
    return { root, counter };
  }
}
