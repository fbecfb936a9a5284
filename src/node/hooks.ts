// Module hooks that load a game as Vite would. Each file stays a module of its own, so `import.meta.url` is true.
import { readFile } from 'node:fs/promises';
import type { LoadHook, ResolveHook } from 'node:module';
import { type TransformFailure, transform } from 'esbuild';
import { isScript, isUserFile, shortPath } from './user-code.ts';

/** What an import may mean: bundlers let it leave out the extension, and TypeScript lets it say .js for .ts. */
function spellingsOf(specifier: string): string[] {
  if (!specifier.startsWith('.')) return [specifier];
  const endings = ['', '.ts', '.js', '/index.ts', '/index.js'];
  return [...endings.map((ending) => specifier + ending), specifier.replace(/\.(m?)js$/, '.$1ts')];
}

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  const { parentURL = '' } = context;
  if (specifier === 'calque/browser') {
    throw new Error(`${shortPath(parentURL)} imports calque/browser, which needs a page. Call run from another file.`);
  }
  // Always this copy of Calque: the game then needs no install, and its classes are the ones that the command knows.
  if (/^calque(\/|$)/.test(specifier)) return nextResolve(specifier, { ...context, parentURL: import.meta.url });
  if (!isUserFile(parentURL)) return nextResolve(specifier, context);
  for (const spelling of spellingsOf(specifier)) {
    try {
      return await nextResolve(spelling, context);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'ERR_MODULE_NOT_FOUND' && code !== 'ERR_UNSUPPORTED_DIR_IMPORT') throw error;
    }
  }
  throw new Error(`${shortPath(parentURL)} imports '${specifier}', which was not found.`);
};

export const load: LoadHook = async (url, context, nextLoad) => {
  if (!isUserFile(url)) return nextLoad(url, context);
  const { pathname, search } = new URL(url);
  if (search === '?raw') {
    const text = JSON.stringify(decode(await readFile(new URL(url))));
    return { format: 'module', source: `export default ${text};${markAsInput(url)}`, shortCircuit: true };
  }
  const isJson = pathname.endsWith('.json');
  if (!isJson && !isScript(pathname)) return nextLoad(url, context);
  try {
    const { code } = await transform(decode(await readFile(new URL(url))), {
      loader: isJson ? 'json' : /ts$/i.test(pathname) ? 'ts' : 'js',
      format: 'esm',
      target: `node${process.versions.node}`,
      sourcefile: url,
      sourcemap: 'inline',
      footer: isJson ? markAsInput(url) : '',
    });
    return { format: 'module', source: code, shortCircuit: true };
  } catch (error) {
    const fault = (error as TransformFailure).errors?.[0];
    if (!fault?.location) throw error;
    throw new SyntaxError(`${shortPath(url)}:${fault.location.line}: ${fault.text}`);
  }
};

/** Code that lists a file among the command's inputs. These hooks run in another thread, and cannot do it themselves. */
function markAsInput(url: string): string {
  const [list, path] = [new URL('./inputs.js', import.meta.url).href, shortPath(url)].map((text) =>
    JSON.stringify(text),
  );
  return `(await import(${list})).inputs.add(${path});`;
}

/** Windows editors save UTF-16 when asked for "Unicode". */
function decode(bytes: Uint8Array): string {
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
}
