import { language } from './language.ts';

/** Gives French punctuation its no-break spaces, so that the strings can be typed with plain ones. */
export function typeset(words: string): string {
  if (language() !== 'fr') return words;
  return words.replace(/ (?=[?!;%])|(?<=\d) (?=\d{3}\b)/g, '\u202f').replace(/ (?=[:»])|(?<=«) /g, '\u00a0');
}

/** A number as the reader's language writes it, with at most this many decimals. */
export function figure(value: number, decimals = 0): string {
  return value.toLocaleString(language(), { maximumFractionDigits: decimals });
}
