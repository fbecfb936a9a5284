// Runs the game's modules again, from the functions that the development server makes of them.

export type ModuleExports = Record<string, unknown>;
type Importer = (url: string) => Promise<ModuleExports>;
type ModuleFunction = (
  exports: ModuleExports,
  importFirst: Importer,
  importLater: Importer,
  exportAll: (from: ModuleExports) => void,
  exportName: (name: string, get: () => unknown) => void,
  meta: object,
) => Promise<void>;

const functions = new Map<string, Promise<ModuleFunction | undefined>>();

async function fetchFunction(url: string): Promise<ModuleFunction | undefined> {
  if (!url.startsWith(`${location.origin}/`)) return undefined;
  // The server gives only what it has served as a module, and the game may not have imported this one yet.
  await (await fetch(url)).blob();
  return (await import(/* @vite-ignore */ `${url}${url.includes('?') ? '&' : '?'}calque-function`)).default;
}

function functionOf(url: string): Promise<ModuleFunction | undefined> {
  const found = functions.get(url) ?? fetchFunction(url);
  functions.set(url, found);
  found.catch(() => functions.delete(url));
  return found;
}

/** Runs the user's modules in this page as if for the first time. Libraries are shared, and pass through `adapt`. */
export async function evaluateAfresh(adapt: (library: ModuleExports) => ModuleExports): Promise<void> {
  const modules = new Map<string, { exports: ModuleExports; done: Promise<ModuleExports> }>();

  async function evaluate(url: string, exports: ModuleExports, waiting: readonly string[]): Promise<ModuleExports> {
    const call = await functionOf(url);
    if (!call) return adapt(await import(/* @vite-ignore */ url));
    const exportName = (name: string, get: () => unknown): void => {
      Object.defineProperty(exports, name, { get, enumerable: true, configurable: true });
    };
    const exportAll = (from: ModuleExports): void => {
      for (const name in from) if (name !== 'default' && !(name in exports)) exportName(name, () => from[name]);
    };
    const importFirst: Importer = (path) => load(new URL(path, url).href, waiting);
    const importLater: Importer = (path) => load(new URL(path, url).href, []);
    await call(exports, importFirst, importLater, exportAll, exportName, { url });
    return exports;
  }

  async function load(url: string, waiting: readonly string[]): Promise<ModuleExports> {
    let module = modules.get(url);
    if (!module) {
      const exports = Object.create(null);
      module = { exports, done: evaluate(url, exports, [...waiting, url]) };
      modules.set(url, module);
    }
    // Modules that import each other cannot wait for each other.
    return waiting.includes(url) ? module.exports : module.done;
  }

  for (const { src } of document.querySelectorAll<HTMLScriptElement>('script[type=module][src]')) await load(src, []);
}
