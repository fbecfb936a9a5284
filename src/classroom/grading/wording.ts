/** A text in English and French. */
export interface Bilingual {
  /** In English. */
  en: string;
  /** In French. */
  fr: string;
}

/** A text in both languages, or one string that every student sees. */
export type Wording = string | Bilingual;

/** The text to show to a reader of `language`. */
export function inLanguage(wording: Wording, language: keyof Bilingual): string {
  return typeof wording === 'string' ? wording : wording[language];
}

/** @internal The same text under both keys, if it has only one language. */
export function bilingual(wording: Wording): Bilingual {
  return { en: inLanguage(wording, 'en'), fr: inLanguage(wording, 'fr') };
}
