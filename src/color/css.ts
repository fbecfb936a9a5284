import { colord, extend, type Plugin } from 'colord';
import names from 'colord/plugins/names';
import { packColor } from './channels.ts';

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;

/** Hexadecimal is read here because colord rounds alpha, and would not give every byte back. */
function readHex(digits: string): number {
  const pairs = digits.length > 4 ? digits : digits.replace(/./g, '$&$&');
  const byte = (index: number): number => Number.parseInt(pairs.slice(2 * index, 2 * index + 2) || 'ff', 16);
  return packColor(byte(0), byte(1), byte(2), byte(3));
}

/** Reads lower-case CSS: a name, hexadecimal, `rgb(…)` or `hsl(…)`. Gives `undefined` for anything else. */
export function readCssColor(text: string): number | undefined {
  if (HEX.test(text)) return readHex(text.slice(1));
  // Extending here keeps the module free of side effects; colord ignores a plug-in that it already has.
  extend([names as unknown as Plugin]);
  const parsed = colord(text);
  if (!parsed.isValid()) return undefined;
  const { r, g, b, a } = parsed.rgba;
  return packColor(r, g, b, a * 255);
}
