import { element } from '../../../shell/dom.ts';
import { svg } from '../../../shell/svg.ts';
import { text } from './text.ts';

const MOST_LANES = 100;
const WIDTH = 1000;

/** What happens to one thing over time. Each span is a start and an end, in seconds. */
export interface Lane {
  name: string;
  spans: [start: number, end: number][];
  /** Shown at its end. */
  value?: HTMLElement;
}

export const secondsText = (seconds: number): string =>
  `${seconds.toLocaleString(document.documentElement.lang, { maximumFractionDigits: 2 })}\u00a0s`;

function marks(spans: Lane['spans'], duration: number): SVGElement {
  const place = (seconds: number): number => Math.round((WIDTH * seconds) / (duration || 1));
  // Many spans fall on one place in a long replay.
  const strokes = new Set(spans.map(([start, end]) => `M${place(start)} 5H${place(end)}`));
  const drawing = svg('svg', { viewBox: `0 0 ${WIDTH} 10`, preserveAspectRatio: 'none', 'aria-hidden': 'true' });
  drawing.append(svg('path', { d: `M0 5H${WIDTH}`, class: 'track' }), svg('path', { d: [...strokes].join('') }));
  return drawing;
}

/** A chart with one line for each lane, under `ruler`. */
export function laneChart(lanes: Lane[], duration: number, ruler?: HTMLElement): HTMLElement {
  const ticks = [0, 0.25, 0.5, 0.75, 1].map((share) => element('span', {}, secondsText(share * duration)));
  const row = (name: string, middle: Element, value: HTMLElement = element('span')): Element[] => [
    element('span', { title: name }, name),
    middle,
    value,
  ];
  const chart = element('div', { class: 'preview-lanes' });
  chart.append(
    ...row('', element('div', { class: 'ticks' }, ...ticks)),
    ...(ruler ? row(text().time, ruler) : []),
    ...lanes.slice(0, MOST_LANES).flatMap(({ name, spans, value }) => row(name, marks(spans, duration), value)),
    lanes.length > MOST_LANES ? text().more(lanes.length - MOST_LANES) : '',
  );
  return chart;
}
