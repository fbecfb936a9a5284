import { isCharacter } from '../../game/input/controls.ts';
import type { InputPort } from '../../game/input/host.ts';
import type { KeyOwner } from './key-owner.ts';

const MODIFIERS = ['Control', 'Alt', 'Shift'];

function isShortcut(event: KeyboardEvent, port: InputPort, held: Set<string>): boolean {
  if (event.metaKey) return true;
  // Windows reports AltGr as Ctrl and Alt, and a French keyboard needs it for @ and #.
  if (MODIFIERS.includes(event.key) || event.getModifierState('AltGraph')) return false;
  // A game that fires with Ctrl must still hear the arrows.
  const isGames = (name: string): boolean => [...held].some((code) => code.startsWith(name) && port.uses(code));
  return (event.ctrlKey && !isGames('Control')) || (event.altKey && !isGames('Alt'));
}

/** Sends the keys that belong to the game, and keeps the page from acting on those that it uses. */
export function listenToKeys(port: InputPort, owner: KeyOwner, signal: AbortSignal, onUse: () => void): void {
  const held = new Set<string>();
  const release = (code: string): void => {
    if (held.delete(code)) port.send(['up', code]);
  };
  const releaseAll = (): void => held.forEach(release);

  const onDown = (event: KeyboardEvent): void => {
    // Autofill sends key events that have no key.
    if (!event.key || !owner.owns(event) || isShortcut(event, port, held)) return;
    const { code, key } = event;
    const character = isCharacter(key) ? key.toLowerCase() : undefined;
    if (code && !(event.repeat && held.has(code))) {
      held.add(code);
      port.send(character ? ['down', code, character] : ['down', code]);
      onUse();
    }
    // Most games never read text, and their recordings need none.
    const isTyping = character !== undefined && port.uses('text');
    if (isTyping) port.send(['text', key]);
    const isUsed = isTyping || port.uses(code) || (character !== undefined && port.uses(character));
    if (isUsed || /^(Arrow|Space)/.test(code)) event.preventDefault();
  };
  // A Mac reports no key that comes up while Command is down.
  const onUp = (event: KeyboardEvent): void => (event.key === 'Meta' ? releaseAll() : release(event.code));

  addEventListener('keydown', onDown, { signal });
  addEventListener('keyup', onUp, { signal, capture: true });
  addEventListener('blur', () => held.clear(), { signal });
}
