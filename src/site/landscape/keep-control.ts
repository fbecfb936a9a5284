import { VideoRecorder } from 'calque/browser';
import { element } from '../shell/dom.ts';
import { button } from '../shell/widgets.ts';
import type { Player } from './player.ts';
import { saveFilm, saveWallpaper } from './saving.ts';
import { text } from './text.ts';

const afterNextPaint = (): Promise<void> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** The buttons that keep the landscape: as a link, a wallpaper or a film. `leaving` aborts when the page is left. */
export function keepControl(player: Player, leaving: AbortSignal): HTMLElement {
  const status = element('p', { class: 'note', role: 'status' });
  const progress = element('progress', { hidden: true, 'aria-label': text().filming });
  let filming: AbortController | undefined;
  leaving.addEventListener('abort', () => filming?.abort());

  function copyLink(): void {
    history.replaceState(null, '', player.link());
    // A school's own server may be plain HTTP, which has no clipboard.
    status.textContent = text().linkInAddress;
    navigator.clipboard?.writeText(location.href).then(
      () => status.replaceChildren(text().linkCopied),
      () => {},
    );
  }

  /** Shows `message` while `save` works, and then how it went. */
  async function report(message: string, save: () => string | Promise<string>): Promise<void> {
    status.textContent = message;
    await afterNextPaint();
    try {
      status.textContent = text().saved(await save());
    } catch (error) {
      const { name, message: reason } = error as Error;
      status.textContent = name === 'AbortError' ? '' : text().notSaved(reason);
    }
  }

  function showFilming(isFilming: boolean): void {
    film.textContent = isFilming ? text().cancel : text().film;
    progress.hidden = !isFilming;
    progress.value = 0;
  }

  async function toggleFilm(): Promise<void> {
    if (filming) return filming.abort();
    if (!VideoRecorder.isSupported) return status.replaceChildren(text().noVideo);
    filming = new AbortController();
    const { signal } = filming;
    // Two landscapes at once would halve the speed of both.
    const wasPaused = player.runner.paused;
    player.runner.pause();
    showFilming(true);
    await report(text().filming, () => saveFilm(player, signal, (share) => (progress.value = share)));
    showFilming(false);
    filming = undefined;
    if (!wasPaused) player.runner.resume();
  }

  const wallpaper = button(text().wallpaper, () => report(text().painting, () => saveWallpaper(player)));
  const film = button(text().film, toggleFilm);
  const buttons = element(
    'div',
    { class: 'row landscape-buttons' },
    button(text().copyLink, copyLink),
    wallpaper,
    film,
  );
  return element('div', { class: 'landscape-keep' }, buttons, progress, status);
}
