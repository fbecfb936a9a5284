import { element } from '../shell/dom.ts';
import { button } from '../shell/widgets.ts';
import { MAX_LINES } from './limits.ts';
import type { Log } from './protocol.ts';
import { text } from './text.ts';

/** Laying out text on every frame would cost the game its speed. */
const REFRESH_MS = 100;
/** Fewer lines are kept when they are long. */
const MAX_CHARACTERS = 60_000;
const MARKS: Partial<Record<Log['level'], string>> = { warn: '⚠ ', error: '✗ ' };

interface Row {
  log: Log;
  count: number;
  shown?: { root: HTMLElement; counter: HTMLElement };
}

/** The latest lines that a sketch printed. A line that repeats is counted. */
export class ConsoleView {
  readonly element = element('div', {
    class: 'playground-console',
    role: 'log',
    // A game may print on every frame.
    'aria-live': 'off',
    'aria-label': text().console,
    'data-empty': text().emptyConsole,
    tabindex: 0,
  });
  readonly #goToLine: (line: number) => void;
  #rows: Row[] = [];
  #characters = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(goToLine: (line: number) => void) {
    this.#goToLine = goToLine;
  }

  add(log: Log): void {
    const last = this.#rows.at(-1);
    if (log.level === 'clear') this.clear();
    else if (last?.log.text === log.text && last.log.level === log.level && last.log.line === log.line) last.count++;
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

  #show({ level, text: printed, line }: Log): NonNullable<Row['shown']> {
    const counter = element('span', { class: 'readout' });
    const root = element(
      'div',
      { 'data-level': level },
      element('samp', {}, level === 'skipped' ? text().skipped : (MARKS[level] ?? '') + printed),
      counter,
      // Hundreds of these must not stand in the way of Tab.
      line !== undefined && button(text().line(line), () => this.#goToLine(line), { class: 'line-link', tabindex: -1 }),
    );
    this.element.append(root);
    return { root, counter };
  }
}
