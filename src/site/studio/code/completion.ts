import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  closeCompletion,
  insertCompletionText,
  moveCompletionSelection,
  pickedCompletion,
  startCompletion,
} from '@codemirror/autocomplete';
import { type Extension, Prec, type Text } from '@codemirror/state';
import { type Command, type EditorView, keymap, type Rect } from '@codemirror/view';
import { isCode, relativePath } from '../project/paths.ts';
import type { Project } from '../project/project.ts';
import { addImport } from './add-import.ts';
import type { Ask } from './client.ts';
import { documentationElement } from './documentation.ts';
import type { Suggestion } from './service/protocol.ts';

/** CodeMirror's icon for each of TypeScript's kinds. Any other is a variable. */
const ICONS: Record<string, string> = {
  class: 'class',
  function: 'function',
  method: 'function',
  property: 'property',
  getter: 'property',
  interface: 'type',
  type: 'type',
  keyword: 'keyword',
  string: 'text',
};

/** The project's files in `new URL('…`, and its modules in an import. */
function fileNames(context: CompletionContext, project: Project, path: string): CompletionResult | undefined {
  const before = context.matchBefore(/(?:\bnew URL\(|\bfrom|\bimport\(?)\s*['"`][^'"`]*/)?.text;
  if (before === undefined) return undefined;
  const isImport = !before.startsWith('new');
  const names = project.paths
    .filter((each) => each !== path && isCode(each) === isImport)
    .map((each) => relativePath(path, each));
  return {
    from: context.pos - before.length + before.search(/['"`]/) + 1,
    options: [...(isImport ? ['calque'] : []), ...names].map((label) => ({
      label,
      apply: label.replace(/['"`]/g, '\\$&'),
      type: 'text',
    })),
    validFor: /^[^'"`]*$/,
  };
}

function optionOf(suggestion: Suggestion, describe: Completion['info']): Completion {
  const { name, kind, isNear, missingImport } = suggestion;
  return {
    label: name,
    type: ICONS[kind] ?? 'variable',
    detail: missingImport?.module,
    boost: isNear ? 2 : missingImport || kind === 'keyword' ? 1 : 0,
    info: describe,
    apply(view, completion, from, to) {
      const imported = missingImport ? addImport(view.state.doc.toString(), missingImport) : [];
      view.dispatch(
        { ...insertCompletionText(view.state, name, from, to), annotations: pickedCompletion.of(completion) },
        { changes: imported },
      );
    },
  };
}

async function names(context: CompletionContext, ask: Ask): Promise<CompletionResult | null> {
  if (!context.explicit && !context.matchBefore(/(?:[\p{L}$_#][\p{L}\d$_]*\.?|[)\]?]\.|['"])$/u)) return null;
  const code = context.state.doc.toString();
  const found = await ask(code, 'suggestions', context.pos);
  if (!found) return null;
  // After a closing quote, nothing has been begun.
  const isText = found.list[0]?.kind === 'string';
  if (!context.explicit && !isText && context.matchBefore(/['"]/)) return null;
  const options = found.list.map((suggestion) =>
    optionOf(suggestion, async () => {
      const details = await ask(code, 'details', context.pos, suggestion);
      return details ? documentationElement(details) : null;
    }),
  );
  return { from: found.from, options, validFor: isText ? /^[\w -]*$/ : /^#?[\p{L}\d$_]*$/u };
}

/** Tab takes a suggestion. Enter does so only after an arrow has chosen one: code typed from a book stays that code. */
function keys(): Extension {
  let chosenIn: Text | undefined;
  const move =
    (isForward: boolean, by?: 'page'): Command =>
    (view) => {
      const hasMoved = moveCompletionSelection(isForward, by)(view);
      if (hasMoved) chosenIn = view.state.doc;
      return hasMoved;
    };
  return keymap.of([
    { key: 'Ctrl-Space', run: startCompletion },
    { key: 'Escape', run: closeCompletion },
    { key: 'ArrowDown', run: move(true) },
    { key: 'ArrowUp', run: move(false) },
    { key: 'PageDown', run: move(true, 'page') },
    { key: 'PageUp', run: move(false, 'page') },
    { key: 'Tab', run: acceptCompletion },
    { key: 'Enter', run: (view) => chosenIn === view.state.doc && acceptCompletion(view) },
  ]);
}

/** The least width in which documentation can be read. */
const INFO_WIDTH = 260;

/** Beside the list, or else under or over it. CodeMirror's own choice would cover the list. */
function positionInfo(_: EditorView, list: Rect, _option: Rect, info: Rect, space: Rect): { style: string } {
  const [left, right] = [list.left - space.left, space.right - list.right];
  const isRight = right >= INFO_WIDTH || right >= left;
  const room = isRight ? right : left;
  const height = info.bottom - info.top;
  if (room < INFO_WIDTH)
    return { style: `${space.bottom - list.bottom < height ? 'bottom' : 'top'}: 100%; width: 100%` };
  const top = Math.min(-1, space.bottom - list.top - height);
  return { style: `${isRight ? 'left' : 'right'}: 100%; top: ${top}px; max-width: ${Math.min(room - 8, 420)}px` };
}

export function completion(ask: Ask, project: Project, path: string): Extension {
  const source = (context: CompletionContext) => fileNames(context, project, path) ?? names(context, ask);
  return [
    autocompletion({ override: [source], defaultKeymap: false, interactionDelay: 0, positionInfo }),
    Prec.high(keys()),
  ];
}
