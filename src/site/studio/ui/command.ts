import type { Icon } from './icon.ts';

/** Something that a button, a menu's entry and a key all do. */
export interface Command {
  label: string;
  icon?: Icon;
  /** Such as `b`, `Mod+z`, `Shift+h` or `Delete`. `Mod` is Ctrl, or ⌘. The first is shown to the user. */
  keys?: string[];
  run(): unknown;
  isEnabled?(): boolean;
  /** For a tool or a switch. */
  isOn?(): boolean;
}
