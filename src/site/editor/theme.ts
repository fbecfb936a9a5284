import { HighlightStyle } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

/** The same colours as the site's source listings. */
export const colors = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
  { tag: [tags.string, tags.regexp], color: 'var(--success)' },
  { tag: tags.number, color: 'light-dark(#a34a00, #ffd9a0)' },
  { tag: [tags.keyword, tags.bool, tags.null], color: 'light-dark(#8a3496, #e0aaf0)' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], color: 'var(--accent)' },
  { tag: tags.function(tags.definition(tags.variableName)), color: 'var(--accent)', fontWeight: '600' },
  { tag: [tags.typeName, tags.className], color: 'light-dark(#0b6870, #8fd8de)' },
]);

const tint = (color: string, percent: number): string => `color-mix(in srgb, var(--${color}) ${percent}%, transparent)`;

/** CodeMirror's own rules outweigh a style sheet's, so its parts are styled here. */
export const theme = EditorView.theme({
  '&': { flex: '1', minHeight: '0', fontSize: '0.875rem' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': {
    overflow: 'auto',
    fontFamily: 'var(--font-code)',
    lineHeight: '1.45',
    fontVariantLigatures: 'none',
  },
  '.cm-content': { padding: 'var(--space-2) 0', caretColor: 'var(--text)' },
  '.cm-gutters': { border: 'none', background: 'var(--background)', color: 'var(--muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.25rem', padding: '0 var(--space-2)' },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
  '&.cm-focused .cm-activeLine, &.cm-focused .cm-activeLineGutter': { background: tint('accent', 7) },
  '&.cm-focused .cm-matchingBracket': { background: tint('accent', 22) },
  '.cm-content .cm-line.cm-errorLine': { background: tint('danger', 10), boxShadow: 'inset 3px 0 var(--danger)' },
  '.cm-errorLine::after': {
    content: '"✗ " attr(data-error)',
    display: 'block',
    padding: '0.125rem 0',
    color: 'var(--danger)',
    font: '600 var(--text-small) / 1.4 var(--font-text)',
  },
  '.cm-panels': { background: 'var(--sunken)', color: 'var(--text)', fontSize: '1.125rem' },
  '.cm-button, .cm-textfield': {
    border: '1px solid var(--border)',
    borderRadius: 'var(--radius)',
    background: 'var(--raised)',
  },
  '.cm-tooltip': { border: '1px solid var(--border)', borderRadius: 'var(--radius)', background: 'var(--raised)' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--accent)', color: 'var(--on-accent)' },
});
