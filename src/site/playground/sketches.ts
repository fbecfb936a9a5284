import * as v from 'valibot';
import { fingerprint } from '../shell/fingerprint.ts';
import { forget, isUnsaved, keepWork, keysUnder, recall, remember } from '../shell/storage.ts';
import { MAX_NAME_LENGTH } from './limits.ts';

// One key for each sketch, so that no write can harm another, whatever tab it comes from.
const PREFIX = 'playground.sketch.';
const STALLED = 'playground.stalled';
const MAX_STALLED = 20;
const stored = v.object({ version: v.literal(1), name: v.string(), code: v.string(), editedAt: v.number() });

/** A program in the playground. An example or a link has no `id`, and is not stored until it is edited. */
export class Sketch {
  id: string | undefined;
  name: string;
  code: string;
  editedAt = 0;
  /** What storage held when this tab last read or wrote it. */
  #known: string | undefined;

  constructor(name: string, code: string) {
    this.name = name;
    this.code = code;
  }

  /** One that is damaged, or of a later version, is left as it is. */
  static open(id: string): Sketch | undefined {
    const text = recall(PREFIX + id);
    try {
      const { name, code, editedAt } = v.parse(stored, JSON.parse(text ?? ''));
      const sketch = Object.assign(new Sketch(name, code), { id, editedAt });
      sketch.#known = text;
      return sketch;
    } catch {
      return undefined;
    }
  }

  /** The last edited first. */
  static all(): Sketch[] {
    return keysUnder(PREFIX)
      .flatMap((key) => Sketch.open(key.slice(PREFIX.length)) ?? [])
      .sort((a, b) => b.editedAt - a.editedAt);
  }

  /** False while it lasts only as long as the tab, because storage refused it. */
  get isStored(): boolean {
    return this.id !== undefined && !isUnsaved(PREFIX + this.id);
  }

  /** Returns false if storage refuses. If another tab has changed the sketch, this one carries on as a copy. */
  save(): boolean {
    if (this.id === undefined || recall(PREFIX + this.id) !== this.#known) {
      this.id = crypto.getRandomValues(new Uint32Array(1))[0].toString(36);
      this.name = unusedName(this.name);
    }
    this.editedAt = Date.now();
    this.#known = JSON.stringify({ version: 1, name: this.name, code: this.code, editedAt: this.editedAt });
    return keepWork(PREFIX + this.id, this.#known);
  }

  delete(): void {
    if (this.id !== undefined) forget(PREFIX + this.id);
  }
}

function unusedName(wanted: string): string {
  const taken = new Set(Sketch.all().map(({ name }) => name));
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted.slice(0, MAX_NAME_LENGTH - 6)} (${count})`;
  return name;
}

const stalled = (): string[] => recall(STALLED)?.split(' ') ?? [];

/** Whether this code never answered when it last ran. It goes by the code, so that it also holds for a link. */
export const hasStalled = (code: string): boolean => stalled().includes(fingerprint(code));

export function noteStalled(code: string, isStalled: boolean): void {
  const mark = fingerprint(code);
  const marks = [...stalled().filter((other) => other !== mark), ...(isStalled ? [mark] : [])];
  if (marks.length > 0) remember(STALLED, marks.slice(-MAX_STALLED).join(' '));
  else forget(STALLED);
}
