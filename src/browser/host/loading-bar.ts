// A game's module awaits its files before `run` is called, so the bar belongs to the page and not to a runner.
// It hangs from the root element: `run` must still find the body empty.

import { FileError } from '../../formats/file-error.ts';
import type { LoadingBar } from '../../formats/host.ts';
import { isFrench, isPageBlank, showFailureNotice } from '../failure-notice.ts';
import { hasPage } from '../has-page.ts';

/** A quick load shows nothing, rather than a flash. */
const DELAY_MS = 150;
/** A file that ends often starts another: a map, then its tile set. */
const LINGER_MS = 50;

let started = 0;
let ended = 0;
let hiders = 0;
let percent = 0;
let showTimer: ReturnType<typeof setTimeout> | undefined;
let endTimer: ReturnType<typeof setTimeout> | undefined;
let bar: { root: HTMLElement; fill: HTMLElement } | undefined;

function box(parent: Element, style: string): HTMLElement {
  const made = document.createElement('div');
  made.style.cssText = style;
  return parent.appendChild(made);
}

/** In the middle of a blank page. Where there is something to see, only a line along the top. */
function show(): void {
  if (hiders > 0) return;
  const blank = isPageBlank();
  const place = blank ? 'inset:0;display:grid;place-items:center;background:#000' : 'inset:0 0 auto';
  const root = box(document.documentElement, `position:fixed;z-index:9999;pointer-events:none;${place}`);
  const track = box(root, blank ? 'width:min(60vw,320px);height:10px;padding:3px;border:2px solid #eee' : 'height:3px');
  bar = { root, fill: box(track, 'width:0;height:100%;background:#ffb454;transition:width .2s') };
  root.className = 'calque-loading';
  root.setAttribute('role', 'progressbar');
  root.setAttribute('aria-label', isFrench() ? 'Chargement' : 'Loading');
  update();
}

function update(): void {
  // More files may follow, so the bar keeps some room for them, and never goes back.
  percent = Math.max(percent, Math.round((100 * (ended + 0.25)) / (started + 1)));
  bar?.root.setAttribute('aria-valuenow', String(percent));
  bar?.fill.style.setProperty('width', `${percent}%`);
}

function end(): void {
  clearTimeout(showTimer);
  bar?.root.remove();
  bar = undefined;
  started = ended = percent = 0;
}

function showFailure(error: unknown): void {
  if (!(error instanceof FileError)) return;
  showFailureNotice(isFrench() ? 'Un fichier n’a pas pu être chargé.' : 'A file could not be loaded.', error.message);
}

const onError = (event: ErrorEvent): void => showFailure(event.error);
const onRejection = (event: PromiseRejectionEvent): void => showFailure(event.reason);

export const loadingBar: LoadingBar = {
  follow(work) {
    if (!hasPage()) return work;
    clearTimeout(endTimer);
    if (started++ === 0) showTimer = setTimeout(show, DELAY_MS);
    return work.finally(() => {
      if (++ended === started) endTimer = setTimeout(end, LINGER_MS);
      update();
    });
  },
  hideDuring(work) {
    hiders++;
    const release = (): number => hiders--;
    work.then(release, release);
  },
  showFailures() {
    if (!hasPage()) return;
    addEventListener('error', onError);
    addEventListener('unhandledrejection', onRejection);
  },
};
