import { element } from '../shell/dom.ts';
import type { CleanUp, PageContext } from '../shell/page.ts';
import { createPanel } from './panel.ts';
import { Player } from './player.ts';
import { steerByDragging, steerByKeys } from './steering.ts';
import { text } from './text.ts';
import './landscape.css';

const READOUT_INTERVAL = 500;
/** Painting a landscape takes a moment, so it waits until the window has kept its size for this many milliseconds. */
const RESIZE_DELAY = 250;

/** `#landscape`, `#landscape/SEED`, or `#landscape/SEED/v1/…` with the settings. */
export default function landscapePage({ root, args, signal }: PageContext): CleanUp {
  const view = element('div', { class: 'landscape-view', role: 'figure', 'aria-label': text().picture });
  root.append(view);
  const player = new Player(view, args);
  const panel = createPanel(player, signal);
  root.append(panel.element);
  steerByKeys(player, signal, panel.refresh);
  steerByDragging(player);

  const readoutTimer = window.setInterval(panel.refresh, READOUT_INTERVAL);
  let resizeTimer = 0;
  const observer = new ResizeObserver(() => {
    clearTimeout(resizeTimer);
    resizeTimer = window.setTimeout(() => player.rebuild(), RESIZE_DELAY);
  });
  observer.observe(view);

  return () => {
    observer.disconnect();
    clearTimeout(resizeTimer);
    clearInterval(readoutTimer);
    player.runner.destroy();
  };
}
