const MAX_ITEMS = 50;
const MAX_DEPTH = 3;

function list<Item>(items: Iterable<Item>, show: (item: Item) => string): string {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === MAX_ITEMS) return `${shown.join(', ')}, …`;
    shown.push(show(item));
  }
  return shown.join(', ');
}

/** A value as the console prints it. `parents` are the objects that it lies within. */
export function inspect(value: unknown, parents: object[] = []): string {
  if (typeof value === 'string') return parents.length > 0 ? JSON.stringify(value.slice(0, 200)) : value;
  if (typeof value === 'function') return `function ${value.name}`.trim();
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Error || value instanceof RegExp || value instanceof Date) return String(value);
  if (parents.length >= MAX_DEPTH || parents.includes(value)) return Array.isArray(value) ? '[…]' : '{…}';
  const inner = (item: unknown): string => inspect(item, [...parents, value]);
  const name = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  const prefix = name === 'Object' || name === 'Array' ? '' : `${name.replace(/^_/, '')} `;
  if (value instanceof Map) return `${prefix}{ ${list(value, ([key, item]) => `${inner(key)} => ${inner(item)}`)} }`;
  if (Array.isArray(value) || value instanceof Set || (ArrayBuffer.isView(value) && Symbol.iterator in value)) {
    return `${prefix}[${list(value as Iterable<unknown>, inner)}]`;
  }
  const fields = list(Object.entries(value), ([key, item]) => `${key}: ${inner(item)}`);
  return fields ? `${prefix}{ ${fields} }` : `${prefix}{}`;
}
