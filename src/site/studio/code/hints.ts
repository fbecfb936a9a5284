// What the editor says of the code under the pointer or at the cursor.
import { completionStatus } from '@codemirror/autocomplete';
import { type Extension, Prec, StateEffect, StateField } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap, showTooltip, type Tooltip } from '@codemirror/view';
import { element } from '../../shell/dom.ts';
import type { Ask } from './client.ts';
import { documentationElement } from './documentation.ts';
import type { Definition } from './service/protocol.ts';
import { text } from './text.ts';

/** A name's type and doc under the pointer, and the ways to its definition. */
export function hover(ask: Ask, goTo: (definition: Definition) => void): Extension {
  function follow({ state }: EditorView, at: number): boolean {
    ask(state.doc.toString(), 'definition', at).then((definition) => definition && goTo(definition));
    return true;
  }

  return [
    hoverTooltip(
      async ({ state }, at) => {
        const found = await ask(state.doc.toString(), 'hover', at);
        if (!found) return null;
        const { from, to, definition } = found;
        const dom = documentationElement(found);
        if (definition) {
          const attributes = { type: 'button', class: 'code-link', title: 'F12', onclick: () => goTo(definition) };
          dom.append(element('button', attributes, text().definition(definition.path, definition.line)));
        }
        return { pos: from, end: to, create: () => ({ dom }) };
      },
      { hideOnChange: true },
    ),
    keymap.of([{ key: 'F12', run: (view) => follow(view, view.state.selection.main.head) }]),
    EditorView.domEventHandlers({
      mousedown(event, view) {
        const at = event.button === 0 && (event.ctrlKey || event.metaKey) ? view.posAtCoords(event) : null;
        return at !== null && follow(view, at);
      },
    }),
  ];
}

const setSignature = StateEffect.define<Tooltip | null>();

const signature = StateField.define<Tooltip | null>({
  create: () => null,
  update(shown, { effects, changes, docChanged, selection }) {
    for (const effect of effects) if (effect.is(setSignature)) return effect.value;
    if (!shown || (selection && !docChanged)) return null;
    return docChanged ? { ...shown, pos: changes.mapPos(shown.pos) } : shown;
  },
});

/** The parameters of the call that is being typed. */
export function signatureHelp(ask: Ask): Extension {
  let isAsking = false;
  const hide = (view: EditorView): boolean => {
    if (view.state.field(signature)) view.dispatch({ effects: setSignature.of(null) });
    return false;
  };

  /** One question at a time, so that fast typing builds no queue in a slow worker. */
  async function refresh(view: EditorView): Promise<void> {
    if (isAsking) return;
    const { doc, selection } = view.state;
    isAsking = true;
    const found = await ask(doc.toString(), 'signature', selection.main.head);
    isAsking = false;
    if (view.state.doc !== doc) return refresh(view);
    const isWanted = found && view.hasFocus && view.state.selection.eq(selection);
    const create = () => ({ dom: found ? documentationElement(found) : element('div') });
    view.dispatch({ effects: setSignature.of(isWanted ? { pos: selection.main.head, above: true, create } : null) });
  }

  return [
    signature,
    showTooltip.from(signature),
    EditorView.updateListener.of(({ view, state, docChanged }) => {
      if (!docChanged) return;
      const { head } = state.selection.main;
      if (state.field(signature) || /[(,] ?$/.test(state.sliceDoc(Math.max(head - 2, 0), head))) refresh(view);
    }),
    EditorView.domEventHandlers({ blur: (_, view) => hide(view) }),
    Prec.high(keymap.of([{ key: 'Escape', run: (view) => !completionStatus(view.state) && hide(view) }])),
  ];
}
