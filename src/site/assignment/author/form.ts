import { createEditor, type Editor } from '../../editor/editor.ts';
import { modeFor } from '../../editor/python.ts';
import { withCode } from '../../exercises/prose.ts';
import { element } from '../../shell/dom.ts';
import { choice, labeled } from '../fields.ts';
import { MAX_TITLE_LENGTH } from '../link.ts';
import { type FormProblem, inputsOf, isDrawing, LARGEST_GRID } from './build.ts';
import type { Draft } from './drafts.ts';
import { text } from './text.ts';

type TextField = 'title' | 'statement' | 'hints' | 'call' | 'cases' | 'width' | 'height';

/** The fields of a draft, which they change in place. */
export function draftForm(draft: Draft, actions: { onChange(): void; onRun(): void }, signal: AbortSignal) {
  const words = text();

  function field(name: TextField, tag: 'input' | 'textarea', attributes = {}): HTMLElement {
    const control = element(tag, { class: 'field', ...attributes });
    control.value = draft[name];
    control.addEventListener('input', () => {
      draft[name] = control.value;
      followCall();
      actions.onChange();
    });
    return control;
  }

  function editor(name: 'model' | 'starter'): Editor {
    const code = draft[draft.syntax];
    const onChange = (source: string): void => {
      code[name] = source;
      actions.onChange();
    };
    const made = createEditor({
      ...modeFor(draft.syntax),
      value: code[name],
      label: words[name],
      onChange,
      onRun: actions.onRun,
    });
    made.element.classList.add(name);
    signal.addEventListener('abort', made.destroy);
    return made;
  }

  function followCall(): void {
    gridFields.hidden = !isDrawing(draft.call);
    casesField.lastElementChild?.replaceChildren(...withCode(words.casesHelp(inputsOf(draft.call).join(', '))));
  }

  function choosePaint(paint: Draft['paint']): void {
    draft.paint = paint;
    actions.onChange();
  }

  const asCode = { class: 'field code', spellcheck: 'false', autocapitalize: 'off', autocomplete: 'off' };
  const asSide = { type: 'number', min: 1, max: LARGEST_GRID };
  const controls = {
    title: field('title', 'input', { maxlength: MAX_TITLE_LENGTH }),
    statement: field('statement', 'textarea', { rows: 4 }),
    call: field('call', 'input', asCode),
    width: field('width', 'input', asSide),
    height: field('height', 'input', asSide),
    cases: field('cases', 'textarea', { ...asCode, rows: 4 }),
    model: editor('model'),
  };
  const gridFields = element(
    'div',
    { class: 'grid-fields' },
    labeled(words.width, controls.width),
    labeled(words.height, controls.height),
    labeled(words.paint, choice(words.paints, draft.paint, choosePaint)),
  );
  const casesField = labeled(words.cases, controls.cases, '');
  followCall();

  return {
    columns: [
      element(
        'div',
        { class: 'stack' },
        labeled(words.title, controls.title),
        labeled(words.statement, controls.statement, words.statementHelp),
        labeled(words.call, controls.call, words.callHelp),
        gridFields,
        casesField,
      ),
      element(
        'div',
        { class: 'stack' },
        labeled(words.model, controls.model.element),
        labeled(words.starter, editor('starter').element, words.starterHelp),
        labeled(words.hints, field('hints', 'textarea', { rows: 2 }), words.hintsHelp),
      ),
    ],
    model: controls.model,
    focus: (name: FormProblem['field']): void => controls[name].focus(),
  };
}
