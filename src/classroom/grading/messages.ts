import type { AnswerError } from './grade.ts';
import { EQUIVALENTS } from './habits.ts';
import { LIMITS } from './limits.ts';
import type { Bilingual, Syntax } from './wording.ts';

/** @internal */
export const error = (kind: AnswerError['kind'], en: string, fr: string): AnswerError => ({
  kind,
  message: { en, fr },
});

/** @internal Stands in a message for a call that the driver made with the answer's value. */
export const yourValue = (value: string): Bilingual => ({
  en: `The value \`${value}\` that comes from your code`,
  fr: `La valeur \`${value}\` issue de votre code`,
});

/** @internal Likewise, for a pixel's coordinates. */
export const yourPosition = (x: string, y: string): Bilingual => ({
  en: `The position \`(${x}, ${y})\` that comes from your code`,
  fr: `La position \`(${x}, ${y})\` issue de votre code`,
});

/** @internal What a student is told when an answer cannot be marked on its result. */
export const errors = {
  syntax: (detail: string) =>
    error(
      'syntax',
      `Syntax error: look for a missing bracket, comma or quote on this line or just before it (${detail}).`,
      `Erreur de syntaxe : cherchez une parenthèse, une accolade, une virgule ou un guillemet manquant sur cette ligne ou juste avant (${detail}).`,
    ),
  python: () =>
    error(
      'syntax',
      'This line looks like Python. In JavaScript a block goes in braces, with no colon: `if (x < 0) { … }`.',
      'Cette ligne ressemble à du Python. En JavaScript, un bloc s’écrit entre accolades, sans deux-points : `if (x < 0) { … }`.',
    ),
  redeclared: () =>
    error(
      'syntax',
      'A name is declared twice. To change a variable or a parameter, leave out `let` or `const`.',
      'Un nom est déclaré deux fois. Pour modifier une variable ou un paramètre, n’écrivez ni `let` ni `const`.',
    ),
  import: () =>
    error(
      'import',
      'An answer cannot import anything. Remove the `import`: all you need comes in the parameters.',
      'Une réponse ne peut rien importer. Supprimez l’`import` : tout le nécessaire est fourni en paramètres.',
    ),
  missingExport: (call: string) =>
    error(
      'export',
      `The function was not found. It must start with \`export function ${call}\`.`,
      `La fonction est introuvable. Elle doit commencer par \`export function ${call}\`.`,
    ),
  notExported: (name: string) =>
    error(
      'export',
      `\`${name}\` is not exported by name. Write \`export function ${name}\`, with no \`default\`.`,
      `\`${name}\` n’est pas exportée sous son nom. Écrivez \`export function ${name}\`, sans \`default\`.`,
    ),
  misspeltExport: (name: string, found: string) =>
    error(
      'export',
      `You export \`${found}\`, but the function must be named \`${name}\`.`,
      `Vous exportez \`${found}\`, mais la fonction doit s’appeler \`${name}\`.`,
    ),
  undeclared: (name: string) =>
    error(
      'runtime',
      `\`${name}\` is not defined. Check its spelling, or declare it with \`let\` or \`const\`.`,
      `\`${name}\` n’est pas défini. Vérifiez son orthographe, ou déclarez-le avec \`let\` ou \`const\`.`,
    ),
  foreignName: (name: string, equivalent: string) =>
    error(
      'runtime',
      `\`${name}\` is not defined. Did you mean \`${equivalent}\`? If it is a variable of yours, declare it with \`let\`.`,
      `\`${name}\` n’est pas défini. Vouliez-vous écrire \`${equivalent}\` ? Si c’est une de vos variables, déclarez-la avec \`let\`.`,
    ),
  constant: (name: string) =>
    error(
      'runtime',
      `\`${name}\` is a constant, so it cannot change. Declare it with \`let\`.`,
      `\`${name}\` est une constante : sa valeur ne peut pas changer. Déclarez-la avec \`let\`.`,
    ),
  notAFunction: () =>
    error(
      'runtime',
      'What is called here is not a function. Check its spelling, and the order of your parameters.',
      'Ce qui est appelé ici n’est pas une fonction. Vérifiez son orthographe et l’ordre de vos paramètres.',
    ),
  arguments: (name: string) =>
    error(
      'runtime',
      `\`${name}\` cannot use what you give it. Compare its arguments, and their order, with the statement.`,
      `\`${name}\` ne peut pas utiliser ce que vous lui donnez. Comparez ses arguments, et leur ordre, à ceux de l’énoncé.`,
    ),
  noProperty: (detail: string) =>
    error(
      'runtime',
      `A value used here does not exist. Is an index past the end of an array (${detail})?`,
      `Une valeur utilisée ici n’existe pas. Un indice dépasse-t-il la fin d’un tableau (${detail}) ?`,
    ),
  thrown: (detail: string) =>
    error(
      'runtime',
      `Your code stopped with an error (${detail}).`,
      `Votre code s’est arrêté sur une erreur (${detail}).`,
    ),
  fraction: (subject: Bilingual, syntax: Syntax) =>
    syntax === 'python'
      ? error(
          'plot',
          `${subject.en}: a pixel’s coordinates are whole numbers. Round them with \`round\`, or divide with \`//\` and not \`/\`.`,
          `${subject.fr} : les coordonnées d’un pixel sont des entiers. Arrondissez-les avec \`round\`, ou divisez avec \`//\` au lieu de \`/\`.`,
        )
      : error(
          'plot',
          `${subject.en}: a pixel’s coordinates are whole numbers. Round them, with \`Math.round\` for instance.`,
          `${subject.fr} : les coordonnées d’un pixel sont des entiers. Arrondissez-les, par exemple avec \`Math.round\`.`,
        ),
  notANumber: (subject: Bilingual, syntax: Syntax) =>
    syntax === 'python'
      ? error(
          'plot',
          `${subject.en}: x and y must be numbers. \`None\` often comes from a function that has no \`return\`.`,
          `${subject.fr} : x et y doivent être des nombres. \`None\` vient souvent d’une fonction qui n’a pas de \`return\`.`,
        )
      : error(
          'plot',
          `${subject.en}: x and y must be numbers. \`NaN\` and \`Infinity\` often come from a division by zero, and \`undefined\` from a missing value.`,
          `${subject.fr} : x et y doivent être des nombres. \`NaN\` et \`Infinity\` viennent souvent d’une division par zéro, et \`undefined\` d’une valeur manquante.`,
        ),
  outside: (subject: Bilingual, width: number, height: number) =>
    error(
      'plot',
      `${subject.en} is outside the grid: x goes from 0 to ${width - 1}, and y from 0 to ${height - 1}.`,
      `${subject.fr} est en dehors de la grille : x va de 0 à ${width - 1}, et y de 0 à ${height - 1}.`,
    ),
  color: (subject: Bilingual) =>
    error(
      'plot',
      `${subject.en}: the colour must be a whole number such as \`0xff8000\`, or \`[r, g, b]\` with each channel from 0 to 255.`,
      `${subject.fr} : la couleur doit être un entier comme \`0xff8000\`, ou \`[r, g, b]\` avec des composantes de 0 à 255.`,
    ),
  coverage: (subject: Bilingual) =>
    error(
      'plot',
      `${subject.en}: the coverage must be a number from 0 to 1.`,
      `${subject.fr} : la couverture doit être un nombre compris entre 0 et 1.`,
    ),
  timeout: () =>
    error(
      'timeout',
      'Your code took too long, and was stopped. Look for a loop that never ends.',
      'Votre code a pris trop de temps et a été arrêté. Cherchez une boucle qui ne se termine jamais.',
    ),
  plots: () =>
    error(
      'limit',
      'Your code plotted far too many pixels, and was stopped. Look for a loop that never ends.',
      'Votre code a tracé beaucoup trop de pixels et a été arrêté. Cherchez une boucle qui ne se termine jamais.',
    ),
  frames: () =>
    error(
      'limit',
      'Your code showed far too many frames, and was stopped. Look for a loop that never ends.',
      'Votre code a affiché beaucoup trop d’images et a été arrêté. Cherchez une boucle qui ne se termine jamais.',
    ),
  memory: () =>
    error(
      'limit',
      'Your code used too much memory, and was stopped. Look for an array or a text that grows for ever.',
      'Votre code a utilisé trop de mémoire et a été arrêté. Cherchez un tableau ou un texte qui grandit sans fin.',
    ),
  stack: () =>
    error(
      'limit',
      'Too many calls are nested: the stack overflowed. Give the recursion a way to stop, or use a loop.',
      'Trop d’appels sont imbriqués : la pile a débordé. Donnez un cas d’arrêt à la récursion, ou utilisez une boucle.',
    ),
  value: () =>
    error(
      'limit',
      'The value that your function returns is far too large.',
      'La valeur renvoyée par votre fonction est beaucoup trop volumineuse.',
    ),
  tooLong: () =>
    error(
      'limit',
      `The answer is too long: the limit is ${LIMITS.sourceLength} characters.`,
      `La réponse est trop longue : la limite est de ${LIMITS.sourceLength} caractères.`,
    ),
  exercise: (detail: string) =>
    error(
      'exercise',
      `The exercise itself has a fault, so your answer was not marked. Tell your teacher: ${detail}`,
      `L’exercice lui-même comporte une erreur : votre réponse n’a pas été corrigée. Prévenez votre professeur : ${detail}`,
    ),
};

/** @internal Says what the engine's own error means, where it is one that beginners often meet. */
export function explain(name: string, message: string): AnswerError {
  if (/out of memory|string too long/.test(message)) return errors.memory();
  if (/stack overflow|call stack|too much recursion/.test(message)) return errors.stack();
  if (/could not load module/.test(message)) return errors.import();
  if (name === 'SyntaxError')
    return /redefinition|duplicate/.test(message) ? errors.redeclared() : errors.syntax(message);
  const [, subject, fault] = /^'?([^\s']+)'? is (not defined|read-only)$/.exec(message) ?? [];
  if (subject === 'require') return errors.import();
  if (fault === 'read-only') return errors.constant(subject);
  const equivalent = EQUIVALENTS.get(subject);
  if (subject) return equivalent ? errors.foreignName(subject, equivalent) : errors.undeclared(subject);
  if (message.endsWith('not a function')) return errors.notAFunction();
  if (/of (undefined|null)$/.test(message)) return errors.noProperty(message);
  return errors.thrown(name ? `${name}: ${message}` : message);
}
