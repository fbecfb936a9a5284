import type { Syntax } from 'calque/classroom';
import { recall, remember } from './storage.ts';

export const SYNTAX_NAMES: Record<Syntax, string> = { python: 'Python', javascript: 'JavaScript' };

/** The programming language that the visitor last chose, if any. */
export function chosenSyntax(): Syntax | undefined {
  const choice = recall('syntax');
  return choice === 'python' || choice === 'javascript' ? choice : undefined;
}

export function chooseSyntax(choice: Syntax): void {
  remember('syntax', choice);
}
