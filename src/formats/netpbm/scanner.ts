import { describe } from '../../checks/values.ts';

const [LINE_FEED, RETURN, SPACE, HASH, ZERO] = [10, 13, 32, 35, 48];

/** Word processors and web pages slip in no-break spaces and the like, which look like any other. */
function isBlank(code: number): boolean {
  return code <= SPACE ? code > 0 : code > 127 && /[\s\u200b]/.test(String.fromCharCode(code));
}

/** Walks the words of a Netpbm text, past blanks and comments, and knows which line it is on. */
export class Scanner {
  /** The line of the current word, from 1. */
  line = 1;
  /** Just past the current word. */
  end = 0;
  #start = 0;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  get word(): string {
    return this.#text.slice(this.#start, this.end);
  }

  /** Moves to the next word, of at most `longest` characters. False when there is none. */
  advance(longest = Infinity): boolean {
    const text = this.#text;
    let { end: at, line } = this;
    for (let inComment = false; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === LINE_FEED || code === RETURN) {
        inComment = false;
        if (code === LINE_FEED || !this.#endsWithLineFeed(at)) line++;
      } else if (code === HASH) inComment = true;
      else if (!inComment && !isBlank(code)) break;
    }
    if (at === text.length) return false;
    this.line = line;
    this.#start = at;
    const limit = Math.min(text.length, at + longest);
    while (at < limit && text.charCodeAt(at) !== HASH && !isBlank(text.charCodeAt(at))) at++;
    this.end = at;
    return true;
  }

  /** Python on Windows may even write two returns before a line feed. */
  #endsWithLineFeed(at: number): boolean {
    return this.#text.startsWith('\n', at + 1) || this.#text.startsWith('\r\n', at + 1);
  }

  /** The current word as a whole number. `what` names it in an error. */
  number(what: string): number {
    let value = 0;
    for (let at = this.#start; at < this.end; at++) {
      const digit = this.#text.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) {
        throw this.error(`${what} must be a whole number, not ${describe(this.word)}. ${adviceOn(this.word)}`);
      }
      value = value * 10 + digit;
    }
    return value;
  }

  error(cause: string): Error {
    return new Error(`line ${this.line}: ${cause}`);
  }
}

function adviceOn(word: string): string {
  if (/^-\d/.test(word)) return 'The smallest value is 0.';
  if (/^\d*\.\d+(e[-+]?\d+)?$/i.test(word)) return 'Round it, and write no decimal point.';
  if (/^(\/[/*]|--|%)/.test(word)) return 'A comment starts with #.';
  if (/^\d+[x\xd7*]\d+$/i.test(word)) return 'Write the width, a space, then the height.';
  if (/[,;()[\]]/.test(word)) return 'Put only spaces between whole numbers: no commas or brackets.';
  if (/^[\dOo]+$/.test(word)) return 'Type the digit 0, not the letter O.';
  if (/[^ -~\u00a0-\uffff]/.test(word)) return 'Pixels stored as bytes need P4, P5 or P6 on the first line.';
  return 'Write numbers in digits, and put # before a comment.';
}
