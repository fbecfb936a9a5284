import type { Entry } from '../exercises/catalog.ts';
import { say, syntaxesOf } from '../exercises/catalog.ts';
import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { typeset } from '../shell/typography.ts';
import { button } from '../shell/widgets.ts';
import { labeled } from './fields.ts';
import { type Assignment, LINK_PROBLEMS, MAX_LINK_LENGTH, packAssignment } from './link.ts';
import { text } from './text.ts';

function problemOf({ lessons, syntaxes }: Assignment, entries: Entry[]): string | undefined {
  if (entries.length + lessons.length === 0) return text().needsWork;
  if (syntaxes.length === 0) return text().needsSyntax;
  const unusable = entries.filter((entry) => !syntaxesOf(entry).some((syntax) => syntaxes.includes(syntax)));
  return unusable.length > 0 ? text().notOffered(unusable.map(({ title }) => say(title)).join(', ')) : undefined;
}

/** The link of an assignment that is being made, or the reason why there is none yet. */
export function linkPanel() {
  const link = element('input', { class: 'field', readonly: true, onfocus: () => link.select() });
  const preview = element('a', { class: 'button', target: '_blank' }, text().preview);
  const status = element('p', { class: 'note', role: 'status' });
  const isLocal = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
  const ready = element(
    'div',
    { class: 'stack' },
    labeled(text().link, link, isLocal ? text().localOnly : undefined),
    element('div', { class: 'row' }, button(text().copy, copy, { class: 'button primary' }), preview),
  );

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link.value);
      status.textContent = `✓ ${text().copied}`;
    } catch {
      // A site served without HTTPS has no clipboard.
      link.select();
      status.textContent = text().copyByHand;
    }
  }

  function show(assignment: Assignment, entries: Entry[]): void {
    const problem = problemOf(assignment, entries);
    const packed = problem ? undefined : packAssignment(assignment);
    ready.hidden = !packed;
    status.className = packed ? 'note' : 'link-problem';
    if (!packed) {
      status.textContent = typeset(problem ?? `${say(LINK_PROBLEMS['too-long'])} ${text().tooLarge}`);
      return;
    }
    link.value = new URL(address('assignment', packed), location.href).href;
    preview.href = link.value;
    status.textContent = typeset(
      text().size(entries.length, assignment.lessons.length, packed.length, MAX_LINK_LENGTH),
    );
  }

  return { element: element('div', { class: 'stack link-panel' }, ready, status), show };
}
