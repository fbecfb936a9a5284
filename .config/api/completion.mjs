// The `Api` of src/site/playground/completion/api.ts: types as a graph, which completion walks.
import ts from 'typescript';
import { checker, docOf, exampleOf, exportsOf, FORMAT, isInternal, isPublic } from './program.mjs';

const types = [];
const indexes = new Map();

/** The place in `types` of a type's members, if it has any of Calque's. */
function indexOf(given) {
  const awaited = checker.getNonNullableType(checker.getAwaitedType(given) ?? given);
  const type = checker.getBaseConstraintOfType(awaited) ?? awaited;
  if (indexes.has(type)) return indexes.get(type);
  const members = checker.getPropertiesOfType(type).filter(isPublic);
  if (members.length === 0) return undefined;
  const index = types.push([]) - 1;
  indexes.set(type, index);
  types[index] = members.map((member) => describe(member.name, member));
  return index;
}

/** The strings that a type such as `'x' | 'y'` allows. */
function choicesOf(type) {
  const choices = (type.isUnion() ? type.types : []).filter((each) => each.isStringLiteral()).map((each) => each.value);
  return choices.length > 0 ? choices : undefined;
}

function describeCall(name, signature) {
  const written = checker.signatureToString(signature, undefined, FORMAT).replaceAll(' | undefined', '');
  const returned = checker.typeToString(signature.getReturnType(), undefined, FORMAT);
  return {
    signature: name + (returned.endsWith(' | undefined') ? `${written} | undefined` : written),
    result: indexOf(signature.getReturnType()),
    parameters: signature.parameters.map((parameter) => {
      const type = checker.getTypeOfSymbol(parameter);
      return { members: indexOf(type), choices: choicesOf(type) };
    }),
  };
}

function describe(name, symbol) {
  const entry = { name, doc: docOf(symbol).replace(/\s+/g, ' '), example: exampleOf(symbol) };
  if (!(symbol.flags & ts.SymbolFlags.Value)) {
    return {
      ...entry,
      kind: 'type',
      signature: `type ${name}`,
      result: indexOf(checker.getDeclaredTypeOfSymbol(symbol)),
    };
  }
  const type = checker.getTypeOfSymbol(symbol);
  if (symbol.flags & ts.SymbolFlags.Class) {
    const make = type.getConstructSignatures().find((each) => !isInternal(each));
    const call = make ? describeCall(`new ${name}`, make) : { signature: `class ${name}` };
    const result = indexOf(checker.getDeclaredTypeOfSymbol(symbol));
    return { ...entry, kind: 'class', ...call, result, members: indexOf(type) };
  }
  const [call] = checker.getNonNullableType(type).getCallSignatures();
  if (call) return { ...entry, kind: 'function', ...describeCall(name, call) };
  const isOptional = symbol.flags & ts.SymbolFlags.Optional;
  const written = checker.typeToString(type, undefined, FORMAT);
  const signature = isOptional ? `${name}?: ${written.replace(/ \| undefined$/, '')}` : `${name}: ${written}`;
  return { ...entry, kind: 'property', signature, members: indexOf(type), choices: choicesOf(type) };
}

const exports = exportsOf('calque').map(({ name, symbol, isTypeOnly }) => ({
  ...describe(name, symbol),
  ...(isTypeOnly && { kind: 'type' }),
}));

export const completion = { exports, types };
