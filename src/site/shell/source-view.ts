import type { Syntax } from 'calque/classroom';
import { type Child, element } from './dom.ts';
import './source-view.css';

const KEYWORDS: Record<Syntax, string> = {
  javascript:
    'as async await break case class const continue default else export extends false for from function if import in ' +
    'interface let new null of return switch this throw true type undefined while yield',
  python:
    'and as break class continue def elif else for from if import in is lambda not or pass return while False None True',
};

const COMMENTS: Record<Syntax, RegExp> = { javascript: /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/, python: /#.*/ };

/** Each group's name is the class of its span. Whatever matches none stays plain. */
const tokenPattern = (syntax: Syntax): RegExp =>
  new RegExp(
    [
      `(?<comment>${COMMENTS[syntax].source})`,
      /(?<string>'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\[\s\S]|[^`\\])*`)/.source,
      /(?<number>\b(?:0x[\da-fA-F]+|\d[\d_]*(?:\.\d+)?(?:e-?\d+)?)\b)/.source,
      `(?<keyword>(?<![.\\w$])(?:${KEYWORDS[syntax].replaceAll(' ', '|')})(?![\\w$${syntax === 'python' ? '' : ':'}]))`,
      /(?<call>\b[a-zA-Z_]\w*(?=\())/.source,
    ].join('|'),
    'g',
  );

function colored(source: string, syntax: Syntax): Child[] {
  const parts: Child[] = [];
  let done = 0;
  for (const { 0: token, index, groups = {} } of source.matchAll(tokenPattern(syntax))) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
    parts.push(source.slice(done, index), element('span', { class: kind }, token));
    done = index + token.length;
  }
  return [...parts, source.slice(done)];
}

/** Code to read, lightly coloured. Its text is exactly `source`. `label` names it for screen readers. */
export function sourceView(source: string, label: string, syntax: Syntax = 'javascript'): HTMLElement {
  return element(
    'pre',
    // Focusable, so that the keyboard can scroll it.
    { class: 'source-view', tabindex: 0, role: 'region', 'aria-label': label, translate: 'no' },
    element('code', {}, ...colored(source, syntax)),
  );
}
