import { loadReplay, playReplay } from 'calque';
import { DebugOverlay, run } from 'calque/browser';
import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { language } from '../shell/language.ts';
import type { CleanUp, PageContext } from '../shell/page.ts';
import { button } from '../shell/widgets.ts';
import { type GameEntry, moduleOf, playthroughOf } from './games.ts';
import { sourceBrowser } from './source-browser.ts';
import { text } from './text.ts';

/** One game, as large as the window allows, over its controls and its source. */
export async function showGame({ root, signal }: PageContext, entry: GameEntry): Promise<CleanUp | undefined> {
  const { createGame } = await moduleOf(entry);
  if (signal.aborted) return undefined;
  const { title, controls } = entry.about[language()];
  document.title = `${title} · ${document.title}`;
  const screen = element('div', { class: 'game-screen', role: 'figure', 'aria-label': title });
  const bar = element('div', { class: 'row' }, element('h1', {}, title));
  const under = element(
    'div',
    { class: 'game-details stack' },
    bar,
    element('p', {}, controls),
    sourceBrowser(entry, 'game.ts'),
  );
  root.append(screen, under);

  const start = (): ReturnType<typeof createGame>['game'] => {
    const { game, progress } = createGame({ language: language() });
    const showPhase = (): void => {
      if (screen.dataset.phase !== progress.phase) screen.dataset.phase = progress.phase;
    };
    showPhase();
    game.onStep(showPhase);
    return game;
  };
  const runner = run(start(), screen, { keys: 'page', fit: 'contain' });
  const debug = new DebugOverlay(runner, { language: language() });

  let watching = false;
  const toggleWatching = async (): Promise<void> => {
    watching = !watching;
    watch.textContent = watching ? text().play : text().watch;
    const game = watching ? await playReplay(await loadReplay(playthroughOf(entry)), start) : start();
    if (!signal.aborted) runner.game = game;
  };
  // A button that kept the focus would take the game's Space and Enter.
  const gameButton = (label: string, action: () => void): HTMLButtonElement =>
    button(label, () => {
      action();
      runner.canvas.parentElement?.focus();
    });
  const watch = gameButton(text().watch, toggleWatching);
  bar.append(
    gameButton(text().fullScreen, () => runner.toggleFullScreen()),
    watch,
    gameButton(text().debug, () => (debug.isOpen ? debug.close() : debug.open())),
    element('a', { class: 'button', href: address('studio', 'example', entry.name) }, text().edit),
    element('a', { href: address('games') }, text().all),
  );
  return () => {
    debug.destroy();
    runner.destroy();
  };
}
