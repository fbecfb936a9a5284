import type { Wording } from 'calque/classroom';
import { element } from '../shell/dom.ts';
import { typeset } from '../shell/typography.ts';
import { say } from './catalog.ts';

/** Text in which `backquotes` mark code. Unlike in a lesson, a star is a multiplication. */
export function withCode(words: Wording): (Node | string)[] {
  return say(words)
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 0 ? typeset(part) : element('code', { translate: 'no' }, part)));
}

/** The same, where a blank line starts a paragraph. */
export function paragraphs(words: Wording): HTMLElement[] {
  return say(words)
    .split(/\n\s*\n/)
    .map((part) => element('p', {}, ...withCode(part)));
}
