// The texts that resets took out of an editor, stored under one key, the latest last.
import * as v from 'valibot';
import { forget, keepWork, recall } from './storage.ts';
import { text as words } from './text.ts';
import { button } from './widgets.ts';

const MOST_KEPT = 20;
const stored = v.pipe(v.string(), v.parseJson(), v.array(v.string()));

function textsUnder(key: string): string[] {
  const { success, output } = v.safeParse(stored, recall(key));
  return success ? output : [];
}

function keep(key: string, texts: string[]): void {
  // The shortest goes, so that no run of slips pushes out a real answer.
  const [shortest] = texts.length > MOST_KEPT ? texts.slice(0, -1).sort((a, b) => a.length - b.length) : [];
  if (texts.length > 0) keepWork(key, JSON.stringify(texts.filter((text) => text !== shortest)));
  else forget(key);
}

export const canUndoReset = (key: string): boolean => textsUnder(key).length > 0;

export function noteReset(key: string, text: string): void {
  keep(key, [...textsUnder(key).filter((other) => other !== text), text]);
}

/** Gives the latest text. `typedSince` joins the far end of the list, so undoing again and again shows each in turn. */
export function undoReset(key: string, typedSince: string | undefined): string | undefined {
  const texts = textsUnder(key).filter((text) => text !== typedSince);
  const latest = texts.pop();
  keep(key, latest === undefined || typedSince === undefined ? texts : [typedSince, ...texts]);
  return latest ?? typedSince;
}

export const undoResetButton = (onClick: () => void): HTMLButtonElement =>
  button(words().undoReset, onClick, { class: 'button quiet', title: words().undoResetHint });
