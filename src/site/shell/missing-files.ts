// Pages fetch their parts late. By then a new upload may have removed them, or the network may be down.
import { element } from './dom.ts';
import { wouldLoseWork } from './storage.ts';
import { text } from './text.ts';
import { button } from './widgets.ts';

const ID = 'missing-files';

/** Says, over the page, that a part of the site did not load, and what to do. */
export function reportMissingFile(): void {
  const advice = [navigator.onLine ? text().outdated : text().offline, wouldLoseWork() ? text().downloadFirst : ''];
  const words = element('span', {}, element('strong', {}, text().missingFile), ` ${advice.join(' ')}`);
  const shown = document.querySelector(`#${ID} span`);
  if (shown) {
    if (shown.textContent !== words.textContent) shown.replaceWith(words);
    return;
  }
  const reload = button(text().reload, () => location.reload());
  document.body.classList.remove('immersive');
  document.querySelector('main')?.before(element('p', { id: ID, class: 'warning', role: 'alert' }, words, reload));
}

export const isMissingFileReported = (): boolean => document.getElementById(ID) !== null;

/** Reports any script, style, picture or data file of the built site that fails to load. */
export function watchForMissingFiles(): void {
  addEventListener('vite:preloadError', reportMissingFile);
  const assets = new URL('assets/', location.href).href;
  new PerformanceObserver((list) => {
    const loads = list.getEntries() as PerformanceResourceTiming[];
    if (loads.some(({ name, responseStatus }) => name.startsWith(assets) && responseStatus >= 400)) reportMissingFile();
  }).observe({ type: 'resource' });
}
