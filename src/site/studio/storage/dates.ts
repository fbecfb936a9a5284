import { language } from '../../shell/language.ts';
import { text } from './text.ts';

/** A moment as people say it. The `medium` style has the seconds. */
export function showDate(at: number, timeStyle: 'short' | 'medium' = 'short'): string {
  const locale = navigator.languages.find((tag) => tag.startsWith(language())) ?? language();
  const date = new Date(at);
  return date.toDateString() === new Date().toDateString()
    ? text().today(date.toLocaleTimeString(locale, { timeStyle }))
    : date.toLocaleString(locale, { dateStyle: 'medium', timeStyle });
}
