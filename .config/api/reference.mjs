// The `ApiExport`s of src/site/manual/content.ts: declarations as the source spells them.
import ts from 'typescript';
import {
  checker,
  docOf,
  ENTRY_POINTS,
  exampleOf,
  exportsOf,
  FORMAT,
  isInternal,
  isOurs,
  isPublic,
  isVisible,
  resolved,
} from './program.mjs';

const exported = Object.keys(ENTRY_POINTS).flatMap((from) => exportsOf(from).map((each) => ({ from, ...each })));
const nameable = new Set(exported.map(({ symbol }) => symbol));
const printer = ts.createPrinter({ removeComments: true });
const nowhere = ts.createSourceFile('nowhere.ts', '', ts.ScriptTarget.Latest);

/** A doc comment as Markdown, with its example as a block of code. */
function markdownOf(item) {
  const example = exampleOf(item);
  return example ? `${docOf(item)}\n\n\`\`\`ts\n${example}\n\`\`\`` : docOf(item);
}

/** The types that the export being described names, and that users cannot import. */
const unexported = new Set();

function noteUnexported(node) {
  if (ts.isTypeReferenceNode(node) || ts.isTypeQueryNode(node)) {
    const name = node.typeName ?? node.exprName;
    const symbol = resolved(name.symbol ?? checker.getSymbolAtLocation(name));
    const isLocal = symbol.flags & (ts.SymbolFlags.TypeParameter | ts.SymbolFlags.FunctionScopedVariable);
    if (!isLocal && symbol.declarations?.some(isOurs) && !nameable.has(symbol)) unexported.add(symbol.name);
  }
  ts.forEachChild(node, noteUnexported);
}

function print(node) {
  noteUnexported(node);
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile() ?? nowhere);
  return text
    .replace(/\s+/g, ' ')
    .replaceAll('"', "'")
    .replaceAll('; }', ' }')
    .replaceAll('[ ', '[')
    .replaceAll(' ]', ']');
}

const printType = (written, type) => print(written ?? checker.typeToTypeNode(type, undefined, FORMAT));
const generics = (node) => (node?.typeParameters ? `<${node.typeParameters.map(print).join(', ')}>` : '');

function parameter(node) {
  const type = printType(node.type, checker.getTypeAtLocation(node));
  // A destructured parameter has no name, so it takes the last word of its type's.
  const name = ts.isIdentifier(node.name)
    ? node.name.text
    : (/[A-Z][a-z]+$/.exec(type)?.[0].toLowerCase() ?? 'options');
  const fallback = node.initializer?.getText();
  if (/^(-?[\d.]+|'.*'|true|false)$/.test(fallback)) return `${name}: ${type} = ${fallback}`;
  return `${node.dotDotDotToken ? '...' : ''}${name}${node.questionToken || fallback ? '?' : ''}: ${type}`;
}

const parameters = ({ declaration }) => `(${declaration?.parameters.map(parameter).join(', ') ?? ''})`;

function call(name, signature) {
  const result = printType(signature.declaration.type, signature.getReturnType());
  return `${name}${generics(signature.declaration)}${parameters(signature)}: ${result}`;
}

function isReadonly(symbol) {
  if (symbol.flags & ts.SymbolFlags.Accessor) return !(symbol.flags & ts.SymbolFlags.SetAccessor);
  return ts.getCombinedModifierFlags(symbol.declarations[0]) & ts.ModifierFlags.Readonly;
}

/** One line for each overload of a function, or the one line of a value. */
function signaturesOf(name, symbol) {
  const declared = checker.getTypeOfSymbol(symbol);
  const type = symbol.flags & ts.SymbolFlags.Optional ? checker.getNonNullableType(declared) : declared;
  const label = symbol.flags & ts.SymbolFlags.Optional ? `${name}?` : name;
  if (symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Method)) {
    const overloads = type.getCallSignatures();
    return overloads.filter((each) => !isInternal(each)).map((each) => call(label, each));
  }
  const written = printType(symbol.declarations[0].type, type);
  const setter = symbol.declarations.find(ts.isSetAccessor);
  const accepted = setter ? parameter(setter.parameters[0]) : written;
  const line = `${isReadonly(symbol) ? 'readonly ' : ''}${label}: ${written}`;
  return accepted.endsWith(written) ? [line] : [line, `set ${name}(${accepted})`];
}

function membersOf(type, prefix = '', inherited = new Set()) {
  return checker
    .getPropertiesOfType(type)
    .filter((member) => isPublic(member) && !inherited.has(member.declarations[0]))
    .map((member) => ({
      name: member.name,
      signatures: signaturesOf(member.name, member).map((line) => prefix + line),
      doc: markdownOf(member),
    }));
}

function constructorOf(name, symbol) {
  const ways = checker
    .getTypeOfSymbol(symbol)
    .getConstructSignatures()
    .filter((each) => !isInternal(each) && (!each.declaration || isVisible(each.declaration)));
  const signatures = ways.map((each) => `new ${name}${parameters(each)}`);
  return ways.length > 0 ? [{ name: 'constructor', signatures, doc: markdownOf(ways[0]) }] : [];
}

/** A class or an interface. The members of a base that users cannot name are listed as its own. */
function describeObject({ name, symbol, isTypeOnly }) {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const bases = checker.getBaseTypes(type).filter((base) => base.symbol?.declarations && !base.aliasSymbol);
  const named = bases.filter((base) => nameable.has(base.symbol) || !base.symbol.declarations.some(isOurs));
  const inherited = new Set(named.flatMap((base) => base.getProperties().map((member) => member.declarations[0])));
  const heritage = named.length > 0 ? ` extends ${named.map((base) => printType(undefined, base)).join(', ')}` : '';
  const isClass = symbol.flags & ts.SymbolFlags.Class && !isTypeOnly;
  const statics = isClass
    ? [...constructorOf(name, symbol), ...membersOf(checker.getTypeOfSymbol(symbol), 'static ')]
    : [];
  const indexes = symbol.declarations[0].members.filter(ts.isIndexSignatureDeclaration).map(print);
  const body = indexes.length > 0 ? ` { ${indexes.join(' ')} }` : '';
  return {
    kind: isClass ? 'class' : 'type',
    signatures: [`${isClass ? 'class' : 'interface'} ${name}${generics(symbol.declarations[0])}${heritage}${body}`],
    members: [...statics, ...membersOf(type, '', inherited)],
  };
}

function describe(entry) {
  const { name, symbol } = entry;
  const [node] = symbol.declarations;
  if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) return describeObject(entry);
  if (symbol.flags & ts.SymbolFlags.TypeAlias) {
    const isLongUnion = ts.isUnionTypeNode(node.type) && print(node.type).length > 100;
    const written = isLongUnion
      ? node.type.types.map((each) => `\n  | ${print(each)}`).join('')
      : ` ${print(node.type)}`;
    return { kind: 'type', signatures: [`type ${name}${generics(node)} =${written}`], members: [] };
  }
  if (symbol.flags & ts.SymbolFlags.Function) {
    return { kind: 'function', signatures: signaturesOf(`function ${name}`, symbol), members: [] };
  }
  return { kind: 'constant', signatures: signaturesOf(`const ${name}`, symbol), members: [] };
}

export const reference = exported
  .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
  .map((entry) => {
    unexported.clear();
    const { name, from, symbol } = entry;
    return { name, from, doc: markdownOf(symbol), ...describe(entry), unexported: [...unexported] };
  });
