import { clamp } from 'calque';
import { element } from '../../../shell/dom.ts';
import type { Command, Commands } from '../../ui/commands.ts';
import { askFields } from '../../ui/dialog.ts';
import { type Icon, icons } from '../../ui/icon.ts';
import { MAX_SPRITE_SIDE } from '../file/limits.ts';
import type { Guides } from './canvas.ts';
import { toolIcons } from './icons.ts';
import { MAX_BRUSH_SIZE } from './stencil.ts';
import { text } from './text.ts';
import type { Tool, Toolbox } from './toolbox.ts';

/** Aseprite's keys. */
const TOOLS: [Tool, Icon, string][] = [
  ['pencil', icons.pencil, 'b'],
  ['eraser', icons.eraser, 'e'],
  ['fill', icons.bucket, 'g'],
  ['line', toolIcons.line, 'l'],
  ['rectangle', icons.rectangle, 'u'],
  ['ellipse', toolIcons.ellipse, 'Shift+u'],
  ['picker', icons.picker, 'i'],
  ['select', icons.select, 'm'],
  ['move', icons.move, 'v'],
  ['hand', icons.hand, 'h'],
];

export function toolButtons(commands: Commands, toolbox: Toolbox): HTMLElement[] {
  return TOOLS.map(([tool, icon, key]) =>
    commands.button({
      label: text().tools[tool],
      icon,
      keys: [key],
      run: () => Object.assign(toolbox, { tool }),
      isOn: () => toolbox.tool === tool,
    }),
  );
}

export function switchButton(
  commands: Commands,
  { switches }: Toolbox,
  name: keyof Toolbox['switches'],
  key: string,
): HTMLElement {
  return commands.button({
    label: text()[name],
    icon: toolIcons[name],
    keys: [key],
    run: () => Object.assign(switches, { [name]: !switches[name] }),
    isOn: () => switches[name],
  });
}

/** The size of the brush, between the buttons that change it. */
export function sizeControl(commands: Commands, toolbox: Toolbox): { element: HTMLElement; refresh(): void } {
  const stepper = (label: string, icon: Icon, keys: string[], step: number): HTMLElement =>
    commands.button({
      label,
      icon,
      keys,
      run: () => Object.assign(toolbox, { size: clamp(toolbox.size + step, 1, MAX_BRUSH_SIZE) }),
      isEnabled: () => toolbox.size !== (step < 0 ? 1 : MAX_BRUSH_SIZE),
    });
  const shown = element('output', { title: text().size, 'aria-label': text().size });
  return {
    element: element(
      'div',
      { class: 'brush-size' },
      // Square brackets need AltGr on a French keyboard, so each has a letter too.
      stepper(text().smaller, toolIcons.smaller, ['Shift+w', '['], -1),
      shown,
      stepper(text().larger, icons.add, ['w', ']'], 1),
    ),
    refresh() {
      shown.textContent = `${toolbox.size} px`;
    },
  };
}

export function gridCommands(guides: Guides, redraw: () => void): Command[] {
  const toggle = (label: string, name: 'hasPixelGrid' | 'hasTileGrid', key: string): Command => ({
    label,
    keys: [key],
    run: () => Object.assign(guides, { [name]: !guides[name] }),
    isOn: () => guides[name],
  });
  async function askTileSize(): Promise<void> {
    const side = (name: 'width' | 'height') => ({
      label: text()[name],
      value: guides.tile[name],
      min: 1,
      max: MAX_SPRITE_SIDE,
    });
    const tile = await askFields(
      text().tileSizeTitle,
      { width: side('width'), height: side('height') },
      text().showGrid,
    );
    if (tile) Object.assign(guides, { tile, hasTileGrid: true });
    redraw();
  }
  return [
    toggle(text().pixelGrid, 'hasPixelGrid', 'Shift+g'),
    toggle(text().tileGrid, 'hasTileGrid', 't'),
    { label: text().tileSize, icon: icons.settings, run: askTileSize },
  ];
}
