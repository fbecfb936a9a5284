import type { Syntax } from 'calque/classroom';

/** A line of code, after the name that steps know it by; `''` if no step stops there. */
export type CodeLine = [name: string, code: string];

/** An algorithm in each programming language. A line at which steps stop ends with `@` and their name. */
export type Program = Record<Syntax, string>;

/** A program's lines, with the names taken out of the code. */
export function codeLines(source: string): CodeLine[] {
  return source
    .trim()
    .split('\n')
    .map((line) => {
      const [code, name = ''] = line.split(' @');
      return [name, code];
    });
}
