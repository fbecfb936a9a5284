import type { Command } from '../../ui/commands.ts';
import { icons } from '../../ui/icon.ts';
import { isPressed, isTyping } from '../../ui/keys.ts';
import type { Workspace } from '../../workspace.ts';
import type { Editing } from '../editing.ts';
import { keepCutting, keptCutting, watchPastes } from './clipboard.ts';
import { wholeOf } from './geometry.ts';
import { toolIcons } from './icons.ts';
import type { Cutting } from './selection.ts';
import { text } from './text.ts';
import type { Toolbox } from './toolbox.ts';

const NUDGES = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export interface EditParts {
  root: HTMLElement;
  /** The arrow keys move pixels while the focus is on it. */
  canvas: HTMLElement;
  workspace: Workspace;
  editing: Editing;
  toolbox: Toolbox;
  refresh(): void;
}

/** The commands that act on the selection, or on the whole picture when there is none. */
export function editCommands({ root, canvas, workspace, editing, toolbox, refresh }: EditParts): Command[] {
  const { selection } = toolbox;
  const editingWith = (edit: () => void) => (): void => {
    toolbox.release();
    if (toolbox.canEdit()) edit();
    refresh();
  };
  const paste = (cutting: Cutting | undefined): void => {
    if (!cutting) return;
    editingWith(() => {
      selection.paste(cutting);
      if (toolbox.tool !== 'move') toolbox.tool = 'select';
      const { width, height } = editing.sprite;
      if (cutting.piece.width > width || cutting.piece.height > height) workspace.notify(text().pastedLarger);
    })();
  };
  const copy = (): void => keepCutting(selection.copy());
  const cut = (): void => {
    copy();
    selection.delete();
  };
  const deselect = (): void => (toolbox.isPressed ? toolbox.cancel() : selection.select(undefined));

  watchPastes(root, workspace, paste);
  const onKey = (event: KeyboardEvent): void => {
    // Left to the browser, which answers with a paste event and the system's clipboard.
    if (isPressed('Mod+v', event)) event.stopPropagation();
    const nudge = Object.entries(NUDGES).find(([key]) => isPressed(key, event))?.[1];
    const hasFocus = (event.target === root || event.target === canvas) && !isTyping(event);
    if (!nudge || !hasFocus || (!selection.box && toolbox.tool !== 'move')) return;
    event.preventDefault();
    editingWith(() => selection.moveBy(nudge[0], nudge[1]))();
  };
  root.addEventListener('keydown', onKey, { capture: true });

  const words = text();
  return [
    { label: words.cut, icon: toolIcons.cut, keys: ['Mod+x'], run: editingWith(cut) },
    { label: words.copy, icon: icons.copy, keys: ['Mod+c'], run: copy },
    {
      label: words.paste,
      icon: icons.paste,
      keys: ['Mod+v'],
      run: () => paste(keptCutting()),
      isEnabled: () => keptCutting() !== undefined,
    },
    {
      label: words.delete,
      icon: icons.trash,
      keys: ['Delete', 'Backspace'],
      run: editingWith(() => selection.delete()),
      isEnabled: () => selection.box !== undefined,
    },
    { label: words.flipX, icon: icons.flipX, keys: ['Shift+h'], run: editingWith(() => selection.flip('flipX')) },
    { label: words.flipY, icon: icons.flipY, keys: ['Shift+v'], run: editingWith(() => selection.flip('flipY')) },
    {
      label: words.selectAll,
      icon: icons.select,
      keys: ['Mod+a'],
      run: () => selection.select(wholeOf(editing.sprite)),
    },
    {
      label: words.deselect,
      icon: icons.close,
      keys: ['Escape', 'Mod+d'],
      run: deselect,
      isEnabled: () => toolbox.isPressed || selection.box !== undefined,
    },
  ];
}
