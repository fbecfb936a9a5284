// TypeScript objects to much that is good JavaScript. Only what would go wrong in the run, or what contradicts a
// type that someone wrote, counts as a mistake here.
import ts from 'typescript';
import { descendants, type Modules, pathOf } from './modules.ts';

/** Names that are unknown, declared twice, or used too early; bad imports; constants changed; a misplaced `await`… */
const ALWAYS = new Set([
  1104, 1105, 1107, 1108, 1155, 1163, 1192, 1232, 1308, 1361, 2304, 2305, 2307, 2348, 2364, 2377, 2393, 2448, 2449,
  2451, 2459, 2528, 2552, 2584, 2588, 2613, 2614, 2632, 2662, 2663, 2693, 2724, 17009, 18004,
]);

const isOwn = (node: ts.Node): boolean => pathOf(node.getSourceFile().fileName) !== undefined;
const isCalques = (node: ts.Node): boolean => node.getSourceFile().fileName.startsWith('/calque/');
const hasWrittenType = (node: ts.Node | undefined): boolean =>
  node !== undefined && (isCalques(node) || (isOwn(node) && 'type' in node && node.type !== undefined));

const isAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && /^(\?\?|\|\|)?=$/.test(node.operatorToken.getText());
const isAssigned = (node: ts.Node): boolean => isAssignment(node.parent) && node.parent.left === node;

/** The names of the properties that the project's code assigns, reads, or declares in an object or a class. */
function propertyNames(modules: Modules): Record<'assigned' | 'read' | 'declared', Set<string>> {
  const names = { assigned: new Set<string>(), read: new Set<string>(), declared: new Set<string>() };
  for (const node of modules.sources.flatMap((source) => descendants(source))) {
    if (ts.isPropertyAccessExpression(node)) names[isAssigned(node) ? 'assigned' : 'read'].add(node.name.text);
    else if (ts.isBindingElement(node)) names.read.add((node.propertyName ?? node.name).getText());
    else if ((ts.isObjectLiteralElement(node) || ts.isClassElement(node)) && node.name) {
      names.declared.add(node.name.getText());
    }
  }
  return names;
}

export class MistakeJudge {
  readonly #modules: Modules;
  readonly #checker: ts.TypeChecker;
  #names: ReturnType<typeof propertyNames> | undefined;

  constructor(modules: Modules) {
    this.#modules = modules;
    this.#checker = modules.program.getTypeChecker();
  }

  isMistake(code: number, node: ts.Node, message: string): boolean {
    switch (code) {
      case 2339:
      case 2551:
        return this.#isUnknownProperty(node, code === 2551);
      case 2554:
      case 2555:
      case 2575:
        return this.#isWrongCount(node);
      case 2322:
      case 2345:
      case 2739:
      case 2740:
      case 2741:
      case 2769:
      case 2820:
        return this.#isWrongValue(node);
      case 2353:
        return /Options\b/.test(message);
      case 2561:
        return hasWrittenType(this.#parameterOf(node));
      case 2349:
      case 2351:
      case 2540:
      case 6234:
        return hasWrittenType(this.#declarationOf(node));
      case 2300:
        return ts.findAncestor(node, ts.isImportDeclaration) !== undefined;
      default:
        return ALWAYS.has(code);
    }
  }

  #declarationOf(node: ts.Node): ts.Declaration | undefined {
    const symbol = this.#checker.getSymbolAtLocation(node);
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return (isAlias ? this.#checker.getAliasedSymbol(symbol) : symbol)?.declarations?.[0];
  }

  /** JavaScript adds a property to any object that is given one. */
  #isUnknownProperty(node: ts.Node, hasNeighbour: boolean): boolean {
    this.#names ??= propertyNames(this.#modules);
    const { assigned, read, declared } = this.#names;
    const name = node.getText();
    if (assigned.has(name)) return hasNeighbour && !read.has(name);
    if (!ts.isPropertyAccessExpression(node.parent)) return hasNeighbour;
    const { expression } = node.parent;
    const owner = this.#checker.getTypeAtLocation(expression);
    const home = owner.getSymbol()?.declarations?.[0];
    const isCalqueClass = home !== undefined && isCalques(home) && ts.isClassDeclaration(home);
    // The value may be of a richer type than TypeScript can tell, as a stage's entities are.
    if (declared.has(name) && !(isCalqueClass && hasNeighbour)) return false;
    if (hasNeighbour || isCalqueClass) return true;
    if (owner.isUnion() || (home && isCalques(home))) return false;
    return owner.getProperties().length > 0 || expression.kind === ts.SyntaxKind.ThisKeyword;
  }

  /** A parameter with no type may be left out. */
  #isWrongCount(node: ts.Node): boolean {
    const isCallee = (call: ts.Node): boolean => ts.isCallOrNewExpression(call) && call.expression.end >= node.end;
    const call = ts.isNewExpression(node) ? node : ts.findAncestor(node.parent, ts.isCallOrNewExpression);
    const declaration = call && this.#checker.getResolvedSignature(call)?.declaration;
    if (!call || !declaration) return false;
    if (isCalques(declaration)) return true;
    return (call === node || isCallee(call)) && hasWrittenType(declaration.parameters[call.arguments?.length ?? 0]);
  }

  /** The parameter that receives the argument in which `node` stands. */
  #parameterOf(node: ts.Node): ts.Node | undefined {
    const argument = ts.findAncestor(node, (each) =>
      ts.isStatement(each)
        ? 'quit'
        : ts.isCallOrNewExpression(each.parent) && each.parent.arguments?.includes(each as ts.Expression) === true,
    );
    if (!argument) return undefined;
    const call = argument.parent as ts.CallExpression;
    const parameters = this.#checker.getResolvedSignature(call)?.declaration?.parameters;
    return parameters?.[Math.min(call.arguments.indexOf(argument as ts.Expression), parameters.length - 1)];
  }

  /** Only a value of another sort altogether, or a misspelt word: TypeScript forgets which string a variable holds. */
  #isWrongValue(node: ts.Node): boolean {
    const { parent } = node;
    let [value, target]: (ts.Node | undefined)[] = [node, this.#parameterOf(node)];
    if (isAssigned(node)) [value, target] = [(parent as ts.BinaryExpression).right, this.#declarationOf(node)];
    else if (ts.isPropertyAssignment(parent)) value = parent.initializer;
    else if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) {
      [value, target] = [parent.initializer, parent];
    }
    if (!value || !ts.isExpression(value) || !hasWrittenType(target)) return false;
    const expected = this.#checker.getContextualType(value);
    if (!expected) return false;
    if (ts.isStringLiteralLike(value)) return true;
    const allowed = this.#sortsOf(expected);
    return !this.#sortsOf(this.#checker.getTypeAtLocation(value)).some((sort) => allowed.includes(sort));
  }

  #sortsOf(type: ts.Type): string[] {
    const known = this.#checker.getBaseConstraintOfType(type) ?? type;
    if (known.isUnion()) return known.types.flatMap((each) => this.#sortsOf(each));
    if (known.flags & ts.TypeFlags.StringLike) return ['string'];
    if (known.flags & ts.TypeFlags.NumberLike) return ['number'];
    if (known.flags & ts.TypeFlags.BooleanLike) return ['boolean'];
    if (known.flags & ts.TypeFlags.VoidLike) return ['nothing'];
    if (known.getCallSignatures().length > 0) return ['function'];
    return [known.getSymbol()?.name === 'Promise' ? 'promise' : 'object'];
  }
}
