// Python's own slips raise no error: they only give a wrong picture. So they are found by trial, on changed copies of the answer.
import type { Bilingual } from '../grading/wording.ts';
import { codeOnly } from './code-only.ts';

/** Each trial takes time, so only the first few places are tried by themselves. */
const MOST_PLACES = 4;
const MOST_LINES = 60;

interface Slip {
  pattern: RegExp;
  replacement: string;
  /** A message that has this already names the slip. */
  sign: string;
  advice: Bilingual;
}

const SLIPS: Slip[] = [
  {
    pattern: /\^/g,
    replacement: '**',
    sign: '`^`',
    advice: {
      en: '`^` is not a power in Python. For a square, write `x ** 2`.',
      fr: '`^` n’est pas la puissance en Python. Pour un carré, écrivez `x ** 2`.',
    },
  },
  {
    pattern: /(?<![\w.])range(?=\s*\()/g,
    replacement: '_range_with_end',
    sign: '`range`',
    advice: {
      en: '`range` leaves out its end, so the loop stops one step too soon. `range(1, 4)` gives 1, 2 and 3.',
      fr: '`range` exclut sa borne de fin : la boucle s’arrête donc un pas trop tôt. `range(1, 4)` donne 1, 2 et 3.',
    },
  },
  {
    pattern: /(?<!\/)\/(?!\/)/g,
    replacement: '//',
    sign: '`//`',
    advice: {
      en: '`/` keeps the fraction: `7 / 2` is 3.5. To divide and round down, write `//`.',
      fr: '`/` garde la partie décimale : `7 / 2` vaut 3.5. Pour une division entière, écrivez `//`.',
    },
  },
  {
    pattern: /\/\//g,
    replacement: '/',
    sign: '`//`',
    advice: {
      en: '`//` drops the fraction: `7 // 2` is 3. To keep it, write `/`.',
      fr: '`//` supprime la partie décimale : `7 // 2` vaut 3. Pour la garder, écrivez `/`.',
    },
  },
];

/** @internal An answer with one kind of slip put right. */
export interface Repair {
  source: string;
  sign: string;
  advice: Bilingual;
}

/** @internal Starts a piece of advice with the lines that it is about. */
export function onLines(lines: number[], { en, fr }: Bilingual): Bilingual {
  const list = [...new Set(lines)].slice(0, 6);
  const plural = list.length > 1 ? 's' : '';
  return { en: `Line${plural} ${list.join(', ')}: ${en}`, fr: `Ligne${plural} ${list.join(', ')} : ${fr}` };
}

const INDENT_MORE: Bilingual = {
  en: 'this line is not indented enough, so it is outside the block above it.',
  fr: 'cette ligne n’est pas assez indentée : elle est donc en dehors du bloc qui la précède.',
};
const INDENT_LESS: Bilingual = {
  en: 'this line is indented too much, so it is inside the block above it. It should come after that block.',
  fr: 'cette ligne est trop indentée : elle est donc dans le bloc qui la précède, alors qu’elle doit venir après lui.',
};

/** @internal The answer with one statement moved into the block that ends above it, or out of the block that it ends. */
export function reindentings(source: string): Repair[] {
  const repairs: Repair[] = [];
  const lines = source.split('\n');
  const rows = codeOnly(source)
    .split('\n')
    .map((text, index) => ({ index, indent: /^\s*/.exec(text)?.[0] ?? '', text }))
    .filter(({ text }) => text.trim());
  for (const [at, { index, indent }] of [...rows.entries()].slice(1, MOST_LINES)) {
    const above = rows.slice(0, at);
    const after = rows.slice(at + 1).find((row) => row.indent.length <= indent.length);
    const parent = above.findLast((row) => row.indent.length < indent.length);
    const sibling = above.findLastIndex((row) => row.indent.length <= indent.length);
    const moved = (to: string, advice: Bilingual): Repair => ({
      source: lines
        .map((text, row) => (row >= index && row < (after?.index ?? Infinity) ? text.replace(indent, to) : text))
        .join('\n'),
      sign: 'indent',
      advice: onLines([index + 1], advice),
    });
    if (!parent) continue;
    if (sibling < at - 1) repairs.push(moved(rows[sibling + 1].indent, INDENT_MORE));
    if (parent.indent && parent !== rows[at - 1] && after?.indent !== indent)
      repairs.push(moved(parent.indent, INDENT_LESS));
  }
  // Blocks end together at the bottom of a function, so that is where most of these slips are.
  return repairs.slice(-MOST_PLACES);
}

/** @internal For each slip, the answer with one place changed, and then with all of them. */
export function* repairsOf(source: string): Generator<Repair> {
  const code = codeOnly(source);
  const lineAt = (index: number) => code.slice(0, index).split('\n').length;
  for (const { pattern, replacement, sign, advice } of SLIPS) {
    const places = [...code.matchAll(pattern)].slice(0, 50);
    const choices = places.slice(0, MOST_PLACES).map((place) => [place]);
    if (places.length > 1) choices.push(places);
    for (const chosen of choices) {
      yield {
        source: chosen.reduceRight(
          (text, { index, 0: found }) => text.slice(0, index) + replacement + text.slice(index + found.length),
          source,
        ),
        sign,
        advice: onLines(
          chosen.map(({ index }) => lineAt(index)),
          advice,
        ),
      };
    }
  }
}

/** @internal The answer, changed so that a negative index raises `NegativeIndex`, unless it looks meant: `[-1]`, `[i - 1]`. */
export function watchingIndices(source: string): string {
  const code = codeOnly(source);
  const pieces = source.split('');
  const opened: number[] = [];
  for (const { index, 0: bracket } of code.matchAll(/[[\]]/g)) {
    if (bracket === '[') opened.push(index);
    const start = bracket === ']' ? opened.pop() : undefined;
    if (!start || !/[\w\])]/.test(code[start - 1])) continue;
    if (/^\s*(-.*|\d*|\w+\s*-\s*1)\s*$|[:,]|\bfor\b/.test(code.slice(start + 1, index))) continue;
    pieces[start] = '[_watched_index(';
    pieces[index] = ')]';
  }
  return pieces.join('');
}
