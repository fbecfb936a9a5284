import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import type { ChangeSpec } from '@codemirror/state';
import { element } from '../../shell/dom.ts';
import type { Api, Entry } from './api.ts';
import { Reader } from './reader.ts';

const WORD = /^[\w$]*$/;
const IMPORT = /^import\s*\{([^}]*)\}\s*from\s*['"]calque['"]/m;

/** A signature, over its doc comment and its example. */
export function documentation({ signature, doc, example }: Entry): HTMLElement {
  const parts = doc.split('`').map((part, index) => (index % 2 ? element('code', {}, part) : part));
  return element(
    'div',
    { class: 'playground-doc' },
    element('code', {}, signature),
    doc !== '' && element('p', { lang: 'en' }, ...parts),
    example !== undefined && element('pre', {}, example),
  );
}

const optionOf = (entry: Entry): Completion => ({
  label: entry.name,
  type: entry.kind,
  info: () => documentation(entry),
});

/** The edit that imports a name from Calque, unless the code does so already. */
export function importOf(code: string, { name, kind }: Pick<Entry, 'name' | 'kind'>): ChangeSpec {
  const written = kind === 'type' ? `type ${name}` : name;
  const match = IMPORT.exec(code);
  if (!match) return { from: 0, insert: `import { ${written} } from 'calque';\n` };
  if (match[1].split(/[\s,]+/).includes(name)) return [];
  const names = match[1].trimEnd();
  const from = match.index + match[0].indexOf('{') + 1 + names.length;
  return { from, insert: `${names === '' || names.endsWith(',') ? '' : ','} ${written}` };
}

function importingOption(entry: Entry): Completion {
  return {
    ...optionOf(entry),
    // Below the author's own variables.
    boost: -1,
    apply(view, _, from, to) {
      const completed = view.state.update(insertCompletionText(view.state, entry.name, from, to));
      view.dispatch(completed);
      view.dispatch({ changes: importOf(view.state.doc.toString(), entry), userEvent: 'input.complete' });
    },
  };
}

/** What Calque has to offer at the cursor: members, options, the strings that an argument allows, or exports. */
export function suggest(api: Api, context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  const reader = new Reader(api, state);
  const node = syntaxTree(state).resolveInner(pos, -1);
  const from = context.matchBefore(/[\w$]*/)?.from ?? pos;
  const offer = (options: Completion[]): CompletionResult => ({ from, options, validFor: WORD });

  if (node.name === 'String') {
    const choices = reader.expectedAt(node)?.choices ?? [];
    return { from: node.from + 1, options: choices.map((label) => ({ label, type: 'text' })), validFor: /^[\w-]*$/ };
  }
  if (node.parent?.name === 'MemberExpression' && ['.', '?.', 'PropertyName'].includes(node.name)) {
    return offer(reader.membersOf(node.parent.firstChild).map(optionOf));
  }
  if (from === pos && !explicit) return null;
  if (node.name === 'ImportGroup' || node.parent?.name === 'ImportGroup') return offer(api.exports.map(optionOf));
  const object =
    node.name === 'PropertyDefinition'
      ? node.parent?.parent
      : [node, node.parent].find((each) => each?.name === 'ObjectExpression');
  if (object) return offer(reader.entriesOf(reader.expectedAt(object)?.members).map(optionOf));
  if (node.name === 'TypeName')
    return offer(api.exports.filter(({ kind }) => kind === 'type' || kind === 'class').map(importingOption));
  if (node.name !== 'VariableName' && (from < pos || /Comment|Template/.test(node.name))) return null;
  return offer(api.exports.filter(({ kind }) => kind !== 'type').map(importingOption));
}
