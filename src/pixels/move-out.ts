import { arena } from './memory.ts';
import type { PixelBuffer } from './pixel-buffer.ts';

/**
 * Gives a buffer's room back to the arena now, without waiting for a finaliser. Its pixels move to the heap, so whoever
 * still holds it loses only speed. Says whether it is out of the arena: one whose array a user holds has to stay.
 */
export function moveOut(buffer: PixelBuffer): boolean {
  const { words, address } = buffer;
  if (address === 0) return true;
  if (buffer.exposed) return false;
  Object.assign(buffer, { words: words.slice(), address: 0 });
  arena?.giveBack({ words, address }, buffer.placement === 'ordinary');
  return true;
}
