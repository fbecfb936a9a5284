// What the page and the language worker say to each other. A position counts characters from the start of the file.
import type { Language } from '../../../shell/language.ts';

/** What the build puts in the worker. */
export interface Knowledge {
  /** The text of each declaration file, by its path. */
  typings: Record<string, string>;
  /** TypeScript's own French messages, by its keys. */
  french: Record<string, string>;
}

/** A name that another module exports. */
export interface Importable {
  name: string;
  /** As an import writes it: `calque` or `./hero.ts`. */
  module: string;
  isType: boolean;
}

export interface Problem {
  from: number;
  to: number;
  message: string;
  /** The text that was probably meant. */
  meant?: string;
  /** The path of a file that the code names, and that the project lacks. */
  missingFile?: string;
  missingImport?: Importable;
}

export interface Suggestion {
  name: string;
  /** One of TypeScript's kinds, such as `method`. */
  kind: string;
  /** It is declared in the project, or is a member. Such names come first. */
  isNear: boolean;
  missingImport?: Importable;
}

export interface Documentation {
  signature: string;
  /** The part of the signature that is being written. */
  active?: [from: number, to: number];
  doc: string;
  example?: string;
}

export interface Definition {
  path: string;
  line: number;
}

export interface Questions {
  problems(path: string): Problem[];
  suggestions(path: string, at: number): { from: number; list: Suggestion[] } | undefined;
  details(path: string, at: number, suggestion: Suggestion): Documentation | undefined;
  hover(path: string, at: number): (Documentation & { from: number; to: number; definition?: Definition }) | undefined;
  signature(path: string, at: number): Documentation | undefined;
  definition(path: string, at: number): Definition | undefined;
}

export interface ProjectUpdate {
  /** Every file of the project. */
  paths: string[];
  /** The text of each module that has changed since the last request. */
  changed: [path: string, text: string][];
}

export interface Request extends ProjectUpdate {
  language: Language;
  question: keyof Questions;
  values: unknown[];
}
