import { drawBunnies, drawMeadow } from '../../../assets/bunny.ts';
import { element } from '../shell/dom.ts';
import { language } from '../shell/language.ts';
import type { CleanUp, PageContext } from '../shell/page.ts';
import { button } from '../shell/widgets.ts';
import { HEIGHT, WIDTH } from './bunny.ts';
import type { Engine } from './engine.ts';
import { mostBunnies, rateWith } from './search.ts';
import { text } from './text.ts';
import { startCalque } from './with-calque.ts';
import { startCanvas } from './with-canvas.ts';
import './bunnymark.css';

const ENGINES = [
  { id: 'calque', name: 'Calque', start: startCalque },
  { id: 'canvas', name: 'Canvas 2D', start: startCanvas },
] as const;
type Choice = (typeof ENGINES)[number];

/** Few enough to see each one, and to leave the computer in peace between measurements. */
const RESTING_COUNT = 60;

/** Kept here, so that a change of language loses none. */
const results = new Map<Choice, number>();

const figure = (value: number): string => Math.round(value).toLocaleString(language());

function card(choice: Choice, isCounting: boolean): HTMLElement[] {
  const result = isCounting ? undefined : results.get(choice);
  const caption = result !== undefined ? text().held : isCounting ? text().counting : text().unmeasured;
  return [element('strong', {}, result === undefined ? '–' : figure(result)), element('span', {}, caption)];
}

/** `#bunnymark`. */
export default async function bunnymarkPage({ root, signal }: PageContext): Promise<CleanUp> {
  const art = { meadow: drawMeadow(WIDTH, HEIGHT), coats: drawBunnies() };
  const screen = element('div', { class: 'bunnymark-screen', role: 'figure', 'aria-label': text().picture });
  const live = element('p', { class: 'readout' });
  let engine: Engine | undefined;
  /** The measurement under way. One that is no longer it gives up. */
  let current: { choice: Choice } | undefined;

  const panels = ENGINES.map((choice) => {
    const count = element('output');
    const toggle = button('', () => (current?.choice === choice ? rest() : measure(choice)));
    const about = [element('h2', {}, choice.name), element('p', { class: 'note' }, text()[choice.id])];
    const panel = element('section', { class: 'panel', 'data-engine': choice.id }, ...about, count, toggle);
    return { choice, count, toggle, panel };
  });

  function refresh(): void {
    for (const { choice, count, toggle } of panels) {
      const isCounting = current?.choice === choice;
      count.replaceChildren(...card(choice, isCounting));
      toggle.textContent = isCounting ? text().stop : text().measure(choice.name);
      toggle.classList.toggle('primary', !isCounting);
    }
  }

  function rest(): void {
    current = undefined;
    engine?.setCount(RESTING_COUNT);
    live.textContent = '';
    refresh();
  }

  /** Engines start one after another, so that quick clicks never leave two running. */
  let switching: Promise<unknown> = Promise.resolve();
  function switchTo(choice: Choice): Promise<Engine> {
    const started = switching.then(async () => {
      engine?.stop();
      engine = await choice.start(screen, art);
      if (signal.aborted) engine.stop();
      engine.setCount(RESTING_COUNT);
      return engine;
    });
    switching = started.catch(() => {});
    return started;
  }

  async function measure(choice: Choice): Promise<void> {
    const mine = { choice };
    current = mine;
    live.textContent = '';
    refresh();
    const measured = await switchTo(choice);
    const most = await mostBunnies(async (count) => {
      if (current !== mine) return 0;
      const rate = await rateWith(measured, count);
      if (current === mine) live.textContent = text().live(figure(count), figure(rate));
      return rate;
    });
    if (current !== mine) return;
    results.set(choice, most);
    rest();
  }

  const heading = [element('h1', {}, 'Bunnymark'), element('p', {}, text().introduction)];
  const note = element('p', { class: 'note' }, text().note, ' ', element('code', {}, 'npm run bench -- bunnymark'));
  const counts = element('div', { class: 'bunnymark-counts' }, ...panels.map(({ panel }) => panel), note);
  root.append(
    element(
      'div',
      { class: 'page bunnymark' },
      element('header', { class: 'page-heading' }, ...heading, live),
      screen,
      counts,
    ),
  );
  refresh();
  await switchTo(ENGINES[0]);
  return () => {
    current = undefined;
    engine?.stop();
  };
}
