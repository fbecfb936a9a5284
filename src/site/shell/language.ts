import { recall, remember } from './storage.ts';

export type Language = 'en' | 'fr';
export type Translated<T> = Record<Language, T>;

function isLanguage(code: string | undefined): code is Language {
  return code === 'en' || code === 'fr';
}

/** The visitor's choice, or else the first of the browser's languages that the site speaks. */
export function language(): Language {
  const preferences = navigator.languages.map((tag) => tag.split('-')[0].toLowerCase());
  return [recall('language'), ...preferences].find(isLanguage) ?? 'en';
}

export function chooseLanguage(choice: Language): void {
  remember('language', choice);
}

/** Returns a function that gives the strings of the current language. A key missing in French is a type error. */
export function translations<T>(strings: { en: T; fr: NoInfer<T> }): () => T {
  return () => strings[language()];
}
