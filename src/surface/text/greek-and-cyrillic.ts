import * as hidden from '../../basics/hidden.ts';
import { builtInFont, DrawnFont } from './built-in-font.ts';
import { Font } from './font.ts';
import { DRAWINGS } from './greek-and-cyrillic.generated.ts';

const ITS_OWN = /^[\u0386\u0388-\u04ff\u2116]/;

let font: Font | undefined;

/**
 * The built-in font, with the Greek and Cyrillic alphabets too. Only a game that calls this carries their drawings.
 * @example
 * screen.text('Привет! Γεια σου!', 4, 4, 'white', { font: greekAndCyrillicFont() });
 */
export function greekAndCyrillicFont(): Font {
  if (font) return font;
  const [latin, others] = [builtInFont(), new DrawnFont(DRAWINGS)];
  font = new Font(hidden.data, {
    height: latin.height,
    letterSpacing: latin[hidden.letterSpacing],
    glyph: (character) => (ITS_OWN.test(character) ? others : latin)[hidden.glyph](character),
  });
  return font;
}
