import type { Importable } from './service/protocol.ts';

const IMPORT = /^import\s+(type\s+)?(?:[\w$]+\s*,\s*)?(?:\{([^}]*)\}|[^'";{}]*?)\s*(?:from\s*)?(['"])(.*?)\3.*/gm;

const stem = (module: string): string => module.replace(/\.m?[jt]s$/, '');

/** The edit that imports a name, unless the code does so already. */
export function addImport(code: string, { name, module, isType }: Importable): { from: number; insert: string }[] {
  const written = isType ? `type ${name}` : name;
  const imports = [...code.matchAll(IMPORT)];
  const same = imports.find(([, type, names, , from]) => !type && names !== undefined && stem(from) === stem(module));
  if (!same) {
    const last = imports.at(-1);
    const quote = last?.[3] ?? (module.includes("'") ? '"' : "'");
    const line = `import { ${written} } from ${quote}${module}${quote};`;
    return [last ? { from: last.index + last[0].length, insert: `\n${line}` } : { from: 0, insert: `${line}\n` }];
  }
  // The names keep their places when the comments among them turn to spaces.
  const names = same[2].replace(/\/\/.*|\/\*[\s\S]*?\*\//g, (comment) => ' '.repeat(comment.length)).trimEnd();
  if (names.split(',').some((each) => each.trim().split(/\s+/).at(-1) === name)) return [];
  const from = same.index + same[0].indexOf('{') + 1 + names.length;
  return [{ from, insert: `${names === '' || names.endsWith(',') ? '' : ','} ${written}` }];
}
