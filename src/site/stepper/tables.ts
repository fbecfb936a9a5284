import type { Point } from 'calque';
import { element } from '../shell/dom.ts';
import { figure } from '../shell/typography.ts';
import { type Moment, say } from './scene.ts';

/** A value with a true minus sign. One that only looks round, such as 0.4999999999999999, gets a ≈. */
export function number(value: number): string {
  if (Number.isNaN(value)) return '?';
  const sign = Number(value.toFixed(3)) === value || !Number.isFinite(value) ? '' : '≈';
  return sign + figure(Number(value.toFixed(3)) + 0, 3).replace('-', '−');
}

export const pair = ({ x, y }: Point): string => `(${number(x)}${say(',', '\u202f;')} ${number(y)})`;

/** A variable as the pseudocode spells it. */
function symbol(name: string): string {
  const symbols: Record<string, string> = {
    dx: 'Δx',
    dy: 'Δy',
    dh: 'Δh',
    db: 'Δb',
    l: 'ℓ',
    slope: say('slope', 'pente'),
    length: say('length', 'longueur'),
    peak: say('peak', 'maximum'),
    painted: say('painted', 'peints'),
  };
  return symbols[name] ?? name;
}

export function table(caption: string, heads: string[], rows: { cells: string[]; kind?: string }[]): HTMLElement {
  return element(
    'table',
    {},
    element('caption', {}, caption),
    element('thead', {}, element('tr', {}, ...heads.map((head) => element('th', { scope: 'col' }, head)))),
    element(
      'tbody',
      {},
      ...rows.map(({ cells, kind }) => element('tr', { class: kind }, ...cells.map((cell) => element('td', {}, cell)))),
    ),
  );
}

/** The table that one fills in by hand: a row for each turn of the loop so far. */
export function history({ algorithm: { columns = [] }, steps, position }: Moment): Element[] {
  const turns = steps.slice(0, position + 1).filter(({ line }) => line === 'plot');
  const rows = turns.map(({ variables, plotted }, index) => ({
    cells: [...columns.map((name) => number(variables[name])), pair(plotted[0])],
    kind: index === turns.length - 1 ? 'latest' : undefined,
  }));
  return [table(say('At each plot', 'À chaque tracé'), [...columns.map(symbol), 'pixel'], rows)];
}

/** Every variable now, with those that this step changed picked out. */
export function currentValues({ steps, position }: Moment): HTMLElement[] {
  const before = steps[position - 1]?.variables;
  return Object.entries(steps[position].variables).map(([name, value]) => {
    const shown = number(value);
    const words = `${symbol(name)} ${shown.startsWith('≈') ? `≈ ${shown.slice(1)}` : `= ${shown}`}`;
    return element(
      'li',
      { class: before && !Object.is(before[name], value) && 'changed', title: String(value) },
      words,
    );
  });
}
