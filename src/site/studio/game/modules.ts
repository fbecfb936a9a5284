// Turns a module into the text of a function, on the same lines. A worker with no origin cannot load real modules that
// import each other, so link.ts does the browser's part.
import { transform } from 'sucrase';
import { decodeText } from '../../../formats/text.ts';
import { extensionOf } from '../project/paths.ts';
import { withExportLists } from './export-lists.ts';
import { RAW } from './raw.ts';
import { lineAt, Refusal } from './refusal.ts';

export interface CompiledModule {
  /** What it imports before it runs, in order. */
  imports: { specifier: string; line: number }[];
  /** An expression whose value is a `ModuleBody` of link.ts. It starts on the module's first line. */
  code: string;
}

const NAMESPACE = /^[ \t]*(?:export[ \t]+)?(?:namespace|module)[ \t]+[\w$.]+\s*\{/gm;
/** Added to the author's own `require` and `exports`, so that those left in the result are known to be sucrase's. */
const OWN = '__own__';
/** `import.meta` becomes an import, which sucrase renames in code but not in a string or a comment. */
const META = /\bimport\.meta\b/g;
const META_NAME = '__importMeta__';
const META_IMPORT = `\n;import { ${META_NAME} } from '__meta__';`;

const STRING = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const AFTER_IMPORT = String.raw` var [\w$]+ = _interopRequire\w+\(\1\);(?: exports\.[^ ]+ = \1\d+;)?| _create\w+\(\1[,)][^;]*;`;
/** All that sucrase writes for one `import` or `export … from`. */
const IMPORT = new RegExp(String.raw`(?:var (\w+) = )?\brequire\((${STRING})\);((?:${AFTER_IMPORT})*)`, 'g');
const DYNAMIC_IMPORT = /Promise\.resolve\(\)\.then\(\(\) => _interopRequireWildcard\d*\(require\(/g;
const EXPORTED = /\bexports\.([^\s.=]+) = ([\p{ID_Continue}$]+);/gu;

function withoutTypes(path: string, source: string): string {
  const marked = source.replace(/\b(require|exports)\b/g, `$1${OWN}`).replace(META, META_NAME);
  // In TypeScript, an import that is not used may be a type's.
  const options = { disableESTransforms: true, keepUnusedImports: extensionOf(path).endsWith('js') };
  const run = (code: string): string => transform(code, { transforms: ['typescript', 'imports'], ...options }).code;
  try {
    return withExportLists(marked.includes(META_NAME) ? marked + META_IMPORT : marked, run);
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    // A bracket left open is found past the end.
    const line = Math.min(loc?.line ?? 1, lineAt(source, source.length));
    throw new Refusal('thrown', `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, '')}`, { place: { path, line } });
  }
}

/** Sucrase drops a namespace without a word. One within a comment or a string is still there afterwards. */
function refuseNamespaces(path: string, source: string, compiled: string): void {
  for (const { 0: opening, index } of source.matchAll(NAMESPACE)) {
    if (!compiled.includes(opening))
      throw new Refusal('namespace', '', { place: { path, line: lineAt(source, index) } });
  }
}

/** The function first makes its links and waits, and then runs. So modules that import each other find their functions. */
const asFunction = (links: string, body: string): string =>
  `(async function* ($$module, $$exports) {"use strict";${links}yield;${body}\n;$$module.hasRun = true;})`;

/** Makes the exports that exist before their line has run: functions, and variables that may be given no value. */
function earlyExports(source: string, body: string): string {
  const declarations = source.match(/\bexport\s+(?:let|var)\s[^;]*/g)?.join() ?? '';
  const words = new Set(declarations.match(/[\p{ID_Continue}$]+/gu));
  const names = new Set([...body.matchAll(/\bexports\.([\p{ID_Continue}$]+)/gu)].map(([, name]) => name));
  const variables = [...names].filter((name) => words.has(name)).map((name) => `exports.${name}=undefined;`);
  const functions = [...body.matchAll(EXPORTED)].map(
    ([, name, local]) => `try{if(typeof ${local}==='function')exports.${name}=${local}}catch{}`,
  );
  return [...variables, ...functions].join('');
}

function compileScript(path: string, source: string): CompiledModule {
  const compiled = withoutTypes(path, source);
  refuseNamespaces(path, source, compiled);
  const imports: CompiledModule['imports'] = [];
  let links = '';
  const body = compiled
    .replace(DYNAMIC_IMPORT, () => '(($$module.import(')
    .replace(IMPORT, (statement, _name, quoted: string, _after, index: number, whole: string) => {
      const specifier = quoted.slice(1, -1).replaceAll(OWN, '');
      if (specifier === '__meta__') return '';
      imports.push({ specifier, line: lineAt(whole, index) });
      links += statement
        .replace(/\b_interopRequireWildcard\d*\(/, () => '$$module.namespace(')
        .replace(/\b_createStarExport\d*\(/, () => '$$module.exportAll(');
      return ';';
    });
  const code = asFunction(links + earlyExports(source, body), body)
    .replace(/\brequire\(/g, () => '$$module.link(')
    .replace(/(?<!\$\$)\bexports\b/g, () => '$$exports')
    .replace(/___meta__\d*\.__importMeta__/g, () => '$$module.meta')
    .replaceAll(META_NAME, 'import.meta')
    .replaceAll(OWN, '');
  return { imports, code };
}

function compileJson(path: string, source: string): CompiledModule {
  try {
    JSON.parse(source);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position ? lineAt(source, Number(position)) : Number(/line (\d+)/.exec(message)?.[1] ?? 1);
    throw new Refusal('thrown', `SyntaxError: ${message}`, { place: { path, line } });
  }
  const value = `JSON.parse(${JSON.stringify(source)})`;
  return { imports: [], code: asFunction('', `$$module.exportJson(${value})`) };
}

/** Compiles code, JSON or text, and runs none of it. A mistake is thrown as a `Refusal` that has its place. */
export function compileModule(path: string, bytes: Uint8Array): CompiledModule {
  if (path.endsWith(RAW)) return compileJson(path, JSON.stringify(decodeText(bytes)));
  const source = decodeText(bytes).replace(/\r\n?/g, '\n').replace(/^#!/, '//');
  return extensionOf(path) === 'json' ? compileJson(path, source) : compileScript(path, source);
}
