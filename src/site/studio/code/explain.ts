import { errors } from '../../../classroom/grading/messages.ts';
import { explainCalqueError } from './explain-calque.ts';
import { applyRules, type Rule } from './explain-rules.ts';
import { withFrenchMarks } from './french-marks.ts';

const noValue = (property: string): string =>
  `Le code utilise la propriété \`${property}\` d’une valeur qui n’existe pas (\`undefined\` ou \`null\`). ` +
  'Vérifiez le nom écrit avant le point. Un indice dépasse-t-il la fin d’un tableau ?';

/** Each pattern has the wordings of Chromium, Firefox and Safari, and catches the name at fault in each. */
const ENGINE_RULES: Rule[] = [
  [/(\S+) is not defined|Can't find variable: (\S+)/, (name) => errors.undeclared(name).message.fr],
  [
    /must call super constructor|'super\(\)' must be called/i,
    () => 'Appelez `super(…)` avant d’utiliser `this` dans ce constructeur.',
  ],
  [
    /(?:Cannot access|can't access lexical declaration) '(.+)' before initialization|Cannot access uninitialized variable/,
    (name) => `${name ? `\`${name}\`` : 'Un nom'} est utilisé avant sa déclaration. Déplacez celle-ci plus haut.`,
  ],
  [/invalid assignment to const '(.+)'/, (name) => errors.constant(name).message.fr],
  [
    /Assignment to constant variable/,
    () => 'Le code modifie une constante. Pour que sa valeur puisse changer, déclarez-la avec `let`.',
  ],
  [
    /Attempted to assign to readonly property/,
    () => 'Le code modifie une constante, ou une propriété en lecture seule. Une variable se déclare avec `let`.',
  ],
  [
    /Cannot set property (\S+) of .* only a getter|getter-only property "(.+)"|read only property '(.+?)'|"(.+)" is read-only/,
    (name) => `\`${name}\` peut être lu, mais pas modifié.`,
  ],
  [
    /without 'new'|must be invoked with 'new'|without \|new\|/,
    () => 'C’est une classe : écrivez `new` devant son nom.',
  ],
  [/is not a constructor/, () => 'Ce qui suit `new` n’est pas une classe. Vérifiez son orthographe, ou retirez `new`.'],
  [
    /is not iterable|Symbol\.iterator|\(near '\.\.\..* of /,
    () => 'Le code parcourt une valeur qui n’est pas un tableau. Vérifiez ce qui suit `of`, `...` ou `[…] =`.',
  ],
  [
    /([\w$][\w$.]*) is not a function|is not a function/,
    (name) =>
      `${name ? `\`${name}\`` : 'Ce qui est appelé ici'} n’est pas une fonction. Vérifiez l’orthographe et les majuscules.`,
  ],
  [
    /\((?:reading|setting) '(.+)'\)|can't access property "?(.+?)"?(?:,| of) |Cannot destructure property '(.+?)'|is not an object \(evaluating '.*?([\w$]+)(?: = .*)?'\)/,
    noValue,
  ],
  [
    /is not an object \(evaluating|^(?:TypeError: )?[\w$.[\]]+ is (?:undefined|null)$/,
    () => errors.noProperty('').message.fr.replace(' ()', ''),
  ],
  [/Maximum call stack|too much recursion/, () => errors.stack().message.fr],
  [
    /invalid array length|Array (?:size|length) (?:is not|must be)/i,
    () => 'La longueur d’un tableau doit être un entier positif ou nul.',
  ],
  [/out of memory|Invalid string length|allocation (?:failed|size overflow)/i, () => errors.memory().message.fr],
  [/already been declared|redeclaration of|Cannot declare a .* twice/, () => errors.redeclared().message.fr],
  [
    /await is only valid|Unexpected reserved word/,
    () => '`await` ne s’écrit qu’en dehors de toute fonction, ou dans une fonction `async`.',
  ],
  [
    /Unterminated (?:string|template)/,
    () => "Un texte n’est pas refermé : il manque un guillemet. Une apostrophe dans le texte s’écrit `\\'`.",
  ],
  [/not valid JSON|JSON\.parse|JSON Parse error|in JSON at|end of JSON/, () => 'Ce texte n’est pas du JSON valide.'],
  [/^SyntaxError: /, () => errors.syntax('').message.fr.replace(' ()', '')],
];

/** What an error's English message means, in French, if it is a common one. It may start with the error's name. */
export function explainError(message: string): string | undefined {
  const start = message.slice(0, 1000);
  const french = explainCalqueError(start.replace(/^\w*Error: /, '')) ?? applyRules(ENGINE_RULES, start);
  return french && withFrenchMarks(french);
}
