/** The templates' comments and the words that their games show, for a French reader. */
const FRENCH: Record<string, string> = {
  'The stage draws this sixty times a second. Try another colour, or other numbers.':
    'La scène dessine ceci soixante fois par seconde. Essayez une autre couleur, ou d’autres nombres.',
  'Hello!': 'Bonjour !',
};

/** A comment to the end of its line, or a text between quotes. */
const WORDS = /(?<=\/\/ ).+|(?<=')[A-Z][^'\n]*(?=')/g;

export const inFrench = (code: string): string => code.replace(WORDS, (words) => FRENCH[words] ?? words);
