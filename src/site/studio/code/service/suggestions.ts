import ts from 'typescript';
import { fileNameOf, type Modules, nodeAt } from './modules.ts';
import type { Questions, Suggestion } from './protocol.ts';

const NAME = /^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
/** TypeScript sorts globals and keywords from this text on. */
const FAR = '15';

function kindOf({ flags }: ts.Symbol): string {
  if (flags & ts.SymbolFlags.Class) return 'class';
  if (flags & ts.SymbolFlags.Function) return 'function';
  return flags & ts.SymbolFlags.Value ? 'const' : 'type';
}

/** What may be written at a position: what is in reach, and what an import would bring. */
export function suggestionsAt(modules: Modules, path: string, at: number): ReturnType<Questions['suggestions']> {
  const found = modules.service.getCompletionsAtPosition(fileNameOf(path), at, {});
  if (!found) return undefined;
  const source = modules.source(path);
  const node = nodeAt(source, at - 1, at);
  const isString = ts.isStringLiteralLike(node);
  const before = source.text.slice(Math.max(at - 100, 0), at);
  const from = isString ? node.getStart() + 1 : at - (/#?[\p{ID_Continue}$]*$/u.exec(before)?.[0].length ?? 0);
  const list: Suggestion[] = found.entries
    // A member whose key is a symbol is not for users. A "warning" is a mere word of the file.
    .filter(({ name, kind, insertText }) => isString || (NAME.test(name) && !insertText && kind !== 'warning'))
    .map(({ name, kind, sortText }) => ({ name, kind, isNear: sortText < FAR }));

  // Only where any name of the language may stand do the standard ones show.
  const names = new Set(list.map(({ name }) => name));
  if (isString || found.isMemberCompletion || !names.has('Array')) return { from, list };
  const wantsType = !names.has('parseInt');
  for (const { importable, symbol } of modules.importables(path)) {
    const fits = wantsType ? symbol.flags & ts.SymbolFlags.Type : !importable.isType;
    if (!fits || names.has(importable.name)) continue;
    list.push({ name: importable.name, kind: kindOf(symbol), isNear: false, missingImport: importable });
  }
  return { from, list };
}
