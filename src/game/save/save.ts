import { storage } from '#host/storage';
import { checkFunction, knownOptions, refuse, wholeInRange } from '../../checks/values.ts';
import { currentSession } from '../ambient.ts';
import type { Session } from '../session.ts';
import { memory, type Store } from './store.ts';
import { fillIn, fromText, isPlainObject, misfit, toText, unstorable } from './stored-text.ts';

/** What a save holds. */
export interface SaveOptions<Data> {
  /** The data of a first game: numbers, text, booleans, null, arrays and plain objects. */
  defaults: Data;
  /**
   * The version of your data. Increase it when old saves must be converted. The default is 1. To add a field, you only
   * need to give it a default.
   */
  version?: number;
  /** For each version number, a function that converts the data of the version before into the data of that version. */
  // biome-ignore lint/suspicious/noExplicitAny: the game no longer has a type for its old data.
  migrations?: Record<number, (old: any) => object>;
}

/** Why a save could not be read or written. */
export type SaveProblem = 'blocked' | 'full' | 'damaged' | 'newer' | 'too-large' | 'invalid';

const MAX_CHARACTERS = 500_000;
const STORABLE = 'A save holds finite numbers, text, booleans, null, arrays and plain objects.';

/**
 * A little data that is kept after the page closes, such as a best score. Change `data`, then call `write`.
 * @example
 * const save = new Save('my-game', { defaults: { best: 0 } });
 * if (score > save.data.best) save.write({ best: score });
 */
export class Save<Data extends object> {
  /** The data that was stored. A field that was not stored has its default. */
  data: Data;
  readonly #name: string;
  readonly #version: number;
  readonly #defaults: string;
  readonly #store: Store;
  #problem: SaveProblem | undefined;
  /** The text that this save last read in full or wrote, and so may replace. */
  #understood: string | undefined;
  /** A text that it could not make full use of. */
  #damaged: string | undefined;
  #wasRead = false;

  /** Opens a save. All the games of one web site share their storage, so `name` should be the game's own. */
  constructor(name: string, options: SaveOptions<Data>);
  /** @internal */
  constructor(name: string, options: SaveOptions<Data>, session: Session);
  constructor(name: string, options: SaveOptions<Data>, session = currentSession()) {
    if (typeof name !== 'string' || !/^[^:]{1,100}$/.test(name)) {
      refuse('new Save', 'name', 'text of 1 to 100 characters, with no colon', name);
    }
    knownOptions('new Save', options, ['defaults', 'version', 'migrations']);
    const { defaults, version = 1, migrations = {} } = options;
    if (!isPlainObject(defaults)) refuse('new Save', 'defaults', 'an object such as { best: 0 }', defaults);
    const fault = unstorable(defaults, 'defaults');
    if (fault) throw new TypeError(`new Save: ${fault}. ${STORABLE}`);
    this.#name = name;
    this.#store = session.replaySaves ?? storage;
    this.#version = wholeInRange('new Save', 'version', version, 1, 10_000);
    if (!isPlainObject(migrations)) refuse('new Save', 'migrations', 'an object such as { 2: (old) => … }', migrations);
    for (const [to, migrate] of Object.entries(migrations)) {
      if (!(Number.isInteger(Number(to)) && Number(to) >= 2 && Number(to) <= version)) {
        const rule = 'A migration is numbered by the version that it leads to, from 2 up';
        throw new RangeError(`new Save: migrations[${to}] would never run. ${rule}, and version is ${version}.`);
      }
      checkFunction('new Save', `migrations[${to}]`, migrate);
    }
    this.#defaults = JSON.stringify(defaults);
    this.data = (this.#read(migrations, session) ?? JSON.parse(this.#defaults)) as Data;
  }

  /** For tests: forgets the saves that Node or a worker holds in memory. A browser's storage is left alone. */
  static clearMemory(): void {
    memory.clear();
  }

  /**
   * What went wrong in the last `write` or, before any `write`, when the save was opened. It is `undefined` when all is
   * well.
   */
  get problem(): SaveProblem | undefined {
    return this.#problem;
  }

  /**
   * Stores `data`, after making any `changes` to it. If that fails, it returns false and what was stored before is
   * kept.
   */
  write(changes: Partial<Data> = {}): boolean {
    if (!isPlainObject(changes)) refuse('save.write', 'changes', 'an object such as { best: 10 }', changes);
    Object.assign(this.data, changes);
    this.#problem = this.#write();
    return this.#problem === undefined;
  }

  /** Goes back to the defaults, and writes them. */
  reset(): boolean {
    this.data = JSON.parse(this.#defaults);
    return this.write();
  }

  #read(migrations: Record<number, (old: unknown) => object>, session: Session): object | undefined {
    let text: string | undefined;
    try {
      text = this.#store.get(this.#name);
      this.#wasRead = true;
    } catch {
      this.#problem = 'blocked';
    }
    if (!session.replay) session.unclaimedSaves.set(this.#name, text);
    if (text === undefined) return undefined;
    const stored = fromText(text, this.#version);
    this.#problem = stored === 'newer' ? 'newer' : 'damaged';
    this.#damaged = text;
    if (typeof stored === 'string') return undefined;
    try {
      let data: unknown = stored.data;
      for (let to = stored.version + 1; to <= this.#version; to++) if (migrations[to]) data = migrations[to](data);
      if (!isPlainObject(data)) throw new TypeError('A migration must return the new data.');
      if (fillIn(data, JSON.parse(this.#defaults))) [this.#problem, this.#damaged] = [undefined, undefined];
      return data;
    } catch (error) {
      console.error(`new Save: '${this.#name}' could not be migrated from version ${stored.version}.`, error);
      return undefined;
    }
  }

  /** Why `data` would not come back as it is. */
  #fault(): string | undefined {
    const { data } = this;
    if (!isPlainObject(data)) return `data is not a plain object. ${STORABLE}`;
    const unstored = unstorable(data, 'data');
    if (unstored) return `${unstored}. ${STORABLE}`;
    const changed = misfit(data, JSON.parse(this.#defaults), 'data');
    return changed && `${changed}. A field keeps the type of its default, unless that is null.`;
  }

  #write(): SaveProblem | undefined {
    const fault = this.#fault();
    if (fault) {
      if (this.#problem !== 'invalid') console.error(`save.write: ${fault}`);
      return 'invalid';
    }
    const text = toText(this.#version, this.data);
    if (text.length > MAX_CHARACTERS) return 'too-large';
    try {
      // Looked at again, because another tab may have written since.
      const held = this.#store.get(this.#name);
      if (held !== undefined && held !== this.#understood) {
        if (!this.#wasRead) return 'blocked';
        const stored = fromText(held, this.#version);
        if (stored === 'newer') return 'newer';
        if (stored === 'damaged' || held === this.#damaged) this.#store.set(`${this.#name}:damaged`, held);
      }
      this.#store.set(this.#name, text);
      this.#understood = text;
      return undefined;
    } catch (error) {
      return /quota/i.test((error as Error)?.name) ? 'full' : 'blocked';
    }
  }
}
