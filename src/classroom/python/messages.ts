import { error } from '../grading/messages.ts';

const perhaps = (near?: string) =>
  near ? { en: ` Did you mean \`${near}\`?`, fr: ` Vouliez-vous écrire \`${near}\` ?` } : { en: '', fr: '' };

/** @internal What a student is told about an error that only Python has. */
export const pythonErrors = {
  syntax: (detail: string) =>
    error(
      'syntax',
      `Syntax error: look for a missing bracket, comma, colon or quote on this line or just before it (${detail}).`,
      `Erreur de syntaxe : cherchez une parenthèse, une virgule, un deux-points ou un guillemet manquant sur cette ligne ou juste avant (\`${detail}\`).`,
    ),
  javascript: (python: string) =>
    error(
      'syntax',
      `This line looks like JavaScript. In Python, you write \`${python}\`.`,
      `Cette ligne ressemble à du JavaScript. En Python, on écrit \`${python}\`.`,
    ),
  needsIndent: () =>
    error(
      'syntax',
      'Indentation is missing. After a line that ends with a colon, the lines of the block start four spaces further right. An empty block needs `pass`.',
      'Il manque une indentation. Après une ligne qui finit par un deux-points, les lignes du bloc sont décalées de quatre espaces. Un bloc vide demande `pass`.',
    ),
  badIndent: () =>
    error(
      'syntax',
      'The indentation of this line is wrong. All the lines of a block start with the same number of spaces.',
      'L’indentation de cette ligne est incorrecte. Toutes les lignes d’un bloc commencent par le même nombre d’espaces.',
    ),
  tabs: () =>
    error(
      'syntax',
      'The indentation mixes tabs and spaces. Use only spaces.',
      'L’indentation mélange tabulations et espaces. N’utilisez que des espaces.',
    ),
  colon: () =>
    error(
      'syntax',
      'A colon is missing at the end of this line, as in `if x < 0:`.',
      'Il manque un deux-points à la fin de cette ligne, comme dans `if x < 0:`.',
    ),
  equals: () =>
    error(
      'syntax',
      'To compare two values, write `==`. A single `=` gives a value to a variable.',
      'Pour comparer deux valeurs, écrivez `==`. Un seul `=` donne une valeur à une variable.',
    ),
  character: (found: string, python: string) =>
    error(
      'syntax',
      `Python does not know the character \`${found}\`. Write \`${python}\` in its place.`,
      `Python ne connaît pas le caractère \`${found}\`. Écrivez \`${python}\` à la place.`,
    ),
  times: () =>
    error(
      'syntax',
      'A product needs its sign: write `2 * x`, not `2x`. A name cannot start with a digit.',
      'Un produit demande son signe : écrivez `2 * x`, et non `2x`. Un nom ne peut pas commencer par un chiffre.',
    ),
  decimalComma: () =>
    error(
      'syntax',
      'A decimal number takes a point, not a comma: write `0.5`.',
      'Un nombre décimal s’écrit avec un point, et non une virgule : écrivez `0.5`.',
    ),
  elif: () =>
    error(
      'syntax',
      '`else` takes no condition. Write `elif x < 0:`, or only `else:`.',
      '`else` ne prend pas de condition. Écrivez `elif x < 0:`, ou seulement `else:`.',
    ),
  outsideBlock: (word: string) =>
    error(
      'syntax',
      `This \`${word}\` is outside the block that it belongs to. Indent it further.`,
      `Ce \`${word}\` est en dehors du bloc auquel il appartient. Indentez-le davantage.`,
    ),
  keyword: (word: string) =>
    error(
      'syntax',
      `\`${word}\` is a keyword of Python, so it cannot name a variable. Choose another name.`,
      `\`${word}\` est un mot-clé de Python : il ne peut pas nommer une variable. Choisissez un autre nom.`,
    ),
  missingFunction: (call: string) =>
    error(
      'export',
      `The function was not found. It must start with \`def ${call}:\`.`,
      `La fonction est introuvable. Elle doit commencer par \`def ${call}:\`.`,
    ),
  misspeltFunction: (name: string, found: string) =>
    error(
      'export',
      `You define \`${found}\`, but the function must be named \`${name}\`.`,
      `Vous définissez \`${found}\`, mais la fonction doit s’appeler \`${name}\`.`,
    ),
  parameters: (call: string) =>
    error(
      'export',
      `Your function does not have the right parameters. It must start with \`def ${call}:\`.`,
      `Votre fonction n’a pas les bons paramètres. Elle doit commencer par \`def ${call}:\`.`,
    ),
  undefinedName: (name: string, near?: string) =>
    error(
      'runtime',
      `\`${name}\` is not defined. Check its spelling, or give it a value before this line.${perhaps(near).en}`,
      `\`${name}\` n’est pas défini. Vérifiez son orthographe, ou donnez-lui une valeur avant cette ligne.${perhaps(near).fr}`,
    ),
  outsideFunction: (name: string, call: string) =>
    error(
      'runtime',
      `\`${name}\` exists only inside \`def ${call}:\`. Put this line in that function, or remove it if it is a trial: the function is called for you.`,
      `\`${name}\` n’existe que dans \`def ${call}:\`. Placez cette ligne dans cette fonction, ou supprimez-la si c’est un essai : la fonction est appelée pour vous.`,
    ),
  shadowed: (name: string) =>
    error(
      'runtime',
      `Your variable \`${name}\` hides the function of the same name. Choose another name for it.`,
      `Votre variable \`${name}\` masque la fonction du même nom. Choisissez-lui un autre nom.`,
    ),
  needsImport: (name: string, line: string) =>
    error(
      'runtime',
      `\`${name}\` is not defined. Write \`${line}\` at the top of your code.`,
      `\`${name}\` n’est pas défini. Écrivez \`${line}\` au début de votre code.`,
    ),
  foreignName: (name: string, python: string) =>
    error(
      'runtime',
      `\`${name}\` belongs to JavaScript. In Python, you write \`${python}\`.`,
      `\`${name}\` vient de JavaScript. En Python, on écrit \`${python}\`.`,
    ),
  unbound: (name: string) =>
    error(
      'runtime',
      `\`${name}\` is used before it has a value. Give it one before this line. To change a variable from outside the function, first write \`global ${name}\` or \`nonlocal ${name}\`.`,
      `\`${name}\` est utilisé avant d’avoir une valeur. Donnez-lui-en une avant cette ligne. Pour modifier une variable extérieure à la fonction, écrivez d’abord \`global ${name}\` ou \`nonlocal ${name}\`.`,
    ),
  noField: (name: string, near?: string) =>
    error(
      'runtime',
      `This value has no attribute \`${name}\`.${perhaps(near).en}`,
      `Cette valeur n’a pas d’attribut \`${name}\`.${perhaps(near).fr}`,
    ),
  none: (detail: string) =>
    error(
      'runtime',
      `A value used here is \`None\`. Is a test such as \`is not None\` missing, or a \`return\` (${detail})?`,
      `Une valeur utilisée ici vaut \`None\`. Manque-t-il un test comme \`is not None\`, ou un \`return\` (\`${detail}\`) ?`,
    ),
  needsInteger: (detail: string) =>
    error(
      'runtime',
      `A whole number is needed here. \`/\` always gives a float, even for \`4 / 2\`: divide with \`//\`, or use \`round\` (${detail}).`,
      `Il faut ici un entier. \`/\` donne toujours un flottant, même pour \`4 / 2\` : divisez avec \`//\`, ou utilisez \`round\` (\`${detail}\`).`,
    ),
  caret: () =>
    error(
      'runtime',
      'In Python, `^` is not a power. For a square, write `x ** 2` or `x * x`.',
      'En Python, `^` n’est pas la puissance. Pour un carré, écrivez `x ** 2` ou `x * x`.',
    ),
  needsText: () =>
    error(
      'runtime',
      'A number cannot be joined to a text as it is. Turn it into text with `str(x)`.',
      'Un nombre ne peut pas être collé tel quel à un texte. Convertissez-le avec `str(x)`.',
    ),
  wholeList: () =>
    error(
      'runtime',
      'This line calculates with a whole list or tuple. Work on its items one by one, in a loop.',
      'Cette ligne calcule avec une liste ou un tuple entier. Traitez ses éléments un par un, dans une boucle.',
    ),
  notAList: () =>
    error(
      'runtime',
      'A number is used here as if it were a list. To repeat something n times, write `for i in range(n):`.',
      'Un nombre est utilisé ici comme une liste. Pour répéter quelque chose n fois, écrivez `for i in range(n):`.',
    ),
  roundBrackets: () =>
    error(
      'runtime',
      'A function is called with round brackets, as in `f(x, y)`, not with square ones.',
      'Une fonction s’appelle avec des parenthèses, comme dans `f(x, y)`, et non avec des crochets.',
    ),
  assertion: () =>
    error(
      'runtime',
      'The condition of your own `assert` is false. Correct your code, or this `assert`.',
      'La condition de votre propre `assert` est fausse. Corrigez votre code, ou cet `assert`.',
    ),
  append: () =>
    error(
      'runtime',
      'The list has no item at this index yet. Check the index, or lengthen the list with `items.append(x)`.',
      'La liste n’a pas encore d’élément à cet indice. Vérifiez l’indice, ou allongez la liste avec `items.append(x)`.',
    ),
  tuple: () =>
    error(
      'runtime',
      'A tuple cannot be changed. Use a list, in square brackets.',
      'Un tuple ne peut pas être modifié. Utilisez une liste, entre crochets.',
    ),
  index: () =>
    error(
      'runtime',
      'An index is outside the list. The first item has the index 0, and the last has `len(items) - 1`.',
      'Un indice est en dehors de la liste. Le premier élément a l’indice 0, et le dernier, `len(items) - 1`.',
    ),
  zero: () =>
    error(
      'runtime',
      'This line divides by zero. Deal with that case first, with an `if`.',
      'Cette ligne divise par zéro. Traitez d’abord ce cas, avec un `if`.',
    ),
  noModule: (name: string) =>
    error(
      'import',
      `The module \`${name}\` is not available. An answer can import only Python’s own modules, such as \`math\`.`,
      `Le module \`${name}\` n’est pas disponible. Une réponse ne peut importer que les modules de Python, comme \`math\`.`,
    ),
  noWindow: (name: string) =>
    error(
      'import',
      `The module \`${name}\` is not available, because an answer has no window. Remove this line, and use what the statement gives you.`,
      `Le module \`${name}\` n’est pas disponible, car une réponse n’a pas de fenêtre. Supprimez cette ligne, et utilisez ce que l’énoncé vous fournit.`,
    ),
  closed: () =>
    error(
      'runtime',
      'An answer cannot use files or the network. All you need comes in the parameters.',
      'Une réponse ne peut utiliser ni fichiers ni réseau. Tout le nécessaire est fourni en paramètres.',
    ),
  input: () =>
    error(
      'runtime',
      'An answer cannot use `input`. All you need comes in the parameters.',
      'Une réponse ne peut pas utiliser `input`. Tout le nécessaire est fourni en paramètres.',
    ),
  crashed: () =>
    error(
      'limit',
      'Your code asked the computer for something that an answer cannot use, and was stopped.',
      'Votre code a demandé à l’ordinateur quelque chose qu’une réponse ne peut pas utiliser, et a été arrêté.',
    ),
};
