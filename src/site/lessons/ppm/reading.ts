import type { Translated } from '../../shell/language.ts';

/** The decoder speaks English. Each pattern is a sentence of its, and `$1`… carry the figures over. */
const FRENCH: [RegExp, string][] = [
  [/there is no picture/, 'Le fichier est vide. Commencez par P3, la largeur, la hauteur et 255.'],
  [/the first word must be|P7 \(PAM\)/, 'Le premier mot doit être P3.'],
  [/(P\d) stores its pixels as bytes.* write (P\d)/, '$1 stocke des octets. Pour écrire des nombres, utilisez $2.'],
  [/the file ends before/, 'L’en-tête est incomplet : il faut P3, la largeur, la hauteur et la valeur maximale.'],
  [/its size, (.+), holds no pixel/, 'Une image de $1 ne contient aucun pixel.'],
  [/its size, (.+), is past the limit/, 'Une image de $1 est trop grande.'],
  [/the maximum value must be from 1 to (\d+)/, 'La valeur maximale doit être comprise entre 1 et $1.'],
  [/must be a whole number, not .(.+?).\. /, '« $1 » n’est pas un entier positif ou nul.'],
  [/Put only spaces/, 'Séparez les nombres par des espaces, sans virgules ni crochets.'],
  [/Round it/, 'Arrondissez-le.'],
  [/A comment starts with|before a comment/, 'Un commentaire commence par #.'],
  [/Write the width, a space/, 'Écrivez la largeur, un espace, puis la hauteur.'],
  [/Type the digit 0/, 'Tapez le chiffre 0, et non la lettre O.'],
  [/P1 holds only/, 'Un fichier P1 ne contient que des 0 et des 1.'],
  [/(\d+)\D* is above the maximum value, (\d+)/, '$1 dépasse la valeur maximale, $2.'],
  [
    /(\d+ × \d+) pixels need (\d+) values.* the file has (\d+)/,
    'Pour $1 pixels, il faut $2 valeurs ; le fichier en a $3.',
  ],
  [/missing after the height/, 'Manque-t-il la valeur maximale après la hauteur ?'],
  [/This line has (\d+), where the others have (\d+)/, 'Cette ligne en a $1, et les autres $2.'],
  [/add the missing (\d+)/, 'Ajoutez-en $1, ou corrigez les dimensions.'],
  [/start here: remove (\d+)/, 'Retirez-en $1, ou corrigez les dimensions.'],
];

/** The line that an error of `decodePpm` blames, and its cause in each language. */
export function explain(error: Error): { line: number; cause: Translated<string> } {
  const [, line = '1', cause] = /^decodePpm: (?:line (\d+): )?(.*)$/s.exec(error.message) ?? ['', '1', error.message];
  const french = FRENCH.flatMap(([pattern, sentence]) => pattern.exec(cause)?.[0].replace(pattern, sentence) ?? []);
  return {
    line: Number(line),
    cause: { en: cause[0].toUpperCase() + cause.slice(1), fr: french.join(' ') || 'Cette ligne est illisible.' },
  };
}

/** Where the three numbers of a pixel are in the text of a valid P3 file. Pixels are counted from 0. */
export function placeOfPixel(source: string, index: number): { from: number; to: number } | undefined {
  const words = [...source.matchAll(/#.*|[^\s#]+/g)].filter(([word]) => !word.startsWith('#'));
  // The header takes four words.
  const [red, blue] = [words[4 + 3 * index], words[6 + 3 * index]];
  return blue && words[0][0].toUpperCase() === 'P3' ? { from: red.index, to: blue.index + blue[0].length } : undefined;
}
