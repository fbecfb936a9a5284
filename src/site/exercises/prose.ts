import type { Wording } from 'calque/classroom';
import { type Child, element } from '../shell/dom.ts';
import { typeset } from '../shell/typography.ts';
import { say } from './catalog.ts';

/** Text in which `backquotes` mark code. Unlike in a lesson, a star is a multiplication. */
export function withCode(words: Wording): Child[] {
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

const LONGEST_VALUE = 1500;

function spell(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(spell).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${spell(field)}`);
  return `{ ${fields.join(', ')} }`;
}

/** A value as code would write it, NaN included. Text of several lines is shown as it is. */
export function showValue(value: unknown): string {
  const whole = typeof value === 'string' && value.includes('\n') ? value : spell(value);
  return whole.length > LONGEST_VALUE ? `${whole.slice(0, LONGEST_VALUE)}…` : whole;
}
