import { translations } from '../shell/language.ts';

/** CodeMirror looks its phrases up by their English wording. */
const FRENCH_PHRASES: Record<string, string> = {
  Completions: 'Suggestions',
  'Control character': 'Caractère de contrôle',
  Find: 'Rechercher',
  'Go to line': 'Aller à la ligne',
  Replace: 'Remplacer par',
  'Selection deleted': 'Sélection supprimée',
  all: 'tout',
  'by word': 'mot entier',
  close: 'fermer',
  'current match': 'occurrence actuelle',
  go: 'aller',
  'match case': 'respecter la casse',
  next: 'suivant',
  'on line': 'à la ligne',
  previous: 'précédent',
  regexp: 'expression régulière',
  replace: 'remplacer',
  'replace all': 'tout remplacer',
  'replaced $ matches': '$ occurrences remplacées',
  'replaced match on line $': 'occurrence remplacée à la ligne $',
};

export const text = translations({
  en: { keys: 'Tab indents. To leave the editor: Esc, then Tab.', phrases: {} },
  fr: { keys: 'Tab indente. Pour quitter l’éditeur : Échap, puis Tab.', phrases: FRENCH_PHRASES },
});
