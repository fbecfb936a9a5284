import ts from 'typescript';
import { EQUIVALENTS } from '../../../../classroom/grading/habits.ts';
import { extensionOf } from '../../project/paths.ts';
import { missingFile, missingPage, notImported } from './messages.ts';
import { MistakeJudge } from './mistakes.ts';
import { descendants, fileNameOf, type Modules, nodeAt } from './modules.ts';
import type { Problem } from './protocol.ts';

const MAX_PROBLEMS = 100;
const UNKNOWN_NAME = [2304, 2552, 2584, 18004];
const MEANT = /(?:Did you mean(?: to write| the instance member)? '"?|Vouliez-vous écrire «\s"?)([^'"\s]+)/;

function problemOf({ start = 0, length = 0, messageText }: ts.Diagnostic): Problem {
  // The rest of a chain of messages is for those who know the type system.
  const message = typeof messageText === 'string' ? messageText : messageText.messageText;
  return { from: start, to: start + length, message, meant: MEANT.exec(message)?.[1] };
}

/** The path of the file that `written` names, from the module at `path`. */
function resolve(written: string, path: string): string {
  const folder = `file:///${path.split('/').map(encodeURIComponent).join('/')}`;
  try {
    return decodeURIComponent(new URL(written.replace(/%(?![\da-f]{2})/gi, '%25'), folder).pathname).slice(1);
  } catch {
    return written;
  }
}

/** Each `new URL('./name.png', import.meta.url)` whose file is not in the project. */
function missingFiles(modules: Modules, path: string): Problem[] {
  return descendants(modules.source(path)).flatMap((node) => {
    if (!ts.isNewExpression(node) || node.expression.getText() !== 'URL') return [];
    const [name, base] = node.arguments ?? [];
    if (base?.getText() !== 'import.meta.url' || !ts.isStringLiteralLike(name) || name.text.includes(':')) return [];
    const wanted = resolve(name.text, path).normalize('NFC');
    if (!extensionOf(wanted) || modules.paths.includes(wanted)) return [];
    return {
      from: name.getStart() + 1,
      to: name.end - 1,
      message: missingFile(wanted)[modules.language],
      missingFile: wanted,
    };
  });
}

/** The mistakes of a module, in the order of its text. */
export function problemsOf(modules: Modules, path: string): Problem[] {
  const source = modules.source(path);
  const judge = new MistakeJudge(modules);
  const problems = missingFiles(modules, path);
  for (const diagnostic of modules.service.getSemanticDiagnostics(fileNameOf(path))) {
    const problem = problemOf(diagnostic);
    const node = nodeAt(source, problem.from, problem.to);
    if (!judge.isMistake(diagnostic.code, node, problem.message)) continue;
    // A file that is not a module, such as JSON, has no types here.
    if (ts.isStringLiteral(node) && diagnostic.code === 2307 && modules.paths.includes(resolve(node.text, path)))
      continue;
    if (UNKNOWN_NAME.includes(diagnostic.code)) {
      // A type in a doc comment does no harm.
      if (!ts.isIdentifier(node)) continue;
      const name = node.text;
      problem.missingImport = modules.importables(path).find(({ importable }) => importable.name === name)?.importable;
      const equivalent = EQUIVALENTS.get(name);
      if (problem.missingImport) {
        problem.meant = undefined;
        problem.message = notImported(name)[modules.language];
      } else if (/^(document|window|alert|prompt|localStorage)$/.test(name)) {
        problem.meant = undefined;
        problem.message = missingPage(name)[modules.language];
      } else if (equivalent && /^[\w.]+$/.test(equivalent)) problem.meant ??= equivalent;
    }
    problems.push(problem);
  }
  // What follows the first error of syntax is misread, so its errors would only mislead.
  const [broken] = modules.service.getSyntacticDiagnostics(fileNameOf(path)).map(problemOf);
  const sure = broken ? [...problems.filter(({ to }) => to < broken.from), broken] : problems;
  return sure.sort((a, b) => a.from - b.from).slice(0, MAX_PROBLEMS);
}
