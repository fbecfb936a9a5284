import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { translations } from '../shell/language.ts';
import { typeset } from '../shell/typography.ts';
import { marked } from './prose.ts';

const label = translations({
  en: 'Ask the studio: who drew this pixel?',
  fr: 'Demander au studio : qui a dessiné ce pixel ?',
});

/** A sentence, then a link that opens an example in the studio, paused, with "Who drew this pixel?" on. */
export function pixelLink(words: string, example: string): HTMLElement {
  const link = element('a', { href: address('studio', 'example', example, 'pixel') }, typeset(label()));
  return element('p', {}, ...marked(words), ' ', link);
}
