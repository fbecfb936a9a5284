import { element } from '../shell/dom.ts';
import { recall, remember } from '../shell/storage.ts';
import { button } from '../shell/widgets.ts';
import { type Control, controlSections } from './controls.ts';
import type { Player } from './player.ts';
import { text } from './text.ts';

const STORAGE_KEY = 'landscape.panel';

function startsOpen(): boolean {
  const choice = recall(STORAGE_KEY);
  // On a phone the panel would hide most of the picture.
  return choice ? choice === 'open' : matchMedia('(min-width: 50rem) and (min-height: 30rem)').matches;
}

/** The controls, in a panel that folds away into one button. */
export function createPanel(player: Player, signal: AbortSignal): Required<Control> {
  const sections = controlSections(player, signal);
  const title = element('h1', {}, text().title);
  const body = element(
    'div',
    { id: 'landscape-controls' },
    ...sections.map((controls) => element('section', { class: 'stack' }, ...controls.map(({ element }) => element))),
  );
  const toggle = button('', togglePanel, { class: 'button quiet', 'aria-controls': body.id });

  function setOpen(open: boolean): void {
    title.hidden = !open;
    body.hidden = !open;
    toggle.textContent = open ? text().hidePanel : text().showPanel;
    toggle.setAttribute('aria-expanded', String(open));
  }

  function togglePanel(): void {
    setOpen(body.hidden === true);
    remember(STORAGE_KEY, body.hidden ? 'closed' : 'open');
  }

  function refresh(): void {
    for (const control of sections.flat()) control.refresh?.();
  }

  setOpen(startsOpen());
  refresh();
  // A tick box changes only after its click, hence both events.
  const attributes = { class: 'landscape-panel dark', onclick: refresh, onchange: refresh };
  return { element: element('div', attributes, element('header', {}, title, toggle), body), refresh };
}
