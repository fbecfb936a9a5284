// When hints and solutions open. This suits practice: the page holds the solutions, so it cannot hide them for an exam.
import { type Grade, inLanguage, inSyntax, type Syntax } from 'calque/classroom';
import type { Assignment } from '../assignment/link.ts';
import { fingerprint } from '../shell/fingerprint.ts';
import type { Entry } from './catalog.ts';
import type { Answer, SavedWork } from './saved-work.ts';

export type Rules = Pick<Assignment, 'hints' | 'solutions'>;

export const DEFAULT_RULES: Rules = { hints: 'always', solutions: 'attempts' };
export const ATTEMPTS_FOR_SOLUTION = 3;

const MOST_ATTEMPTS_KEPT = 50;
const STRING = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')/.source;
const STRING_OR_COMMENT = {
  javascript: new RegExp(`${STRING}|//.*|/\\*[^]*?(?:\\*/|$)`, 'g'),
  python: new RegExp(`${STRING}|#.*`, 'g'),
};

/** Code without what changes nothing: comments, semicolons, and spacing other than Python's indentation. */
function essence(source: string, syntax: Syntax): string {
  const code = source.replace(STRING_OR_COMMENT[syntax], '$1');
  if (syntax === 'javascript') return code.replace(/[\s;]/g, '');
  return code
    .split('\n')
    .filter((line) => !/^\s*(pass\s*)?$/.test(line))
    .map((line) => line.slice(0, line.search(/\S/)) + line.replace(/[\s;]/g, ''))
    .join('\n');
}

const attemptsAt = (work: SavedWork, id: string): string[] => work.read(`attempts.${id}`)?.split(' ') ?? [];

/** Counts a check if it is a real attempt: code that could be read, and is neither the starter nor an earlier attempt. */
export function noteAttempt(work: SavedWork, entry: Entry, { syntax, source }: Answer, { error }: Grade): void {
  if (error && ['syntax', 'export', 'exercise'].includes(error.kind)) return;
  const starter = inSyntax(entry, syntax)?.starter ?? '';
  const code = essence(source, syntax);
  if (['', inLanguage(starter, 'en'), inLanguage(starter, 'fr')].some((given) => essence(given, syntax) === code))
    return;
  const attempts = new Set([...attemptsAt(work, entry.id), fingerprint(code)]);
  work.write(`attempts.${entry.id}`, [...attempts].slice(0, MOST_ATTEMPTS_KEPT).join(' '));
}

const hasPassed = (work: SavedWork, entry: Entry): boolean =>
  work.read(`passed.${entry.id}`) !== undefined || work.progress(entry) === 'pass';

/** How many hints the student may see. */
export function hintsOpen(work: SavedWork, entry: Entry, { hints }: Rules): number {
  if (hints === 'never') return 0;
  return hints === 'always' || hasPassed(work, entry) ? Infinity : attemptsAt(work, entry.id).length;
}

/** How many more real attempts open the solution: 0 if it is open, and Infinity if no number of them would. */
export function attemptsToSolution(work: SavedWork, entry: Entry, { solutions }: Rules): number {
  if (solutions === 'never') return Infinity;
  if (solutions === 'always' || hasPassed(work, entry)) return 0;
  if (solutions === 'pass') return Infinity;
  if (work.read(`solution.${entry.id}`) !== undefined) return 0;
  return Math.max(0, ATTEMPTS_FOR_SOLUTION - attemptsAt(work, entry.id).length);
}
