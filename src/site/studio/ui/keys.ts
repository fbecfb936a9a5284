import { text } from './text.ts';

const isApple = /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? '');
const SIGNS: Record<string, string> = { ArrowLeft: '←', ArrowRight: '→', ArrowUp: '↑', ArrowDown: '↓' };

function parse(keys: string): { key: string; modifiers: string[] } {
  const [key, ...modifiers] = keys.split(/\+(?!$)/).reverse();
  return { key, modifiers: modifiers.reverse() };
}

/** Keys are matched by what is printed on them, so that B is the pencil on every keyboard. */
export function isPressed(keys: string, event: KeyboardEvent): boolean {
  const { key, modifiers } = parse(keys);
  const isLetter = /^[a-z]$/.test(key);
  // A sign or a digit needs Shift or AltGr on some keyboards.
  const isSign = key.length === 1 && !isLetter;
  const hasAltGraph = isSign && event.getModifierState('AltGraph');
  if (!hasAltGraph && modifiers.includes('Mod') !== (event.ctrlKey || event.metaKey)) return false;
  if (!hasAltGraph && modifiers.includes('Alt') !== event.altKey) return false;
  if (!isSign && modifiers.includes('Shift') !== event.shiftKey) return false;
  // Option on a Mac, and a keyboard with no Latin letters, give another character.
  if (isLetter && !/^[\x20-\x7e]$/.test(event.key)) return event.code === `Key${key.toUpperCase()}`;
  return event.key.toLowerCase() === key.toLowerCase();
}

/** `Mod+z` as people read it: `Ctrl+Z`, or `⌘+Z` on a Mac. */
export function showKeys(keys: string): string {
  const { key, modifiers } = parse(keys);
  const names: Record<string, string> = { ...SIGNS, ...text().keyNames, Mod: isApple ? '⌘' : 'Ctrl' };
  return [...modifiers, key].map((part) => names[part] ?? (part.length === 1 ? part.toUpperCase() : part)).join('+');
}

/** Whether a key belongs to the field that has the focus. */
export function isTyping({ target }: Event): boolean {
  const fields = 'textarea, select, [contenteditable], input:not([type=checkbox], [type=color], [type=file])';
  return target instanceof Element && target.closest(fields) !== null;
}
