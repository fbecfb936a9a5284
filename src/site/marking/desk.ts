import { type ClassFile, Markbook, type MarkbookRow } from 'calque/classroom';
import { catalog, type Entry, say } from '../exercises/catalog.ts';
import { language } from '../shell/language.ts';
import { text } from './text.ts';

/** A class that has been read, with the exercises that it is marked against. */
export interface OpenClass {
  book: Markbook<Entry>;
  entries: Entry[];
}

interface Desk {
  files: ClassFile[];
  /** The teacher's own exercises, by id. */
  own: Map<string, Entry>;
  /** The exercises of the assignment whose link was given. */
  assigned?: string[];
  opening?: Promise<OpenClass>;
}

/** What the teacher is marking. It outlasts a change of page or of language, but is never stored. */
export const desk: Desk = { files: [], own: new Map() };

/** Reads the class afresh, after a change of its files or of the teacher's exercises. */
export function reopen(): void {
  const entries = [...catalog().filter(({ id }) => !desk.own.has(id)), ...desk.own.values()];
  const assigned = desk.assigned?.filter((id) => entries.some((entry) => entry.id === id)) ?? [];
  const open = async (): Promise<OpenClass> => {
    const book = await Markbook.open(desk.files, entries);
    if (assigned.length > 0) book.counted = assigned;
    return { book, entries };
  };
  desk.opening = desk.files.length > 0 ? open() : undefined;
}

export const countedEntries = ({ book, entries }: OpenClass): Entry[] =>
  book.counted.flatMap((id) => entries.find((entry) => entry.id === id) ?? []);

/** What a row is called: the typed name, or else that of the folder or the file. */
export const nameOf = ({ name, folder, file }: MarkbookRow): string => name.trim().slice(0, 100) || folder || file;

/** Why a row has nothing to mark, after the name of the file at fault, if there is one. */
export function problemOf({ file, problem = { en: '', fr: '' } }: MarkbookRow): string {
  const [name] = /[^/]*\.\w+$/.exec(file) ?? [];
  return name ? text().about(name, say(problem)) : say(problem);
}

export function rowsByName({ rows }: Markbook): MarkbookRow[] {
  const { compare } = new Intl.Collator(language(), { numeric: true });
  return rows.toSorted((a, b) => compare(nameOf(a), nameOf(b)));
}
