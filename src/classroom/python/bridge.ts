/** Past this many, the objects that both halves remember are forgotten. */
const MOST_KNOWN = 200;

/**
 * @internal
 * A JavaScript module that stands in for a Python answer, so that the same harness, tools and driver serve both
 * languages. It runs in the JavaScript sandbox, and only text passes between it and server.ts.
 *
 * A request is a line of JSON, then one for each argument. An object keeps its number from call to call, so that it
 * stays the same object in Python, and its line is empty if it has not changed. What Python changes in it is copied back.
 */
export const bridge = (name: string, pythonName: string, source: string): string => String.raw`
const { parse, stringify } = JSON;
const exchange = globalThis.$python;
const functions = [console.log];
const known = new Map();
let line = 0, failure, count = 0;

globalThis.$locate = (stack) => String(stack).replace(/bridge\.js:\d+/, 'answer.py:' + line);
const ownGlobals = new Set(Object.keys(globalThis));

Function.prototype.toJSON = function () {
  if (!functions.includes(this)) functions.push(this);
  return { $function: [functions.indexOf(this), this.name, this.length, this.isPure, this.grid] };
};
Object.getPrototypeOf(Uint8Array.prototype).toJSON = function () {
  return Array.from(this);
};

const isObject = (item) => typeof item === 'object' && item !== null;

function read(text) {
  if (!text.includes('NaN') && !text.includes('Infinity')) return parse(text);
  // JSON has no word for these numbers.
  const marked = text.replace(/"(?:[^"\\]|\\.)*"|(NaN|-?Infinity)/g, (all, word) => (word ? '{"$number":"' + word + '"}' : all));
  return parse(marked, (_, item) => (item?.$number ? Number(item.$number) : item));
}

function copyInto(target, source) {
  const isList = Array.isArray(source);
  if (Array.isArray(target)) target.length = source.length;
  else if (!isList) for (const key of Object.keys(target)) if (!(key in source)) delete target[key];
  const keys = isList ? undefined : Object.keys(source);
  for (let index = 0, length = (keys ?? source).length; index < length; index++) {
    const key = keys ? keys[index] : index, before = target[key], after = source[key];
    if (before === after || typeof before === 'function') continue;
    const isSameKind = isObject(before) && isObject(after) && Symbol.iterator in before === Array.isArray(after);
    if (isSameKind) copyInto(before, after);
    else target[key] = after;
  }
}

/** The reply is a list that holds the result, or an empty one after an error. */
function serveCalls(text) {
  if (failure) return '[]';
  try {
    const [plots, call] = read(text);
    for (let at = 0; at < plots.length; at += 5) {
      const color = plots[at + 4];
      line = plots[at + 1];
      functions[plots[at]](plots[at + 2], plots[at + 3], color === '' ? undefined : color);
    }
    if (!call) return '[0]';
    line = call[1];
    return stringify([functions[call[0]](...call[2])]);
  } catch (error) {
    if (error instanceof Error) error.stack = $locate(error.stack);
    failure = { error };
    return '[]';
  }
}

function send(header, lines) {
  failure = undefined;
  try {
    return read(exchange([stringify(header), ...lines].join('\n'), serveCalls));
  } finally {
    // The driver's own error came first.
    if (failure) throw failure.error;
  }
}

function answer(...items) {
  const forgets = known.size > ${MOST_KNOWN};
  if (forgets) known.clear();
  const numbers = [], lines = [], globals = {};
  for (const item of items) {
    const text = stringify(item) ?? 'null';
    if (isObject(item) && !known.has(item)) known.set(item, { number: ++count });
    const entry = known.get(item) ?? { number: 0 };
    numbers.push(entry.number);
    lines.push(text === entry.text ? '' : text);
    entry.text = text;
  }
  for (const key of Object.keys(globalThis)) if (!ownGlobals.has(key)) globals[key] = globalThis[key];
  const { result, changes } = send({ numbers, forgets, globals }, lines);
  for (const [index, value] of changes) {
    copyInto(items[index], value);
    known.get(items[index]).text = stringify(items[index]);
  }
  return result ?? undefined;
}

send(${JSON.stringify({ source, name: pythonName, numbers: [] })}, []);
export { answer as ${name} };
`;
