// Finds answers that are the same but for names, spacing and comments. It prefers to miss a copy than to accuse wrongly.

import { LIMITS } from '../grading/limits.ts';
import type { ExerciseSheet } from '../grading/load-exercise.ts';
import { inSyntax } from '../grading/syntax.ts';
import { bilingual, type Syntax } from '../grading/wording.ts';
import { tokensOf } from './tokens.ts';

/** A phrase is this many tokens in a row. */
const PHRASE = 4;
/** With fewer different phrases of their own, two honest answers can well be the same. */
const ENOUGH_PHRASES = 40;
/** So can two that would fit in a line or two, however varied. */
const ENOUGH_TOKENS = 70;
/** An answer that this many students reach, and a third of those who tried, may just be the obvious one. */
const CROWD = 5;

/** @internal */
export interface AuthoredCode {
  source: string;
  /** The same for all the files of one student. */
  author: string;
}

/** @internal */
export interface Likeness<Code> {
  /** Those that hold the model answer. */
  pasted: Code[];
  /** Each group has several authors. */
  groups: Code[][];
}

const unnamed = (tokens: string[]): string[] => tokens.map((token) => (token[0] === '#' ? '#' : token));
const phrasesOf = (tokens: string[]): string[] =>
  unnamed(tokens)
    .map((_, at, all) => all.slice(at, at + PHRASE).join(' '))
    .slice(0, 1 - PHRASE);
const authorCount = (codes: AuthoredCode[]): number => new Set(codes.map(({ author }) => author)).size;

/** The code that every student is given: the starter, and what the statement and the hints quote. */
function givenPhrases({ starter, statement, hints = [] }: ExerciseSheet, syntax: Syntax): Set<string> {
  const quoted = [statement, ...hints].flatMap((text) => bilingual(text).en.match(/(?<=`)[^`]+(?=`)/g) ?? []);
  return new Set([bilingual(starter).en, ...quoted].flatMap((code) => phrasesOf(tokensOf(code, syntax))));
}

/** @internal Compares the answers to one exercise, in one language. */
export function likenessOf<Code extends AuthoredCode>(
  codes: Code[],
  exercise: ExerciseSheet,
  syntax: Syntax,
): Likeness<Code> {
  const sheet = inSyntax(exercise, syntax);
  const given = givenPhrases(sheet ?? exercise, syntax);
  const ownPhrases = (tokens: string[]): number =>
    tokens.length < ENOUGH_TOKENS ? 0 : new Set(phrasesOf(tokens).filter((each) => !given.has(each))).size;
  const model = tokensOf(sheet?.model ?? '', syntax);
  const modelText = ownPhrases(model) >= ENOUGH_PHRASES && unnamed(model).join(' ');

  const pasted: Code[] = [];
  const same = new Map<string, { tokens: string[]; group: Code[] }>();
  for (const code of codes) {
    if (code.source.length > LIMITS.sourceLength) continue;
    const tokens = tokensOf(code.source, syntax);
    const key = tokens.join(' ');
    if (modelText && unnamed(tokens).join(' ').includes(modelText)) pasted.push(code);
    else same.set(key, { tokens, group: [...(same.get(key)?.group ?? []), code] });
  }
  const crowd = Math.max(CROWD, authorCount(codes) / 3);
  const groups = [...same.values()].filter(({ tokens, group }) => {
    const authors = authorCount(group);
    return authors > 1 && ownPhrases(tokens) >= (authors >= crowd ? 2 : 1) * ENOUGH_PHRASES;
  });
  return { pasted, groups: groups.map(({ group }) => group) };
}
