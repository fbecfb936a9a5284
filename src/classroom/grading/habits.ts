// Mistakes that come from Python or from a calculator, whatever the exercise.
import type { Bilingual } from './wording.ts';

const MATH_FUNCTIONS = 'abs ceil cos floor hypot max min pow round sign sin sqrt trunc'.split(' ');

/** @internal What JavaScript has in place of a name from elsewhere. */
export const EQUIVALENTS = new Map([
  ...MATH_FUNCTIONS.map((name) => [name, `Math.${name}`] as const),
  ...Object.entries({
    math: 'Math',
    pi: 'Math.PI',
    PI: 'Math.PI',
    int: 'Math.trunc',
    len: '.length',
    range: 'for (let i = 0; i < n; i++)',
    print: 'console.log',
    alert: 'console.log',
    True: 'true',
    False: 'false',
    None: 'null',
  }),
]);

/** @internal Whether a line that does not parse opens a block as Python does. */
export const isPython = (line: string): boolean => /^(def|for|while|if|elif|else)\b.*:$/.test(line.trim());

/** @internal `x ^ 2` runs with no error, so nothing in the picture would lead a student to it. */
export function caretMistake(source: string): Bilingual | undefined {
  const code = source.replace(/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g, '');
  if (!/\^ *2\b/.test(code)) return undefined;
  return {
    en: 'In JavaScript, `^` is not a power. For a square, write `x * x` or `x ** 2`.',
    fr: 'En JavaScript, `^` n’est pas la puissance. Pour un carré, écrivez `x * x` ou `x ** 2`.',
  };
}
