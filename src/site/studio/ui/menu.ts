import { element } from '../../shell/dom.ts';
import type { Command } from './command.ts';
import { icon, icons } from './icon.ts';
import { showKeys } from './keys.ts';

const MARGIN = 4;

function entry(command: Command, choose: () => void): HTMLButtonElement {
  const isOn = command.isOn?.();
  return element(
    'button',
    {
      type: 'button',
      role: isOn === undefined ? 'menuitem' : 'menuitemcheckbox',
      'aria-checked': isOn === undefined ? undefined : String(isOn),
      disabled: command.isEnabled?.() === false,
      onclick: choose,
    },
    icon(isOn ? icons.check : (command.icon ?? '')),
    element('span', {}, command.label),
    command.keys && element('kbd', { 'aria-hidden': 'true' }, showKeys(command.keys[0])),
  );
}

/** Under the button, or over it where there is no room. */
function place(menu: HTMLElement, anchor: HTMLElement): void {
  const { left, top, bottom } = anchor.getBoundingClientRect();
  const fitsBelow = bottom + MARGIN + menu.offsetHeight < innerHeight;
  menu.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - menu.offsetWidth - MARGIN))}px`;
  menu.style.top = `${Math.max(MARGIN, fitsBelow ? bottom + MARGIN : top - MARGIN - menu.offsetHeight)}px`;
}

/** Opens a list of commands beside a button. It is a modal dialog, so the browser gives the focus back afterwards. */
export function openMenu(anchor: HTMLElement, commands: Command[], run: (command: Command) => void): void {
  const entries = commands.map((command) =>
    entry(command, () => {
      menu.close();
      run(command);
    }),
  );
  const menu: HTMLDialogElement = element(
    'dialog',
    {
      class: 'studio-menu dark',
      onclose: () => menu.remove(),
      onclick: ({ target }) => target === menu && menu.close(),
      onkeydown({ key }) {
        const enabled = entries.filter((each) => !each.disabled);
        const step = { ArrowDown: 1, ArrowUp: -1 }[key];
        const focused = enabled.indexOf(document.activeElement as HTMLButtonElement);
        if (step) enabled.at((focused + step) % enabled.length)?.focus();
      },
    },
    element('div', { role: 'menu', 'aria-label': anchor.ariaLabel ?? undefined }, ...entries),
  );
  document.body.append(menu);
  menu.showModal();
  place(menu, anchor);
}
