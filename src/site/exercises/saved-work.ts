// Each thing has a key of its own, so two tabs never overwrite each other's answers, and a later format has other keys.
import type { Grade, Syntax, Work } from 'calque/classroom';
import * as v from 'valibot';
import { fingerprint } from '../shell/fingerprint.ts';
import { noteReset } from '../shell/resets.ts';
import { forget, isUnsaved, keepWork, keysUnder, recall, remember } from '../shell/storage.ts';
import type { Entry } from './catalog.ts';

/** What is kept for each language. The names for JavaScript are those that version 0.1 used. */
const KINDS = {
  javascript: { answer: 'answer', verdict: 'verdict', resets: 'resets' },
  python: { answer: 'python', verdict: 'python-verdict', resets: 'python-resets' },
} as const;

type Kind = (typeof KINDS)[Syntax]['answer' | 'verdict' | 'resets'];
type Key =
  | 'name'
  | 'assignment'
  | 'chosen-syntax'
  | 'worked-at'
  | `${Kind | 'syntax' | 'hints' | 'attempts' | 'passed' | 'solution' | 'before-reset'}.${string}`;

export type Progress = 'new' | 'started' | Grade['verdict'];

/** An answer to one exercise in one language. */
export interface Answer {
  id: string;
  syntax: Syntax;
  source: string;
}

const storedAssignment = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ title: v.string(), exercises: v.array(v.string()) }),
);

/** Every answer of a work, in both languages. */
export function answersIn({ answers, python = {} }: Work): Answer[] {
  const list = (table: Work['answers'], syntax: Syntax): Answer[] =>
    Object.entries(table).map(([id, source]) => ({ id, syntax, source }));
  return [...list(answers, 'javascript'), ...list(python, 'python')];
}

/** A verdict is tied to its source and its teacher's module, so that it never vouches for others. */
const verdictRecord = ({ module = '' }: Entry, source: string, verdict: Grade['verdict']): string =>
  `${verdict} ${fingerprint(module + source)}`;

/** One student's work in this browser. A page holds on to one, so a late result never goes to the next student. */
export class SavedWork {
  /** What all its keys start with. */
  readonly prefix: string;

  constructor(prefix: string) {
    this.prefix = prefix;
  }

  read(key: Key): string | undefined {
    return recall(this.prefix + key);
  }

  /** Stores a value, or removes it. */
  write(key: Key, value: string | undefined): void {
    if (value === undefined) forget(this.prefix + key);
    else if (/^(name$|answer\.|python\.)/.test(key)) keepWork(this.prefix + key, value);
    else remember(this.prefix + key, value);
  }

  get name(): string {
    return this.read('name')?.trim() ?? '';
  }

  /** The ids of the exercises that have an answer, including those that this browser does not know. */
  get answered(): string[] {
    return [...new Set([...this.#idsOf('answer'), ...this.#idsOf('python')])];
  }

  answer(id: string, syntax: Syntax): string | undefined {
    return this.read(`${KINDS[syntax].answer}.${id}`);
  }

  /** Stores an answer, which becomes the one to mark, or removes it. */
  saveAnswer(id: string, syntax: Syntax, source: string | undefined): void {
    this.write(`${KINDS[syntax].answer}.${id}`, source);
    if (source === undefined) return;
    this.write(`syntax.${id}`, syntax);
    this.write('worked-at', String(Date.now()));
  }

  /** Of the answers in two languages, the one last worked on. */
  latestAnswer(id: string): Answer | undefined {
    const order: Syntax[] = ['javascript', 'python'];
    if (this.read(`syntax.${id}`) === 'python') order.reverse();
    for (const syntax of order) {
      const source = this.answer(id, syntax);
      if (source !== undefined) return { id, syntax, source };
    }
    return undefined;
  }

  /** Where the answers that resets replaced are kept. The single one that version 0.1 kept joins them. */
  resetsOf(id: string, syntax: Syntax): string {
    const key = `${this.prefix}${KINDS[syntax].resets}.${id}`;
    const single = this.read(`before-reset.${id}`);
    if (single !== undefined && syntax === 'javascript') {
      noteReset(key, single);
      if (!isUnsaved(key)) this.write(`before-reset.${id}`, undefined);
    }
    return key;
  }

  saveVerdict(entry: Entry, { syntax, source }: Answer, verdict: Grade['verdict']): void {
    if (source !== this.answer(entry.id, syntax)) return;
    this.write(`${KINDS[syntax].verdict}.${entry.id}`, verdictRecord(entry, source, verdict));
    if (verdict === 'pass') this.write(`passed.${entry.id}`, 'true');
  }

  progress(entry: Entry): Progress {
    const answer = this.latestAnswer(entry.id);
    if (!answer) return 'new';
    const record = this.read(`${KINDS[answer.syntax].verdict}.${entry.id}`);
    const matches = (verdict: Grade['verdict']): boolean =>
      // Version 0.1 kept the whole source.
      record === verdictRecord(entry, answer.source, verdict) || record === `${verdict}\n${answer.source}`;
    return (['pass', 'fail'] as const).find(matches) ?? 'started';
  }

  /** Notes the assignment that this work is for. */
  follow(assignment: Work['assignment']): void {
    this.write(
      'assignment',
      assignment && JSON.stringify({ title: assignment.title, exercises: assignment.exercises }),
    );
  }

  /** What goes in the answers file. */
  toFile(): Work {
    const table = (ids: string[], value: (id: string) => string | undefined) =>
      Object.fromEntries(ids.map((id) => [id, value(id) ?? '']));
    const sources = (syntax: Syntax) => table(this.#idsOf(KINDS[syntax].answer), (id) => this.answer(id, syntax));
    const work: Work = { name: this.read('name') ?? '', answers: sources('javascript') };
    if (this.#idsOf('python').length > 0) {
      work.python = sources('python');
      work.syntax = table(this.answered, (id) => this.latestAnswer(id)?.syntax) as Work['syntax'];
    }
    const opened = this.#idsOf('solution');
    if (opened.length > 0) work.solutionsOpened = opened;
    const { success, output } = v.safeParse(storedAssignment, this.read('assignment'));
    if (success) work.assignment = output;
    return work;
  }

  erase(): void {
    for (const key of keysUnder(this.prefix)) forget(key);
  }

  #idsOf(kind: Kind | 'solution'): string[] {
    const start = `${this.prefix}${kind}.`;
    return keysUnder(start)
      .map((key) => key.slice(start.length))
      .sort();
  }
}
