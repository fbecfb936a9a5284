/** A value as an error message shows it: short, and with quotes round text so that '3' and 3 differ. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value.length > 40 ? `${value.slice(0, 40)}…` : value}'`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (value instanceof Promise) return 'a promise (is an await missing?)';
  if (typeof value === 'object' && value !== null) return 'an object';
  return String(value);
}

/** Throws the error for a bad argument: "call: name must be expectation, not value." */
export function refuse(call: string, name: string, expectation: string, value: unknown, hint = ''): never {
  const message = `${call}: ${name} must be ${expectation}, not ${describe(value)}.${hint}`;
  throw Number.isFinite(value) ? new RangeError(message) : new TypeError(message);
}

/** Returns `value` if it is a finite number. */
export function finite(call: string, name: string, value: number): number {
  if (!Number.isFinite(value)) refuse(call, name, 'a finite number', value);
  return value;
}

/** Returns `value` if it is a finite number, zero or more. */
export function notNegative(call: string, name: string, value: number): number {
  if (finite(call, name, value) < 0) refuse(call, name, '0 or more', value);
  return value;
}

/** Returns `value` if it is a number from `min` to `max`. */
export function inRange(call: string, name: string, value: number, min: number, max: number): number {
  if (!(typeof value === 'number' && value >= min && value <= max)) {
    refuse(call, name, `a number from ${min} to ${max}`, value);
  }
  return value;
}

/** A size or a rate, as 0 if it is less. An easing that overshoots takes one below 0, and that must not stop a game. */
export function atLeastZero(call: string, name: string, value: number): number {
  return Math.max(finite(call, name, value), 0);
}

/** A number from 0 to 1. One that an easing has taken a little outside is brought back, and any other is refused. */
export function fraction(call: string, name: string, value: number): number {
  if (!(typeof value === 'number' && Math.abs(value - 0.5) < 1)) refuse(call, name, 'a number from 0 to 1', value);
  return Math.min(Math.max(value, 0), 1);
}

/** Returns `value` if it is a whole number from `min` to `max`. */
export function wholeInRange(call: string, name: string, value: number, min: number, max: number): number {
  if (!(Number.isInteger(value) && value >= min && value <= max)) {
    refuse(call, name, `a whole number from ${min} to ${max}`, value);
  }
  return value;
}

/** Returns `value` if it is one of `choices`. */
export function oneOf<T extends string>(call: string, name: string, value: T, choices: readonly T[]): T {
  if (!choices.includes(value)) {
    const listed = choices.map((choice) => `'${choice}'`).join(', ');
    refuse(call, name, `one of ${listed}`, value, typeof value === 'string' ? suggestion(value, choices) : '');
  }
  return value;
}

/** Refuses anything but a function. */
export function checkFunction(call: string, name: string, value: unknown): void {
  if (typeof value !== 'function') refuse(call, name, 'a function', value);
}

/** Refuses anything but `true` and `false`. */
export function checkBoolean(call: string, name: string, value: unknown): void {
  if (typeof value !== 'boolean') refuse(call, name, 'true or false', value);
}

/** Refuses options that are not an object, or that hold a name outside `known`: a typo would otherwise do nothing. */
export function knownOptions(call: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) refuse(call, 'options', 'an object', options);
  for (const name in options) {
    if (!known.includes(name)) {
      const hint = suggestion(name, known) || ` The options are ${known.join(', ')}.`;
      throw new TypeError(`${call}: there is no option '${name}'.${hint}`);
    }
  }
}

/** " Did you mean 'x'?" when one of `choices` is a likely spelling of `word`; otherwise nothing. */
export function suggestion(word: string, choices: Iterable<string>): string {
  if (word.length > 64) return '';
  let best = '';
  let fewestEdits = word.length > 4 ? 3 : 2;
  for (const choice of choices) {
    const edits = editDistance(word.toLowerCase(), choice.toLowerCase());
    if (edits < fewestEdits) [best, fewestEdits] = [choice, edits];
  }
  return best && ` Did you mean '${best}'?`;
}

function editDistance(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replace = previous[column] + (from[row] === to[column] ? 0 : 1);
      current.push(Math.min(replace, previous[column + 1] + 1, current[column] + 1));
    }
    previous = current;
  }
  return previous[to.length];
}
