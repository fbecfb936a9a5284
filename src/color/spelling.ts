import { readCssColor } from './css.ts';

const LONGEST_NAME = 24;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const FRENCH: Record<string, string> = {
  argent: 'silver',
  blanc: 'white',
  bleu: 'blue',
  brun: 'brown',
  ciel: 'sky',
  clair: 'light',
  fonce: 'dark',
  gris: 'gray',
  jaune: 'yellow',
  marine: 'navy',
  marron: 'brown',
  mauve: 'plum',
  noir: 'black',
  or: 'gold',
  pourpre: 'purple',
  rose: 'pink',
  rouge: 'red',
  vert: 'green',
};

/** Every word that is one swap, omission, addition or change of a letter away. */
function* slips(word: string): Generator<string> {
  for (let i = 1; i < word.length; i++) yield word.slice(0, i - 1) + word[i] + word[i - 1] + word.slice(i + 1);
  for (let i = 0; i <= word.length; i++) {
    const start = word.slice(0, i);
    yield start + word.slice(i + 1);
    for (const letter of LETTERS) yield* [start + letter + word.slice(i), start + letter + word.slice(i + 1)];
  }
}

/** The colour that someone who wrote the lower-case `text` most likely meant, if any. */
export function likelyColor(text: string): string | undefined {
  if (text.length > LONGEST_NAME) return undefined;
  const unaccented = text.normalize('NFD').replace(/\p{M}/gu, '');
  const words = unaccented.split(/[\s_-]+/).map((word) => (Object.hasOwn(FRENCH, word) ? FRENCH[word] : word));
  const joined = words.join('');
  // French puts the shade last: "bleu clair" is lightblue, and "bleu marine" is just navy.
  const guesses = [joined, words.toReversed().join(''), `#${joined.replace(/^0x/, '')}`];
  if (words.length > 1) guesses.push(words[words.length - 1]);
  if (/^[a-z]+$/.test(joined)) guesses.push(...slips(joined));
  return guesses.find((guess) => readCssColor(guess) !== undefined);
}
