import { parseAst } from 'vite';

const OPERATORS = {
  '<': ['<=', '>'],
  '<=': ['<', '>='],
  '>': ['>=', '<'],
  '>=': ['>', '<='],
  '===': ['!==', '<=', '>='],
  '!==': ['===', '>'],
  '+': ['-'],
  '-': ['+'],
  '*': ['+', '/'],
  '/': ['*', '%'],
  '%': ['/'],
  '&&': ['||'],
  '||': ['&&'],
  '+=': ['-=', '='],
  '-=': ['+=', '='],
};

/** Words that are easily written for one another. */
const LOOKALIKES = [
  'x y, x0 x1 x2, y0 y1 y2, x0 y0, x1 y1, dx dy, cx cy, vx vy, xa xb, ya yb, i j, a b c, r g b, nextX nextY',
  'width height, left top, left right, top bottom, row column, from to, start end, screen sprite, sky layer',
  'first second, first last, inner outer, count hold, value light, min max, sin cos, round floor ceil trunc',
].flatMap((line) => line.split(', ').map((group) => group.split(' ')));

const isList = (node) => node.type === 'CallExpression' || node.type === 'ArrayExpression';

function* walk(node, parent?, field?: string) {
  yield { node, parent, field };
  for (const [name, value] of Object.entries(node)) {
    // What declares a name, or is assigned to, has no value to get wrong.
    if (name === 'id' || name === 'params') continue;
    for (const child of [value].flat()) if (child?.type) yield* walk(child, node, name);
  }
}

/** What a slip could have put in the place of a node. */
function* slips({ node, parent, field }, text: (node) => string) {
  const { type, operator, left, right } = node;
  const isValue = !['callee', 'object', 'expression'].includes(field) && (field !== 'property' || parent.computed);
  if (isValue && (typeof node.value === 'number' || /^(Identifier|(Member|Call)Expression)$/.test(type))) {
    yield* [`(${text(node)} + 1)`, `(${text(node)} - 1)`];
  }
  if (isValue && /^(\w+\.)?(width|height)$/.test(text(node))) {
    const owner = text(node).replace(/\w+$/, '');
    yield* ['min', 'max'].map((name) => `Math.${name}(${owner}width, ${owner}height)`);
  }
  if (type === 'Identifier') yield* LOOKALIKES.filter((group) => group.includes(node.name)).flat();
  if (left && operator) {
    yield* (OPERATORS[operator] ?? []).map((other) => `(${text(left)} ${other} (${text(right)}))`);
    if (type !== 'AssignmentExpression') yield* [`(${text(left)})`, `(${text(right)})`];
    if (['-', '/', '%'].includes(operator)) yield `((${text(right)}) ${operator} (${text(left)}))`;
  }
  if (type === 'UnaryExpression') yield text(node.argument);
  if (type === 'UpdateExpression') yield* [`${text(node.argument)}--`, `${text(node.argument)} += 2`];
  if (field === 'test') yield* ['true', 'false'];
  if (type === 'ExpressionStatement' || type === 'ReturnStatement') yield ';';
  if (type === 'CallExpression' && text(node).startsWith('Math.'))
    yield* node.arguments.map((each) => `(${text(each)})`);
  if (isList(node) || type === 'BlockStatement') {
    const items = (node.arguments ?? node.elements ?? node.body).map(text);
    const joined = (list: string[]) =>
      node.callee ? `${text(node.callee)}(${list})` : isList(node) ? `[${list}]` : `{ ${list.join(' ')} }`;
    for (let at = 0; at < items.length; at++) {
      if (isList(node)) yield joined(items.toSpliced(at, 1));
      if (at > 0) yield joined(items.toSpliced(at - 1, 2, items[at], items[at - 1]));
    }
  }
}

/** Every program that is one slip away from `source`: a bound, a sign, a constant, a name, a test, an order. */
export function mutantsOf(source: string): { source: string; change: string }[] {
  const text = ({ start, end }) => source.slice(start, end);
  const changes = new Map<string, string>();
  for (const place of walk(parseAst(source))) {
    const { start, end } = place.node;
    const line = source.slice(0, start).split('\n').length;
    for (const slip of slips(place, text)) {
      changes.set(source.slice(0, start) + slip + source.slice(end), `line ${line}: ${text(place.node)} → ${slip}`);
    }
  }
  changes.delete(source);
  return Array.from(changes, ([mutant, change]) => ({ source: mutant, change }));
}
