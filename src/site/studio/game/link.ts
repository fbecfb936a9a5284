// Links and runs compiled modules as a browser runs real ones. It needs no compiler, so a published game can carry it.
import { extensionOf, isCode } from '../project/paths.ts';
import type { CompiledModule } from './modules.ts';
import { pathOf, urlOf } from './project-reader.ts';
import { RAW } from './raw.ts';
import { type Place, Refusal } from './refusal.ts';

type Exports = Record<string, unknown>;

export type ModuleBody = (module: Module, exports: Exports) => AsyncGenerator;

export interface Program {
  /** The paths of all the project's files. */
  paths: readonly string[];
  /** What may be imported by name, such as `{ calque }`. */
  packages: Record<string, object>;
  /** Called once for each module, when it is first needed. */
  load(path: string): { imports: CompiledModule['imports']; body: ModuleBody };
}

export const isModule = (path: string): boolean => isCode(path) || extensionOf(path) === 'json';

/** The module that a relative import means, by the rules of `calque render`. */
export function resolveImport(paths: readonly string[], from: string, specifier: string, place?: Place): string {
  if (specifier === 'calque/browser') throw new Refusal('needs-page', '', { place });
  if (!/^\.\.?(\/|$)/.test(specifier)) throw new Refusal('package', specifier, { place });
  const wanted = pathOf(new URL(specifier, urlOf(from)));
  if (wanted === undefined) throw new Refusal('missing-module', specifier, { place });
  if (specifier.endsWith(RAW)) {
    const file = wanted.normalize('NFC');
    // A published game lists its modules, and not its files.
    if (paths.includes(file) || paths.includes(file + RAW)) return file + RAW;
    throw new Refusal('missing-file', wanted, { place });
  }
  const endings = ['', '.ts', '.js', '/index.ts', '/index.js'];
  const spellings = [
    ...endings.map((ending) => (wanted + ending).replace(/^\//, '')),
    wanted.replace(/\.(m?)js$/, '.$1ts'),
  ];
  const found = spellings.map((spelling) => spelling.normalize('NFC')).find((spelling) => paths.includes(spelling));
  if (found === undefined) throw new Refusal('missing-module', wanted || specifier, { place });
  if (!isModule(found)) throw new Refusal('not-code', found, { place });
  return found;
}

/** Exports for which `onMissing` answers the names that are not there. Only those reach the proxy, so the others cost nothing. */
function guarded(exports: Exports, onMissing: (name: string) => unknown): Exports {
  const get = (plain: object, name: string | symbol): unknown =>
    typeof name === 'symbol' || name === 'then' || name in plain ? Reflect.get(plain, name) : onMissing(name);
  return Object.setPrototypeOf(exports, new Proxy({}, { get }));
}

/** One module of a running program. Its compiled code calls the members that have no comment. */
class Module {
  hasRun = false;
  readonly meta: { url: string };
  readonly #exports: Exports = guarded({}, (name) => this.#missing(name));
  readonly #path: string;
  readonly #linker: Linker;
  readonly #imported: Module[] = [];
  readonly #reexported: Exports[] = [];
  #steps: AsyncGenerator | undefined;
  #linking: Promise<unknown> | undefined;
  #running: Promise<unknown> | undefined;
  #isEntered = false;

  constructor(path: string, linker: Linker) {
    this.#path = path;
    this.#linker = linker;
    this.meta = { url: urlOf(path).href };
    linker.owners.set(this.#exports, this);
  }

  link(specifier: string): Exports {
    return this.#linker.packages.get(specifier) ?? this.#find(specifier).#exports;
  }

  async import(specifier: unknown): Promise<Exports> {
    const name = String(specifier);
    return this.#linker.packages.get(name) ?? this.namespace(await this.#find(name).start());
  }

  /** With `import * as`, a name that is not exported is no error. */
  namespace(exports: Exports): Exports {
    const owner = this.#linker.owners.get(exports);
    if (!owner) return exports;
    return new Proxy(exports, { get: (_, name) => (owner.#holderOf(name) ? exports[name as string] : undefined) });
  }

  exportAll(exports: Exports): void {
    this.#reexported.push(exports);
  }

  exportJson(value: unknown): void {
    Object.assign(this.#exports, value?.constructor === Object && value, { default: value });
  }

  /** Runs it, after all that it imports, and gives its exports. */
  async start(): Promise<Exports> {
    const needed = new Set<Module>([this]);
    for (const module of needed) for (const other of module.#prepare()) needed.add(other);
    await Promise.all([...needed].map((module) => (module.#linking ??= module.#steps?.next())));
    await this.#run();
    return this.#exports;
  }

  #find(specifier: string, place?: Place): Module {
    return this.#linker.module(resolveImport(this.#linker.program.paths, this.#path, specifier, place));
  }

  #prepare(): Module[] {
    if (this.#steps) return this.#imported;
    const { imports, body } = this.#linker.program.load(this.#path);
    for (const { specifier, line } of imports) {
      if (!this.#linker.packages.has(specifier)) this.#imported.push(this.#find(specifier, { path: this.#path, line }));
    }
    Object.defineProperty(this.#exports, '__esModule', { value: true });
    this.#steps = body(this, this.#exports);
    return this.#imported;
  }

  /** What to wait for, if anything. A module that awaits holds up only those that import it. */
  #run(): Promise<unknown> | undefined {
    if (!this.#isEntered) {
      this.#isEntered = true;
      const waits = this.#imported.flatMap((module) => module.#run() ?? []);
      const proceed = (): Promise<unknown> | undefined => {
        this.#copyReexports();
        return this.#steps?.next();
      };
      this.#running = waits.length > 0 ? Promise.all(waits).then(proceed) : proceed();
    }
    return this.hasRun ? undefined : this.#running;
  }

  #copyReexports(): void {
    for (const source of this.#reexported) {
      for (const name of Object.keys(source)) {
        if (name === 'default' || Object.hasOwn(this.#exports, name)) continue;
        // The module's own export of that name comes later, and wins.
        const set = (value: unknown): unknown => Object.defineProperty(this.#exports, name, { value, writable: true });
        Object.defineProperty(this.#exports, name, {
          get: () => source[name],
          set,
          enumerable: true,
          configurable: true,
        });
      }
    }
  }

  /** The exports that have a name: its own, or those that it passes on while a circle of imports is still running. */
  #holderOf(name: string | symbol, seen = new Set<Module>()): Exports | undefined {
    if (Object.hasOwn(this.#exports, name)) return this.#exports;
    if (name === 'default' || seen.has(this)) return undefined;
    for (const source of this.#reexported) {
      const owner = this.#linker.owners.get(source);
      const holder = owner ? owner.#holderOf(name, seen.add(this)) : Object.hasOwn(source, name) && source;
      if (holder) return holder;
    }
    return undefined;
  }

  #missing(name: string): unknown {
    const holder = this.#holderOf(name);
    if (holder) return holder[name];
    throw new Refusal(this.hasRun ? 'unknown-name' : 'too-early', name, { within: this.#path });
  }
}

class Linker {
  readonly program: Program;
  readonly packages = new Map<string, Exports>();
  readonly owners = new Map<Exports, Module>();
  readonly #modules = new Map<string, Module>();

  constructor(program: Program) {
    this.program = program;
    for (const [within, members] of Object.entries(program.packages)) {
      const exports = Object.defineProperty({ ...members }, '__esModule', { value: true });
      const refuse = (name: string): never => {
        throw new Refusal('unknown-name', name, { within });
      };
      this.packages.set(within, guarded(exports, refuse));
    }
  }

  module(path: string): Module {
    const module = this.#modules.get(path) ?? new Module(path, this);
    this.#modules.set(path, module);
    return module;
  }
}

/** Runs the module `entry`, and gives its default export, if it has one. */
export async function runProgram(program: Program, entry: string): Promise<unknown> {
  if (!program.paths.includes(entry)) throw new Refusal('no-entry', entry);
  const exports = await new Linker(program).module(entry).start();
  return Object.hasOwn(exports, 'default') ? exports.default : undefined;
}
