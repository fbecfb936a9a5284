import { type Runner, run } from 'calque/browser';
import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { language } from '../shell/language.ts';
import { prefersReducedMotion } from '../shell/motion.ts';
import type { CleanUp, PageContext } from '../shell/page.ts';
import { sourceView } from '../shell/source-view.ts';
import { button } from '../shell/widgets.ts';
import { type Example, examples } from './examples.ts';
import { text } from './text.ts';

function neighbors(example: Example): HTMLElement {
  const index = examples.indexOf(example);
  const link = (other: Example | undefined, label: string, rel: string): HTMLElement | undefined =>
    other && element('a', { class: 'button', rel, href: address('gallery', other.name) }, label);
  return element(
    'nav',
    { class: 'row', 'aria-label': text().neighbors },
    element('a', { href: address('gallery') }, text().all),
    link(examples[index - 1], text().previous, 'prev'),
    link(examples[index + 1], text().next, 'next'),
  );
}

function controls(example: Example, runner: Runner, signal: AbortSignal): HTMLElement {
  const toggleLabel = (): string => (runner.paused ? text().play : text().pause);
  const labeled = (action: () => void) => (): void => {
    action();
    toggle.textContent = toggleLabel();
  };
  const toggle = button(
    toggleLabel(),
    labeled(() => (runner.paused ? runner.resume() : runner.pause())),
    { class: 'button primary' },
  );
  const step = labeled(() => runner.step());
  const restart = async (): Promise<void> => {
    const game = await example.start();
    if (!signal.aborted) runner.game = game;
  };
  const href = `data:text/plain;charset=utf-8,${encodeURIComponent(example.source)}`;
  return element(
    'div',
    { class: 'row' },
    toggle,
    button(text().step, step),
    button(text().restart, restart),
    element('a', { class: 'button', href, download: `${example.name}.ts` }, text().download),
    element('a', { class: 'button', href: address('studio', 'example', example.name) }, text().edit),
  );
}

/** One example, running beside its source. */
export async function showExample({ root, signal }: PageContext, example: Example): Promise<CleanUp | undefined> {
  const game = await example.start();
  if (signal.aborted) return undefined;
  const [title, sentence] = example.caption[language()];
  document.title = `${title} · ${document.title}`;
  const view = element('div', { class: 'gallery-view', role: 'figure', 'aria-label': title });
  const player = element('div', { class: 'stack' }, element('h1', {}, title), element('p', {}, sentence), view);
  const source = sourceView(example.source.trimEnd(), text().source);
  root.append(element('article', { class: 'page gallery-example' }, neighbors(example), player, source));
  const runner = run(game, view, { fit: 'contain', paused: prefersReducedMotion() });
  player.append(controls(example, runner, signal));
  return () => runner.destroy();
}
