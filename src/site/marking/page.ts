import type { ClassFile } from 'calque/classroom';
import { say } from '../exercises/catalog.ts';
import { element } from '../shell/dom.ts';
import type { PageContext } from '../shell/page.ts';
import { button, pageHeading } from '../shell/widgets.ts';
import { classView } from './class-view.ts';
import { desk, type OpenClass, reopen } from './desk.ts';
import { skippedFiles } from './findings.ts';
import { acceptDrops, intake } from './intake.ts';
import { ownExercises } from './own-exercises.ts';
import { text } from './text.ts';
import './marking.css';

/** Why there is no class to show, if that is so. */
function refusal({ book }: OpenClass): HTMLElement | undefined {
  const [first, ...others] = book.rows;
  if (first && (others.length > 0 || first.folder || !first.problem)) return undefined;
  const why = first?.problem ? text().about(first.file, say(first.problem)) : text().nothingFound;
  return element(
    'div',
    { class: 'stack' },
    element('p', { class: 'warning', role: 'alert' }, why),
    skippedFiles(book, true),
  );
}

/** `#marking`. */
export default function markingPage({ root, signal }: PageContext): undefined {
  const results = element('div', { class: 'results' });
  const files = intake(take);
  const own = ownExercises(() => take(desk.files));
  const page = element(
    'div',
    { class: 'page marking' },
    pageHeading(text().title, text().introduction),
    files,
    results,
    own,
  );
  let view = new AbortController();

  async function show(): Promise<void> {
    view.abort();
    view = new AbortController();
    const closing = view.signal;
    results.replaceChildren(desk.opening ? element('p', { role: 'status' }, text().reading) : '');
    const open = await desk.opening;
    if (closing.aborted) return;
    const refused = open && refusal(open);
    page.classList.toggle('has-class', open !== undefined && !refused);
    if (open) results.replaceChildren(refused ?? classView(open, closing));
  }

  function take(chosen: ClassFile[]): void {
    desk.files = chosen;
    reopen();
    show();
  }

  files.lastElementChild?.append(button(text().closeClass, () => take([]), { class: 'button close-class' }));
  signal.addEventListener('abort', () => view.abort());
  acceptDrops(root, take);
  root.append(page);
  show();
}
