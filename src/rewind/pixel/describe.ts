import { origins } from './origins.ts';
import { type CallReport, type EntityName, MAX_NAME, type SourceLine } from './report.ts';
import { type Drawer, roleOf, type TracedCall } from './traced-screen.ts';
import { drawEntity } from './walk.ts';

/** What only the host knows about the game's code. */
export interface SourceFinder {
  /** The user's file and line, for a line of a stack. Undefined if the code there is not the user's. */
  lineOf(frame: string): SourceLine | undefined;
  /** Calque's exports. They give its classes and functions their names back, where a build has shortened them. */
  library?: object;
}

const MAX_GROUPS = 4;
const short = (text: string): string => text.slice(0, MAX_NAME);
const functionIn = (frame: string): string =>
  /^\s*(?:at (?:\S+\.)?([\w$]+) |([\w$]+)@)/.exec(frame)?.slice(1).join('') ?? '';

/** Puts calls into words. */
export class Describer {
  readonly #finder: SourceFinder;
  readonly #exported: Map<unknown, string>;
  readonly #functions = new Map<string, string>();

  constructor(finder: SourceFinder) {
    this.#finder = finder;
    const functions = Object.entries(finder.library ?? {}).filter(([, value]) => typeof value === 'function');
    this.#exported = new Map(functions.map(([name, value]) => [value, name]));
    for (const [name, value] of functions) if (/^[a-z]/.test(name)) this.#functions.set(value.name, name);
  }

  describe({ number, kind, name, stage, layer, drawer }: TracedCall, stack?: Error): CallReport {
    const own = this.#read(drawer && stack);
    const entities: EntityName[] = [];
    let source = own.source;
    for (let each = drawer; each; each = each.outer) {
      if (entities.length <= MAX_GROUPS) entities.unshift(this.#nameOf(each));
      source ??= this.#read(origins.get(each.entity)).source;
    }
    if (!drawer) source = this.#read(origins.get(layer)).source;
    const role = roleOf(stage, layer);
    return {
      number,
      kind,
      name: short([own.helper, name].filter(Boolean).join(' › ')),
      layer: { role, place: stage.layers.indexOf(layer) + 1 },
      entities: role === 'transition' ? [] : entities,
      source,
      isSourceOfCall: own.source !== undefined,
    };
  }

  /** The user's innermost line in a stack, and the function of Calque's that it called. */
  #read(stack: Error | undefined): { source?: SourceLine; helper?: string } {
    let helper: string | undefined;
    for (const frame of stack?.stack?.split('\n') ?? []) {
      const name = functionIn(frame);
      const source = this.#finder.lineOf(frame);
      if (source) return { source, helper };
      if (name === drawEntity.name) break;
      helper = this.#functions.get(name) ?? helper;
    }
    return {};
  }

  #nameOf({ entity, list }: Drawer): EntityName {
    const { constructor: type, tag, tags, name } = entity as typeof entity & Record<string, unknown>;
    const words = [name, tag, ...(Array.isArray(tags) || tags instanceof Set ? tags : [tags])];
    const className = this.#exported.get(type) ?? (type === Object ? '' : String(type?.name ?? ''));
    return {
      // A class of Calque's that is not exported may be down to a letter or two.
      name: short(className.length > 2 ? className : ''),
      tags: short(words.filter((word) => typeof word === 'string').join(', ')),
      place: list.toArray().indexOf(entity) + 1,
    };
  }
}
