import { acceptCompletion, autocompletion, type CompletionContext } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { hoverTooltip, keymap } from '@codemirror/view';
import type { Api } from './api.ts';
import { Reader } from './reader.ts';
import { documentation, suggest } from './suggest.ts';

/** Fetched when first needed, so that the game does not wait for it. */
const loadApi = async (): Promise<Api> => (await import('virtual:api-completion')).default;

/** Completion of Calque's API, and its documentation under the pointer. */
export function calqueCompletion(): Extension {
  const sources = [{ autocomplete: async (context: CompletionContext) => suggest(await loadApi(), context) }];
  return [
    autocompletion(),
    EditorState.languageData.of(() => sources),
    keymap.of([{ key: 'Tab', run: acceptCompletion }]),
    hoverTooltip(async ({ state }, position, side) => {
      const node = syntaxTree(state).resolveInner(position, side);
      const entry = node.firstChild ? undefined : new Reader(await loadApi(), state).entryOf(node);
      if (!entry) return null;
      return { pos: node.from, end: node.to, above: true, create: () => ({ dom: documentation(entry) }) };
    }),
  ];
}
