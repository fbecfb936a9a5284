import type { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import type { Api, Entry, Expected, TypeIndex } from './api.ts';

export type Node = ReturnType<typeof syntaxTree>['topNode'];

/** `const a = a.b` must not be followed for ever. */
const MAX_HOPS = 40;
const PUNCTUATION = /^([(),]|\w+Comment)$/;

/** Follows expressions through the API: enough to know that `game.stage` is a stage, with no type checker in the page. */
export class Reader {
  readonly #api: Api;
  readonly #state: EditorState;
  #hops = 0;

  constructor(api: Api, state: EditorState) {
    this.#api = api;
    this.#state = state;
  }

  textOf(node: Node | null | undefined): string {
    return node ? this.#state.sliceDoc(node.from, node.to) : '';
  }

  entriesOf(type: TypeIndex | undefined): Entry[] {
    return type === undefined ? [] : this.#api.types[type];
  }

  /** The export or the member that an expression names. */
  entryOf(node: Node | null | undefined): Entry | undefined {
    if (!node) return undefined;
    if (node.name === 'MemberExpression')
      return this.#named(this.membersOf(node.firstChild), node.getChild('PropertyName'));
    if (node.name === 'PropertyName') return this.entryOf(node.parent);
    if (node.name === 'PropertyDefinition') {
      return this.#named(this.entriesOf(this.expectedAt(node.parent?.parent)?.members), node);
    }
    const isImported = node.name === 'VariableDefinition' && node.parent?.name === 'ImportGroup';
    const isFree = node.name === 'VariableName' && !this.#definitionOf(node);
    return isImported || isFree || node.name === 'TypeName' ? this.#named(this.#api.exports, node) : undefined;
  }

  /** What may follow an expression and a dot. */
  membersOf(node: Node | null | undefined): Entry[] {
    if (!node || this.#hops++ > MAX_HOPS) return [];
    switch (node.name) {
      case 'NewExpression':
        return this.entriesOf(this.entryOf(node.firstChild?.nextSibling)?.result);
      case 'CallExpression':
        return this.entriesOf(this.entryOf(node.firstChild)?.result);
      case 'AwaitExpression':
      case 'ParenthesizedExpression':
        return this.membersOf(node.firstChild?.nextSibling);
      case 'VariableName': {
        const definition = this.#definitionOf(node);
        return definition ? this.#membersOfVariable(definition) : this.entriesOf(this.entryOf(node)?.members);
      }
      default:
        return this.entriesOf(this.entryOf(node)?.members);
    }
  }

  /** The function whose brackets these are. */
  calleeOf(argumentList: Node): Entry | undefined {
    const first = argumentList.parent?.firstChild;
    return this.entryOf(first?.name === 'new' ? first.nextSibling : first);
  }

  /** What the API wants where this expression stands: as an argument, or as the value of an option. */
  expectedAt(node: Node | null | undefined): Expected | undefined {
    const parent = node?.parent;
    if (parent?.name === 'Property') return this.entryOf(parent.getChild('PropertyDefinition'));
    if (parent?.name !== 'ArgList') return undefined;
    let index = 0;
    for (let other = node?.prevSibling; other; other = other.prevSibling) if (!PUNCTUATION.test(other.name)) index++;
    return this.calleeOf(parent)?.parameters?.[index];
  }

  #named(entries: Entry[], node: Node | null): Entry | undefined {
    const name = this.textOf(node);
    return entries.find((entry) => entry.name === name);
  }

  /** The nearest declaration or parameter of this name. An import is none. */
  #definitionOf(use: Node): Node | undefined {
    const name = this.textOf(use);
    for (let scope = use.parent; scope; scope = scope.parent) {
      const exported = scope
        .getChildren('ExportDeclaration')
        .flatMap((each) => each.getChildren('VariableDeclaration'));
      const lists = [...scope.getChildren('VariableDeclaration'), ...scope.getChildren('ParamList'), ...exported];
      const patterns = lists.flatMap((list) => list.getChild('ObjectPattern')?.getChildren('PatternProperty') ?? []);
      const found = [...lists, ...patterns]
        .flatMap((list) => list.getChildren('VariableDefinition'))
        .find((each) => this.textOf(each) === name);
      if (found) return found;
    }
    return undefined;
  }

  #membersOfVariable(definition: Node): Entry[] {
    const { parent } = definition;
    if (parent?.name === 'PatternProperty') {
      const source = parent.parent?.nextSibling?.nextSibling;
      return this.entriesOf(this.#named(this.membersOf(source), parent.firstChild)?.members);
    }
    const next = definition.nextSibling;
    if (next?.name === 'TypeAnnotation') return this.entriesOf(this.entryOf(next.getChild('TypeName'))?.result);
    if (next?.name === 'Equals') return this.membersOf(next.nextSibling);
    const owner = parent?.parent?.name === 'ArrowFunction' ? parent.parent.parent : parent?.parent;
    const isDrawnOn = this.textOf(owner?.firstChild) === 'draw' || this.textOf(definition) === 'screen';
    const isFirstParameter = parent?.name === 'ParamList' && !definition.prevSibling?.prevSibling;
    return isDrawnOn && isFirstParameter
      ? this.entriesOf(this.#api.exports.find(({ name }) => name === 'Surface')?.result)
      : [];
  }
}
