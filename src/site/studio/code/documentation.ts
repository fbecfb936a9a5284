import { element } from '../../shell/dom.ts';
import type { Documentation } from './service/protocol.ts';

/** A signature, over its doc comment and its example. */
export function documentationElement({ signature, active = [0, 0], doc, example }: Documentation): HTMLElement {
  const [from, to] = active;
  const paragraph = (words: string): HTMLElement =>
    element('p', {}, ...words.split('`').map((part, index) => (index % 2 ? element('code', {}, part) : part)));
  return element(
    'div',
    { class: 'code-doc', lang: 'en' },
    element(
      'div',
      { class: 'code-signature' },
      signature.slice(0, from),
      from < to && element('strong', {}, signature.slice(from, to)),
      signature.slice(to),
    ),
    ...doc
      .split(/\n\s*\n/)
      .filter(Boolean)
      .map(paragraph),
    example !== undefined && element('pre', {}, example),
  );
}
