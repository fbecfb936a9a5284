import { folded } from '../../../formats/paths.ts';
import { language } from '../../shell/language.ts';
import { explainError } from '../code/explain.ts';
import { baseName, extensionOf, isCode, withoutExtension } from '../project/paths.ts';
import { isModule } from './link.ts';
import type { Ending } from './sandbox.ts';
import { text } from './text.ts';

/** How many letters must be added, removed, changed or swapped to turn one text into the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] && i > 1 && j > 1) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** The path that was probably meant: the same name in another folder or with another ending, or one spelt nearly so. */
export function nearestPath(wanted: string, paths: readonly string[]): string | undefined {
  const stemOf = (path: string): string => folded(withoutExtension(baseName(path))).slice(0, 60);
  const stem = stemOf(wanted);
  const near = paths
    .map((path) => ({ path, slips: distance(stem, stemOf(path)) }))
    .filter(({ slips }) => slips <= Math.min(2, stem.length / 3))
    .map(({ path, slips }) => ({
      path,
      cost:
        1000 * slips +
        (extensionOf(path) === extensionOf(wanted) ? 0 : 500) +
        distance(folded(wanted).slice(-200), folded(path)),
    }));
  return near.sort((a, b) => a.cost - b.cost)[0]?.path;
}

function hintFor({ cause, detail = '' }: Ending, paths: readonly string[]): string | undefined {
  if (cause === 'thrown') return language() === 'fr' ? explainError(detail) : undefined;
  if (cause !== 'missing-file' && cause !== 'missing-module' && cause !== 'package') return undefined;
  const nearest = nearestPath(
    detail,
    cause === 'missing-file' ? paths.filter((path) => !isCode(path)) : paths.filter(isModule),
  );
  if (nearest === undefined) return undefined;
  if (cause === 'package') return text().ownModule(`./${nearest}`);
  const isCaseOnly = folded(withoutExtension(nearest)) === folded(withoutExtension(detail));
  const hasSameCase = withoutExtension(nearest) === withoutExtension(detail);
  return isCaseOnly && !hasSameCase && cause === 'missing-module' ? text().capitals(nearest) : text().nearest(nearest);
}

/** Why a game stopped, in the reader's language, and what may help. */
export function describeEnding(ending: Ending, paths: readonly string[]): { message: string; hint?: string } {
  const message = text().endings[ending.cause](ending.detail ?? '', ending.within ?? '');
  return { message, hint: hintFor(ending, paths) };
}
