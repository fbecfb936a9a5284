/** A place in `Api.types`. */
export type TypeIndex = number;

/** What may be written for a value: an object with these members, or one of these strings. */
export interface Expected {
  members?: TypeIndex;
  choices?: string[];
}

/** An export of Calque, or a member of one of its types. The `members` of a class are its static ones. */
export interface Entry extends Expected {
  name: string;
  kind: 'class' | 'function' | 'property' | 'type';
  signature: string;
  doc: string;
  example?: string;
  /** What a call or `new` gives, once awaited. For a type, the type itself. */
  result?: TypeIndex;
  parameters?: Expected[];
}

/** Calque's public API, as .config/api/completion.mjs reads it from the source. */
export interface Api {
  exports: Entry[];
  types: Entry[][];
}
