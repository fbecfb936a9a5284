import type { Command, Commands } from '../../ui/commands.ts';
import type { Workspace } from '../../workspace.ts';
import type { Editing } from '../editing.ts';
import type { CurrentClip } from './current-clip.ts';

/** What each panel is made with. */
export interface PanelContext {
  workspace: Workspace;
  path: string;
  editing: Editing;
  commands: Commands;
  currentClip: CurrentClip;
}

/** The same command, which first lets the tools put their unfinished work in the sprite. */
export const afterTools = (editing: Editing, command: Command): Command => ({
  ...command,
  run() {
    editing.finish();
    return command.run();
  },
});

/** Gives the keys back to the editor, from a field or from a button that is about to go. */
export function releaseFocus(from: Element): void {
  if (from.contains(document.activeElement)) from.parentElement?.closest<HTMLElement>('[tabindex]')?.focus();
}

/** Adds or removes rows at the end. The others stay, so that they keep the focus and can be double-clicked. */
export function setRowCount<Row extends { element: HTMLElement }>(
  parent: HTMLElement,
  rows: Row[],
  count: number,
  makeRow: (position: number) => Row,
): void {
  for (const { element } of rows.splice(count)) {
    releaseFocus(element);
    element.remove();
  }
  while (rows.length < count) {
    const row = makeRow(rows.length);
    rows.push(row);
    parent.append(row.element);
  }
}

/** Writes only a text that differs, since the page is laid out again after each one. */
export function setText(target: HTMLElement, words: string): void {
  if (target.textContent !== words) target.textContent = words;
}
