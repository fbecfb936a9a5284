import type { Advice, Bilingual } from '../../grading/wording.ts';

/** What to write in place of each piece of JavaScript, or of each phrase about it, in either language. */
type Changes = Record<string, string>;

/** @internal The words that every text on pictures changes for Python. */
export const PICTURE_WORDS: Changes = {
  '`null`': '`None`',
  'the array': 'the list',
  'an array': 'a list',
  'du tableau': 'de la liste',
  'un tableau': 'une liste',
};

/** @internal A text for Python that is a few words away from the one for JavaScript. */
export function reworded({ en, fr }: Bilingual, changes: Changes): Bilingual {
  const change = (text: string) =>
    Object.entries(changes).reduce((changed, [before, after]) => changed.replaceAll(before, after), text);
  return { en: change(en), fr: change(fr) };
}

/** @internal Gives a Python text to each mistake that has none of its own. */
export function alsoInPython<Name extends string>(mistakes: Record<Name, Advice>, changes: Changes) {
  const entries = Object.entries<Advice>(mistakes).map(([name, advice]) => [
    name,
    { python: reworded(advice, changes), ...advice },
  ]);
  return Object.fromEntries(entries) as Record<Name, Advice>;
}
