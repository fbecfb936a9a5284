import { type Action, type Diagnostic, forEachDiagnostic, nextDiagnostic, setDiagnostics } from '@codemirror/lint';
import type { ChangeSpec, Extension } from '@codemirror/state';
import { type EditorView, keymap, ViewPlugin } from '@codemirror/view';
import { element } from '../../shell/dom.ts';
import { nearestPath } from '../game/endings.ts';
import { isCode, relativePath } from '../project/paths.ts';
import type { Workspace } from '../workspace.ts';
import { addImport } from './add-import.ts';
import type { Ask } from './client.ts';
import type { Problem } from './service/protocol.ts';
import { text } from './text.ts';

/** The pause in the typing after which the code is checked. */
const PAUSE_MS = 700;
/** Code that nobody touches is checked too, but only once the game has had the time to start. */
const FIRST_CHECK_MS = 3000;

function fixesOf({ meant, missingImport }: Problem): Action[] {
  const fix = (name: string, changes: (code: string, from: number, to: number) => ChangeSpec): Action => ({
    name,
    apply(view, from, to) {
      view.dispatch({ changes: changes(view.state.doc.toString(), from, to) });
      view.focus();
    },
  });
  if (missingImport) return [fix(text().importFrom(missingImport.module), (code) => addImport(code, missingImport))];
  return meant ? [fix(text().write(meant), (_, from, to) => ({ from, to, insert: meant }))] : [];
}

function diagnosticOf(problem: Problem): Diagnostic {
  const { from, to, message } = problem;
  return { from, to, message, severity: 'error', actions: fixesOf(problem) };
}

/** Makes the first correction offered for a mistake on the cursor's line. */
function fixLine(view: EditorView): boolean {
  const line = view.state.doc.lineAt(view.state.selection.main.head);
  const fixes: (() => void)[] = [];
  forEachDiagnostic(view.state, ({ actions }, from, to) => {
    if (actions?.[0] && from <= line.to && to >= line.from) fixes.push(() => actions[0].apply(view, from, to));
  });
  fixes[0]?.();
  return true;
}

/** Underlines mistakes, and says in `status` how many there are. */
export function underlines(ask: Ask, { project, signal }: Workspace, path: string, status: HTMLElement): Extension {
  function withNearestFile(problem: Problem): Problem {
    const nearest =
      problem.missingFile &&
      nearestPath(
        problem.missingFile,
        project.paths.filter((each) => !isCode(each)),
      );
    return nearest ? { ...problem, meant: relativePath(path, nearest).replace(/['"`]/g, '\\$&') } : problem;
  }

  function report(view: EditorView, problems: Problem[] | undefined): void {
    view.dispatch(setDiagnostics(view.state, (problems ?? []).map(withNearestFile).map(diagnosticOf)));
    status.dataset.problems = String(problems?.length ?? 'unknown');
    if (!problems?.length) {
      status.replaceChildren(problems ? text().noProblem : text().notChecked);
      return;
    }
    const onclick = (): void => {
      view.focus();
      nextDiagnostic(view);
    };
    const label = text().problems(problems.length);
    status.replaceChildren(
      element('button', { type: 'button', class: 'code-link', title: text().nextProblem, onclick }, label),
    );
  }

  const checker = ViewPlugin.define((view) => {
    let timer = setTimeout(check, FIRST_CHECK_MS);
    let isAsking = false;
    let isStale = true;
    let wasHidden = false;

    function checkSoon(): void {
      isStale = true;
      clearTimeout(timer);
      timer = setTimeout(check, PAUSE_MS);
    }

    async function check(): Promise<void> {
      // An editor that is out of sight is checked when it next takes the focus.
      wasHidden = !view.dom.offsetParent;
      if (isAsking || wasHidden) return;
      [isAsking, isStale] = [true, false];
      if (!status.hasChildNodes()) status.append(text().starting);
      const problems = await ask(view.state.doc.toString(), 'problems');
      isAsking = false;
      if (signal.aborted) return;
      if (isStale) checkSoon();
      else report(view, problems);
    }

    project.onChange((change) => change.path !== path && checkSoon(), signal);
    return {
      update({ docChanged, focusChanged }) {
        if (docChanged || (focusChanged && wasHidden)) checkSoon();
      },
      destroy: () => clearTimeout(timer),
    };
  });

  return [
    checker,
    keymap.of([
      { key: 'F8', run: nextDiagnostic },
      { key: 'Alt-Enter', run: fixLine },
    ]),
  ];
}
