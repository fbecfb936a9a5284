import { element } from '../../../shell/dom.ts';
import type { Commands } from '../../ui/commands.ts';
import { icons } from '../../ui/icon.ts';
import type { Editing } from '../editing.ts';
import { withPalette } from '../file/color-modes.ts';
import { hexOf, MAX_PALETTE_COLORS } from './colors.ts';
import { mixer } from './mixer.ts';
import { text } from './text.ts';
import './palette.css';

const CHANGE_ICON = 'M10 2.5v8M7 7.5l3 3 3-3M6 11.5H4v5h12v-5h-2';
const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

export interface PalettePanel {
  element: HTMLElement;
  /** Shows the colour that the tools have now. */
  show(color: number): void;
}

/** The sprite's palette, over a mixer for any other colour. Changing the palette changes no pixel. */
export function palettePanel(editing: Editing, commands: Commands, choose: (color: number) => void): PalettePanel {
  let color = 0;
  let spare = 0xffffff;
  /** The place that was last chosen. It stays marked while its colour is mixed into another. */
  let marked = -1;
  let shownPalette: readonly number[] | undefined;
  const palette = (): readonly number[] => editing.sprite.palette;

  function choosePlace(place: number): void {
    marked = place;
    choose(palette()[place]);
  }
  const swatches = element('div', {
    class: 'swatches',
    role: 'radiogroup',
    'aria-label': text().palette,
    // The keys stay with the drawing.
    onmousedown: (event) => event.preventDefault(),
    onkeydown(event) {
      const step = ARROWS[event.key];
      if (!step) return;
      event.preventDefault();
      choosePlace((marked + step + palette().length) % palette().length);
      (swatches.children[marked] as HTMLElement).focus();
    },
  });
  const swatch = (each: number, place: number): HTMLElement =>
    element('button', {
      type: 'button',
      role: 'radio',
      class: 'swatch',
      title: hexOf(each),
      style: `--color: ${hexOf(each)}`,
      onclick: () => choosePlace(place),
    });

  function setPalette(colors: readonly number[], place: number): void {
    marked = place;
    editing.edit(withPalette(editing.sprite, colors));
    swatches.children[marked]?.scrollIntoView({ block: 'nearest' });
  }
  const add = commands.button({
    label: text().add,
    icon: icons.add,
    keys: ['a'],
    run: () => setPalette([...palette(), color], palette().length),
    isEnabled: () => !palette().includes(color) && palette().length < MAX_PALETTE_COLORS,
  });
  const change = commands.button({
    label: text().change,
    icon: CHANGE_ICON,
    run: () =>
      setPalette(
        palette().map((each, place) => (place === marked ? color : each)),
        marked,
      ),
    isEnabled: () => marked >= 0 && palette()[marked] !== color,
  });
  const remove = commands.button({
    label: text().remove,
    icon: icons.trash,
    run: () =>
      setPalette(
        palette().filter((_, place) => place !== marked),
        -1,
      ),
    isEnabled: () => marked >= 0 && palette().length > 1,
  });
  const pair = commands.button({
    label: text().swap,
    icon: '',
    keys: ['x'],
    run() {
      const chosen = spare;
      spare = color;
      choose(chosen);
    },
  });
  pair.className = 'tool color-pair';
  const [back, front] = [element('span', { class: 'swatch' }), element('span', { class: 'swatch' })];
  pair.replaceChildren(back, front);

  let isMixing = false;
  const mixing = mixer((mixed) => {
    isMixing = true;
    choose(mixed);
    isMixing = false;
  });

  function show(current: number): void {
    const isNew = current !== color || shownPalette === undefined;
    color = current;
    if (isNew && !isMixing && palette()[marked] !== color) marked = palette().indexOf(color);
    if (marked >= palette().length) marked = -1;
    if (shownPalette !== palette()) swatches.replaceChildren(...palette().slice(0, MAX_PALETTE_COLORS).map(swatch));
    shownPalette = palette();
    for (const [place, each] of [...swatches.children].entries()) {
      each.setAttribute('aria-checked', String(place === marked));
      each.setAttribute('tabindex', place === Math.max(marked, 0) ? '0' : '-1');
    }
    front.style.setProperty('--color', hexOf(color));
    back.style.setProperty('--color', hexOf(spare));
    if (isNew || isMixing) mixing.show(color);
  }

  const header = element('header', {}, element('h3', {}, text().palette), add, change, remove);
  const current = element('div', { class: 'current-color' }, pair, mixing.hexField);
  return { element: element('section', { class: 'palette' }, header, swatches, current, mixing.element), show };
}
