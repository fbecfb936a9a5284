import { EditorView } from '@codemirror/view';

const icon = (letter: string, color: string) => ({ '&::after': { content: `"${letter}"` }, color });

/** CodeMirror's own rules outweigh a style sheet's, so its lists and its underlines are styled here. */
export const theme = EditorView.theme({
  '.cm-tooltip': { boxShadow: '0 4px 16px #0008', color: 'var(--text)' },
  '.cm-tooltip-hover': { maxWidth: '34rem', overflow: 'auto' },
  '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--border)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { minWidth: '14rem', maxHeight: '15em', fontFamily: 'var(--font-code)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': {
    display: 'flex',
    alignItems: 'baseline',
    padding: '3px 8px 3px 2px',
  },
  '.cm-tooltip-autocomplete li[aria-selected]::after': {
    content: '"Tab"',
    marginLeft: 'auto',
    paddingLeft: '1em',
    font: '600 0.6875rem var(--font-text)',
  },
  '.cm-tooltip-autocomplete li[aria-selected] *': { color: 'inherit' },
  '.cm-completionMatchedText': { textDecoration: 'none', fontWeight: '700', color: 'var(--accent)' },
  '.cm-completionDetail': { marginLeft: '1em', font: '0.75rem var(--font-text)', color: 'var(--muted)' },
  '.cm-completionIcon': { boxSizing: 'content-box', width: '1.6em', padding: '0', opacity: '1' },
  '.cm-completionIcon-function': icon('ƒ', 'var(--accent)'),
  '.cm-completionIcon-class': icon('C', '#8fd8de'),
  '.cm-completionIcon-type': icon('T', '#8fd8de'),
  '.cm-completionIcon-property': icon('•', 'var(--muted)'),
  '.cm-completionIcon-variable': icon('x', 'var(--muted)'),
  '.cm-completionIcon-keyword': icon('k', '#e0aaf0'),
  '.cm-completionIcon-text': { color: 'var(--success)' },
  '.cm-tooltip.cm-completionInfo': { padding: '0' },
  '.cm-lintRange-error': {
    paddingBottom: '0',
    backgroundImage: 'none',
    textDecoration: 'underline wavy var(--danger) 1px',
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '3px',
  },
  '.cm-lintPoint::after': { borderBottomColor: 'var(--danger)', borderWidth: '0 4px 6px' },
  '.cm-diagnostic': { padding: 'var(--space-2) var(--space-3)', font: 'var(--text-small) / 1.45 var(--font-text)' },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--danger)' },
  '.cm-diagnosticAction': {
    display: 'block',
    margin: 'var(--space-2) 0 0',
    padding: 'var(--space-1) var(--space-3)',
    borderRadius: 'var(--radius)',
    background: 'var(--accent)',
    color: 'var(--on-accent)',
    fontWeight: '600',
  },
});
