// Code that the studio writes for the user, and where it goes in their module.
import { lineAt } from '../game/refusal.ts';

export interface Snippet {
  /** The names that it needs from `calque`. */
  imports: string[];
  /** The constant that it declares. */
  variable: string;
  /** What the constant is given. */
  value: string;
  /** The call that plays it, such as `play()`. Only the user knows where that belongs. */
  use?: string;
  /** The function of `calque` that puts it on a game's stage, such as `addTilemap`. */
  stagedBy?: string;
  /** Set if it names things that the program makes, and so must come after them. */
  comesLast?: boolean;
}

export const quoted = (text: string): string => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;

export const importLine = (names: string[]): string => `import { ${names.join(', ')} } from 'calque';`;

export const statement = ({ variable, value }: Snippet): string => `const ${variable} = ${value};`;

/** The snippet by itself, with its import and its use. */
export const programOf = (snippet: Snippet): string =>
  `${importLine(snippet.imports)}\n\n${statement(snippet)}${snippet.use ? `\n${snippet.variable}.${snippet.use};` : ''}`;

/** `héros 2` and `sheet` give `heros2Sheet`. The noun keeps it apart from keywords, and from the sprite made of it. */
export function variableName(name: string, noun: string): string {
  const plain = name.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  const words = (plain.normalize().match(/[\p{L}\d]+/gu) ?? []).map((word) =>
    word === word.toUpperCase() ? word.toLowerCase() : word,
  );
  if (/^\d/.test(words[0] ?? '')) words.unshift(noun);
  else if (!words.some((word) => word.toLowerCase().replace(/\d+$/, '') === noun)) words.push(noun);
  return words.map((word, index) => word.replace(/^./u, (a) => (index ? a.toUpperCase() : a.toLowerCase()))).join('');
}

/** The same text with blanks for its comments and the insides of its templates, so that only code is searched. */
const codeOf = (source: string): string =>
  source.replace(/'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\[\s\S]|[^`\\])*`|\/\/.*|\/\*[\s\S]*?\*\//g, (token) =>
    /^['"]/.test(token) ? token : token.replace(/./g, ' '),
  );

const IMPORT = /^[ \t]*import\b\s*(?:[^'";()]*?\bfrom\s*)?(['"]).*?\1[ \t]*;?/gm;
const CALQUE_IMPORT = /^([ \t]*import\s*\{)([^}]*)\}\s*from\s*['"]calque['"]/gm;
/** The files and sounds that are declared, one to a line, just after the imports. */
const LOADS = /^(?:\s*const \S+ = (?:await load\w+|Sound\.\w+)\(.*\);[ \t]*$)*/m;

function withImport(source: string, name: string): string {
  const found = [...codeOf(source).matchAll(CALQUE_IMPORT)];
  if (found.some(([, , names]) => names.split(',').some((each) => each.trim() === name))) return source;
  if (found.length === 0) return `${importLine([name])}\n${source}`;
  const [{ 1: opening, 2: names, index }] = found;
  const end = index + opening.length + names.trimEnd().length;
  const gap = /\n[ \t]*(?=\S)/.exec(names)?.[0] ?? ' ';
  const added = /(^|,)\s*$/.test(names) ? `${gap}${name}${gap === ' ' ? '' : ','}` : `,${gap}${name}`;
  return source.slice(0, end) + added + source.slice(end);
}

/** The line of `source` that already has this value, counted from 1. */
export function lineOf(source: string, value: string): number | undefined {
  const index = codeOf(source).indexOf(value);
  return index < 0 ? undefined : lineAt(source, index);
}

/** The snippet, with a number after its variable if the module already declares that name. */
function withFreeName(source: string, snippet: Snippet): Snippet {
  const code = codeOf(source);
  const isDeclared = (name: string): boolean =>
    new RegExp(`\\b(?:const|let|var|function|class|import)\\s*(?:[{[][^}=]*)?(?<![\\w$])${name}(?![\\w$])`).test(code);
  let variable = snippet.variable;
  for (let number = 2; isDeclared(variable); number++) variable = `${snippet.variable}${number}`;
  return { ...snippet, variable };
}

/** The module's game, and the end of the line where it has been made. */
function gameIn(source: string): { name: string; end: number } | undefined {
  const code = `${codeOf(source)}\n`;
  const found = /^(?:export )?const (\S+) = new Game\(/m.exec(code);
  if (!found) return undefined;
  let at = found.index + found[0].length;
  for (let depth = 1; depth > 0 && at < code.length; at++) depth += Number(code[at] === '(') - Number(code[at] === ')');
  return /^;?[ \t]*\n/.test(code.slice(at)) ? { name: found[1], end: code.indexOf('\n', at) } : undefined;
}

/** Adds the call that shows a snippet, unless the module has no game or has such a call: a second level would hide the first. */
function withStaging(source: string, { variable, stagedBy }: Snippet): string {
  const game = stagedBy && !codeOf(source).includes(`${stagedBy}(`) && gameIn(source);
  if (!game) return source;
  const call = `\n${stagedBy}(${game.name}.stage, ${variable});`;
  return withImport(source.slice(0, game.end) + call + source.slice(game.end), stagedBy);
}

/** A module with a snippet and its imports in it, and the line where the snippet starts. */
export function withSnippet(original: string, snippet: Snippet): { source: string; line: number } {
  const named = withFreeName(original, snippet);
  const imported = withStaging(snippet.imports.reduce(withImport, original.replaceAll('\r\n', '\n')), named);
  const code = codeOf(imported);
  const last = [...code.matchAll(IMPORT)].at(-1);
  const afterImports = last ? last.index + last[0].length : 0;
  const loads = LOADS.exec(code.slice(afterImports))?.[0].length ?? 0;
  const exported = code.search(/^export default\b/m);
  const lineEnd = `${code}\n`.indexOf('\n', afterImports + loads);
  const at = snippet.comesLast ? (exported < 0 ? code.length : exported) : lineEnd;
  const before = imported.slice(0, at).trimEnd() + (loads > 0 && !snippet.comesLast ? '\n' : '\n\n');
  const after = imported.slice(at).replace(/^\n+/, '');
  const hint = named.use ? ` // ${named.variable}.${named.use};` : '';
  const source = `${before}${statement(named)}${hint}\n${after && '\n'}${after}`;
  return {
    source: original.includes('\r\n') ? source.replaceAll('\n', '\r\n') : source,
    line: lineAt(before, before.length),
  };
}
