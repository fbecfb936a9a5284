import { isModule, resolveImport } from '../game/link.ts';
import { type CompiledModule, compileModule } from '../game/modules.ts';
import { fileOf } from '../game/raw.ts';
import { Refusal } from '../game/refusal.ts';
import { type Bytes, ENTRY, type Files } from '../project/project.ts';

/** Only a script of its own tells the line of a syntax error. Its first statement stops it, so none of it can run. */
async function lineOfSyntaxError(code: string): Promise<number> {
  const address = URL.createObjectURL(new Blob([`throw 0;${code}`], { type: 'text/javascript' }));
  const worker = new Worker(address);
  const event = await new Promise<ErrorEvent>((resolve) => {
    worker.onerror = (error) => {
      error.preventDefault();
      resolve(error);
    };
  });
  worker.terminate();
  URL.revokeObjectURL(address);
  return event.lineno || 1;
}

/** The compiler lets some mistakes through, such as a name declared twice. The function made here is never called. */
async function checkSyntax(path: string, code: string): Promise<void> {
  try {
    new Function(code);
  } catch (error) {
    // A host's security policy may forbid the check.
    if (!(error instanceof SyntaxError)) return;
    throw new Refusal('thrown', String(error), { place: { path, line: await lineOfSyntaxError(code) } });
  }
}

/** The modules that the game may need. None is run. A mistake in one that it surely needs is thrown as a `Refusal`. */
export async function compileGame(files: Files): Promise<Map<string, CompiledModule>> {
  if (!files.has(ENTRY)) throw new Refusal('no-entry', ENTRY);
  const paths = [...files.keys()];
  const modules = new Map<string, CompiledModule>();
  const needed = new Set([ENTRY]);
  // The loop also visits what it adds.
  for (const path of needed) {
    const module = compileModule(path, files.get(fileOf(path)) as Bytes);
    await checkSyntax(path, module.code);
    modules.set(path, module);
    for (const { specifier, line } of module.imports) {
      if (specifier !== 'calque') needed.add(resolveImport(paths, path, specifier, { path, line }));
    }
    for (const [, specifier] of module.code.matchAll(/\.import\(['"](\.[^'"]+)['"]\)/g)) {
      const found = tryTo(() => resolveImport(paths, path, specifier));
      if (found) needed.add(found);
    }
  }
  if (!/\bdefault\b/.test(modules.get(ENTRY)?.code as string)) throw new Refusal('no-game');
  // A name that is worked out as the game runs may be that of any module.
  if ([...modules.values()].some(({ code }) => /module\.import\((?!(['"])[^'"]*\1\))/.test(code))) {
    for (const path of paths.filter((each) => isModule(each) && !needed.has(each))) {
      const module = tryTo(() => compileModule(path, files.get(path) as Bytes));
      if (module) modules.set(path, module);
    }
  }
  return modules;
}

function tryTo<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
