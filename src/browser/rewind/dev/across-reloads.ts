// Carries a run over the reloads that Vite asks for. A new tab, or a reload by hand, starts afresh.
import type { Bookmark } from '../../../rewind/messages.ts';

/** As much of `import.meta.hot` as is used here. */
export interface ViteEvents {
  on(event: string, listener: () => void): void;
}

export interface KeptTools {
  isOpen: boolean;
  keepsPlace: boolean;
  place?: { bookmark: Bookmark; isPaused: boolean };
}

/** An edit, and a server that restarts. */
const BEFORE_RELOADS = ['vite:beforeFullReload', 'vite:ws:disconnect'];
const VERSION = 1;

const key = (): string => `calque-rewind:${location.pathname}${location.search}`;

export function readKept(): KeptTools {
  try {
    const { version, kept } = JSON.parse(sessionStorage.getItem(key()) ?? '{}');
    // A copy of a tab also gets a copy of its storage.
    const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    if (version === VERSION && navigation?.type === 'reload') return kept;
    sessionStorage.removeItem(key());
  } catch {
    // The browser may refuse all storage, and the game then starts afresh.
  }
  return { isOpen: false, keepsPlace: true };
}

/**
 * Returns the way to have `take` stored when the page goes. Until that is used, what was stored before stays, so an
 * edit that keeps the game from starting loses nothing.
 */
export function keepAcrossReloads(hot: ViteEvents | undefined): (take: () => KeptTools) => void {
  let isAsked = false;
  let isLeaving = false;
  // Firefox also reports the end of the connection when the page is left by hand.
  addEventListener('beforeunload', () => {
    isLeaving = true;
  });
  for (const event of BEFORE_RELOADS) hot?.on(event, () => (isAsked ||= !isLeaving));
  return (take) =>
    addEventListener('pagehide', () => {
      try {
        const kept = take();
        if (!isAsked || !kept.keepsPlace) kept.place = undefined;
        sessionStorage.removeItem(key());
        sessionStorage.setItem(key(), JSON.stringify({ version: VERSION, kept }));
      } catch (error) {
        console.warn('Calque could not keep your place.', error);
      }
    });
}
