import type { Syntax } from 'calque/classroom';
import { removeTeacherExercise } from '../../exercises/catalog.ts';
import { syntaxSwitch } from '../../exercises/syntax-switch.ts';
import { address } from '../../shell/address.ts';
import { ask } from '../../shell/dialog.ts';
import { element } from '../../shell/dom.ts';
import type { PageContext } from '../../shell/page.ts';
import { watchKeys } from '../../shell/storage.ts';
import { button, pageHeading } from '../../shell/widgets.ts';
import { allDrafts, DRAFTS, type Draft, deleteDraft, openDraft, saveDraft } from './drafts.ts';
import { blankDraft, exampleDraft } from './templates.ts';
import { text } from './text.ts';
import { workbench } from './workbench.ts';
import '../../exercises/result.css';
import '../assignment.css';

/** `#author` and `#author/KEY`: where a teacher writes an exercise. A new form is stored at its first change. */
export default function authorPage({ root, args, signal }: PageContext): undefined {
  const list = element('nav', { class: 'row drafts', 'aria-label': text().drafts });
  const removeButton = button(text().remove, remove, { class: 'button quiet' });
  let draft = openDraft(args[0] ?? '') ?? (allDrafts().length === 0 ? exampleDraft() : blankDraft());
  let shown = new AbortController();

  function listDrafts(): void {
    const links = allDrafts().map(({ key, title }) =>
      element(
        'a',
        { href: address('author', key), 'aria-current': key === draft.key && 'page' },
        title.trim() || text().untitled,
      ),
    );
    list.replaceChildren(element('strong', {}, text().drafts), ...links);
    list.hidden = links.length === 0;
    removeButton.hidden = !openDraft(draft.key);
    // So that a reload, or a change of language, comes back to this form.
    const here = removeButton.hidden ? address('author') : address('author', draft.key);
    if (!signal.aborted && location.hash !== here) history.replaceState(null, '', here);
  }

  function chooseSyntax(syntax: Syntax): void {
    if (openDraft(draft.key)) saveDraft({ ...draft, syntax });
    show({ ...draft, syntax });
    root.querySelector<HTMLElement>('[aria-pressed="true"]')?.focus();
  }

  function start(fresh: Draft): void {
    show({ ...fresh, syntax: draft.syntax });
    root.querySelector('input')?.focus();
  }

  async function remove(): Promise<void> {
    if (!(await ask(text().removeQuestion, [text().removeDetail], { remove: text().removeConfirm }))) return;
    deleteDraft(draft);
    if (draft.id) removeTeacherExercise(draft.id);
    start(blankDraft());
  }

  function show(next: Draft): void {
    draft = next;
    shown.abort();
    shown = new AbortController();
    const tools = element(
      'div',
      { class: 'row author-tools' },
      syntaxSwitch(['javascript', 'python'], draft.syntax, chooseSyntax),
      removeButton,
      button(text().blank, () => start(blankDraft())),
      button(text().example, () => start(exampleDraft())),
    );
    const heading = pageHeading(text().heading, text().introduction);
    const bench = workbench(draft, listDrafts, shown.signal);
    root.replaceChildren(element('div', { class: 'page stack author' }, heading, list, tools, bench));
    listDrafts();
  }

  function followOtherTabs(): void {
    const stored = openDraft(draft.key);
    if (
      stored &&
      (Object.keys(stored) as (keyof Draft)[]).some(
        (name) => JSON.stringify(stored[name]) !== JSON.stringify(draft[name]),
      )
    )
      show(stored);
    else listDrafts();
  }

  watchKeys(DRAFTS, followOtherTabs, signal);
  signal.addEventListener('abort', () => shown.abort());
  show(draft);
}
