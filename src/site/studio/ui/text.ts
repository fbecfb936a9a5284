import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    undo: 'Undo',
    redo: 'Redo',
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    fit: 'Show everything',
    keyNames: { Shift: 'Shift', Delete: 'Del', Enter: 'Enter', Escape: 'Esc', ' ': 'Space' } as Record<string, string>,
  },
  fr: {
    undo: 'Annuler',
    redo: 'Rétablir',
    zoomIn: 'Agrandir',
    zoomOut: 'Réduire',
    fit: 'Tout afficher',
    keyNames: { Shift: 'Maj', Delete: 'Suppr', Enter: 'Entrée', Escape: 'Échap', ' ': 'Espace' },
  },
});
