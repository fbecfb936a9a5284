import type { Syntax } from '../grading/wording.ts';

const REST = /[\p{L}_$][\p{L}\p{N}_$]*|\d[\w.]*|\S/u.source;
const STRING = /"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/.source;

/** The first group is what says nothing of the method: comments, and lines that only print. */
const TOKEN: Record<Syntax, RegExp> = {
  javascript: new RegExp(`${/(\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|console\.log\(.*\))/.source}|${STRING}|${REST}`, 'gu'),
  python: new RegExp(`${/(#.*|"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|print\(.*\))/.source}|${STRING}|${REST}`, 'gu'),
};

const words = (list: string): Set<string> => new Set(list.split(' '));

/** The words that a student cannot rename. */
const RESERVED: Record<Syntax, Set<string>> = {
  javascript: words(
    'break case continue do else false for function if in let new null of return switch true undefined while ' +
      'Array Infinity Map Math Number Set',
  ),
  python: words(
    'and break continue def elif else for from if import in is lambda not or return while False None True ' +
      'abs enumerate float int len list math max min range reversed round set sorted sum tuple zip',
  ),
};

/** Whether these are written is a matter of layout. */
const OPTIONAL = words('; export \\');

function plainTokens(source: string, syntax: Syntax): string[] {
  const tokens = [...source.matchAll(TOKEN[syntax])]
    .filter(([token, comment]) => comment === undefined && !OPTIONAL.has(token))
    .map(([token]) => (token === 'const' || token === 'var' ? 'let' : token.replace(/^'|'$/g, '"')));
  // A formatter adds a comma at the end of a list, and braces round a single statement.
  return tokens.filter((token, at) => !'{}'.includes(token) && !(token === ',' && ')]}'.includes(tokens[at + 1])));
}

/**
 * @internal The pieces of a program, without its comments and spacing. Each name that its author chose becomes `#` and
 * a number, in the order in which they are declared.
 */
export function tokensOf(source: string, syntax: Syntax): string[] {
  const numbers = new Map<string, number>();
  let count = 0;
  return plainTokens(source, syntax).map((token, at, tokens) => {
    if (!/^[\p{L}_$]/u.test(token) || RESERVED[syntax].has(token)) return token;
    const before = tokens[at - 1];
    const isMember = before === '.' && tokens[at - 2] !== '.';
    if (isMember) return token;
    if (!numbers.has(token) || before === 'let' || before === 'for') numbers.set(token, count++);
    return `#${numbers.get(token)}`;
  });
}
