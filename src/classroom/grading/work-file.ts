import type { Bilingual, Syntax } from './wording.ts';

/** What a student hands in, or takes to another machine. */
export interface Work {
  /** The student's name, as typed. */
  name: string;
  /** The source of each answer in JavaScript, by exercise id. Ids that this version does not know are kept. */
  answers: Record<string, string>;
  /** The source of each answer in Python, by exercise id. */
  python?: Record<string, string>;
  /** The language that the student last worked in, by exercise id. It tells which of two answers to mark. */
  syntax?: Record<string, Syntax>;
  /** The ids of the exercises whose solution the student opened. */
  solutionsOpened?: string[];
  /** The assignment that the student was following: its title, and the ids of its exercises in order. */
  assignment?: { title: string; exercises: string[] };
}

const FORMAT = 'calque-work';
const VERSION = 2;

const isText = (value: unknown): boolean => typeof value === 'string';
const isSyntax = (value: unknown): boolean => value === 'javascript' || value === 'python';
const isListOfText = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isTableOf = (value: unknown, isItem: (item: unknown) => boolean): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && Object.values(value).every(isItem);

/** The fields that version 2 adds, each with its check. All are optional, so a version 1 file needs no conversion. */
const ADDED_FIELDS = {
  python: (value: unknown) => isTableOf(value, isText),
  syntax: (value: unknown) => isTableOf(value, isSyntax),
  solutionsOpened: isListOfText,
  assignment: (value: unknown) => isText(Object(value).title) && isListOfText(Object(value).exercises),
};

/** The size in bytes past which an answers file is refused. */
export const MAX_WORK_BYTES = 4_000_000;

const PROBLEMS = {
  foreign: { en: 'This is not a Calque answers file.', fr: 'Ce fichier n’est pas un fichier de réponses Calque.' },
  empty: { en: 'This file is empty.', fr: 'Ce fichier est vide.' },
  damaged: {
    en: 'This answers file is damaged or cut short. Download it again from the exercises page.',
    fr: 'Ce fichier de réponses est endommagé ou incomplet. Téléchargez-le à nouveau depuis la page des exercices.',
  },
  newer: {
    en: 'This answers file comes from a later version of Calque. Update Calque to open it.',
    fr: 'Ce fichier de réponses provient d’une version plus récente de Calque. Mettez Calque à jour pour l’ouvrir.',
  },
  large: {
    en: 'This file is too large to be an answers file: the limit is 4 MB.',
    fr: 'Ce fichier est trop gros pour un fichier de réponses : la limite est de 4 Mo.',
  },
};

/** Why an answers file cannot be opened. */
export class WorkFileError extends Error {
  /** The cause. */
  readonly reason: 'foreign' | 'empty' | 'damaged' | 'newer' | 'large';
  /** The message, in both languages. */
  readonly wording: Bilingual;

  /** Makes the error for a cause. */
  constructor(reason: WorkFileError['reason']) {
    super(PROBLEMS[reason].en);
    this.name = 'WorkFileError';
    this.reason = reason;
    this.wording = PROBLEMS[reason];
  }
}

/** The text of an answers file, to save as `NAME.calque.json`. */
export function encodeWork({ name, answers, python, syntax, solutionsOpened, assignment }: Work): string {
  const added = { python, syntax, solutionsOpened, assignment };
  // Work that version 1 can hold is written in it, so that an older Calque still opens it.
  const version = Object.values(added).every((field) => field === undefined) ? 1 : VERSION;
  return `${JSON.stringify({ format: FORMAT, version, name, answers, ...added }, null, 2)}\n`;
}

/** @internal The text of a file, in whichever encoding an editor chose. */
export function textOf(bytes: Uint8Array): string {
  // The text starts with an ASCII character, so a zero byte gives UTF-16 away even without a byte order mark.
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes);
  const text = new TextDecoder().decode(bytes);
  // One sound accent shows that it is UTF-8, and a stray byte must not spoil the others.
  if (!text.includes('\ufffd') || /[\u0080-\ufffc]/.test(text)) return text;
  // What an old Notepad calls ANSI. Without `stream`, Node 20 reads it as Latin-1 and loses œ.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

/** Reads an answers file, even if a text editor has saved it again. Throws a `WorkFileError`. */
export function decodeWork(file: Uint8Array | string): Work {
  if (file.length > MAX_WORK_BYTES) throw new WorkFileError('large');
  const text = (typeof file === 'string' ? file : textOf(file)).trim();
  if (text === '') throw new WorkFileError('empty');
  let parsed: Record<string, unknown>;
  try {
    parsed = Object(JSON.parse(text));
  } catch {
    throw new WorkFileError(text.startsWith('{') || text.includes(FORMAT) ? 'damaged' : 'foreign');
  }
  const { format, version, name, answers } = parsed;
  if (format !== FORMAT) throw new WorkFileError('foreign');
  if (typeof version === 'number' && version > VERSION) throw new WorkFileError('newer');
  const isKnown = version === 1 || version === VERSION;
  if (!isKnown || !isText(name) || !isTableOf(answers, isText)) throw new WorkFileError('damaged');
  const work = { name, answers } as Work;
  for (const [field, isSound] of version === 1 ? [] : Object.entries(ADDED_FIELDS)) {
    if (parsed[field] === undefined) continue;
    if (!isSound(parsed[field])) throw new WorkFileError('damaged');
    Object.assign(work, { [field]: parsed[field] });
  }
  return work;
}
