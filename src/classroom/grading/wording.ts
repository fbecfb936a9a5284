/** A text in English and French. */
export interface Bilingual {
  /** In English. */
  en: string;
  /** In French. */
  fr: string;
}

/** A text in both languages, or one string that every student sees. */
export type Wording = string | Bilingual;

/** The language that an answer is written in. `'javascript'` includes TypeScript. */
export type Syntax = 'javascript' | 'python';

/** A message for a student. If it quotes JavaScript, `python` is what to say about an answer in Python. */
export interface Advice extends Bilingual {
  /** The same advice for Python. */
  python?: Wording;
}

/** @internal The advice for an answer in `syntax`. */
export function adviceFor(advice: Wording | Advice, syntax?: Syntax): Bilingual {
  return bilingual((syntax === 'python' && (advice as Advice).python) || advice);
}

/** The text to show to a reader of `language`. */
export function inLanguage(wording: Wording, language: keyof Bilingual): string {
  return typeof wording === 'string' ? wording : wording[language];
}

/** @internal The same text under both keys, if it has only one language. */
export function bilingual(wording: Wording): Bilingual {
  return { en: inLanguage(wording, 'en'), fr: inLanguage(wording, 'fr') };
}
