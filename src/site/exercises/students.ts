// The students who share this browser. Each has keys of their own, and all the tabs show the same one.

import { keysUnder, recall, remember, watchKeys } from '../shell/storage.ts';
import { chooseSyntax } from '../shell/syntax.ts';
import { SavedWork } from './saved-work.ts';

/** The first student has the keys of version 0.1, which knew only one. */
const FIRST = 'work.1.';
const OTHERS = 'student.1.';
const CURRENT = 'current-student';

const changes = new EventTarget();

export const currentStudent = (): SavedWork => new SavedWork(recall(CURRENT) ?? FIRST);

export const isBlank = (work: SavedWork): boolean => work.name === '' && work.answered.length === 0;

/** Everyone who has a name or an answer here, from the first to come to the latest. */
export function students(): SavedWork[] {
  const others = keysUnder(OTHERS).map((key) => key.slice(0, key.indexOf('.', OTHERS.length) + 1));
  return [FIRST, ...new Set(others.sort())].map((prefix) => new SavedWork(prefix)).filter((work) => !isBlank(work));
}

export const sameName = (a: string, b: string): boolean =>
  a.trim().localeCompare(b.trim(), 'en', { sensitivity: 'base' }) === 0;

/** A student's name, numbered if someone who came earlier has the same. */
export function labelOf(work: SavedWork, noName: string): string {
  const namesakes = students().filter(({ name }) => sameName(name, work.name));
  const place = namesakes.findIndex(({ prefix }) => prefix === work.prefix);
  return `${work.name || noName}${place > 0 ? ` (${place + 1})` : ''}`;
}

/** A place for a new student's work. */
export function newStudent(name: string): SavedWork {
  const id = `${Date.now().toString(36)}-${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}`;
  const work = new SavedWork(`${OTHERS}${id}.`);
  work.write('name', name);
  return work;
}

/** Shows this student's work, in the language that they last chose. */
export function changeStudent(work: SavedWork): void {
  const syntax = work.read('chosen-syntax');
  if (syntax === 'python' || syntax === 'javascript') chooseSyntax(syntax);
  remember(CURRENT, work.prefix);
  changes.dispatchEvent(new Event('change'));
}

/** Calls `refresh` when another tab may have changed this work. */
export const watchWork = (work: SavedWork, refresh: () => void, signal: AbortSignal): void =>
  watchKeys(work.prefix, refresh, signal);

/** Fills `root` for the current student, and afresh for each one after. `show` gets a signal that ends their turn. */
export function showForStudent(
  root: HTMLElement,
  signal: AbortSignal,
  show: (work: SavedWork, turn: AbortSignal) => HTMLElement,
): void {
  let turn = new AbortController();
  let work: SavedWork;

  function refresh(): void {
    turn.abort();
    turn = new AbortController();
    work = currentStudent();
    root.replaceChildren(show(work, turn.signal));
  }

  function refreshFromHere(): void {
    refresh();
    root.querySelector<HTMLElement>('.change-student')?.focus({ preventScroll: true });
  }

  changes.addEventListener('change', refreshFromHere, { signal });
  watchKeys(CURRENT, () => currentStudent().prefix !== work.prefix && refresh(), signal);
  signal.addEventListener('abort', () => turn.abort());
  refresh();
}
