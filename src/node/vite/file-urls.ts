// Finds each `new URL('./level.tmx', import.meta.url)` in a module, and the files that it may mean.
import { readdir, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join } from 'node:path';
import { unescaped } from '../../formats/paths.ts';
import { findOnDisk } from '../host/reader.ts';

/** As much of a syntax tree's node as is read here. */
interface SyntaxNode {
  type: string;
  start: number;
  end: number;
  value?: unknown;
  callee?: { name?: string };
  arguments?: SyntaxNode[];
  quasis?: { value: { cooked: string } }[];
}

export interface FileUrl {
  /** Where `new` starts, in characters. */
  start: number;
  /** Where the second argument starts and ends. */
  base: [start: number, end: number];
  /** The path's fixed parts: more than one for a template, such as `./levels/${name}.tmx`. */
  parts: string[];
}

/** Every such URL under `node`. */
export function fileUrlsIn(node: unknown, code: string): FileUrl[] {
  if (typeof node !== 'object' || node === null) return [];
  const inner = Object.values(node).flatMap((child) => fileUrlsIn(child, code));
  const { type, callee, start, arguments: [path, base] = [] } = node as SyntaxNode;
  if (type !== 'NewExpression' || callee?.name !== 'URL' || !base) return inner;
  if (code.slice(base.start, base.end) !== 'import.meta.url') return inner;
  const parts = typeof path.value === 'string' ? [path.value] : path.quasis?.map(({ value }) => value.cooked);
  return parts ? [{ start, base: [base.start, base.end], parts }, ...inner] : inner;
}

const ANY = '\0';

async function expand(folder: string, [step, ...rest]: string[]): Promise<string[]> {
  if (step === undefined) return [''];
  let names = [step];
  if (step.includes(ANY)) {
    const pattern = new RegExp(`^${step.replace(/[^\w\0]/g, '\\$&').replaceAll(ANY, '.*')}$`);
    const entries = await readdir(folder).catch((): string[] => []);
    names = entries.filter((name) => pattern.test(name) && name !== 'node_modules' && !name.startsWith('.')).sort();
  }
  const paths = names.map(async (name) => (await expand(join(folder, name), rest)).map((end) => `/${name}${end}`));
  return (await Promise.all(paths)).flat();
}

/** What follows a path: a query or a fragment. A # at the very start belongs to a package's own imports. */
export const SUFFIX = /(?!^)[?#].*/s;

/** What Vite knows of paths. */
export interface Lookup {
  root: string;
  aliases: readonly { find: string | RegExp; replacement: string }[];
  /** Where an import of this path would lead. */
  resolve(path: string): Promise<string | undefined>;
}

/** The places on disk that a path may mean, best first. */
function placesOf(path: string, module: string, { root, aliases }: Lookup): string[] {
  const alias = aliases.find(({ find }) =>
    typeof find === 'string' ? path.startsWith(find.endsWith('/') ? find : `${find}/`) : path.search(find) >= 0,
  );
  const meant = alias && !path.startsWith('.') ? [path.replace(alias.find, alias.replacement), path] : [path];
  return meant.flatMap((each) => (isAbsolute(each) ? [join(root, each), each] : [join(dirname(module), each)]));
}

async function firstFile(places: readonly string[]): Promise<string | undefined> {
  for (const place of places) {
    const file = await findOnDisk(place);
    if (file && (await stat(file)).isFile()) return file;
  }
  return undefined;
}

/** The files that a URL may mean: the place on disk of each, by its path as the module would spell it, less its suffix. */
export async function filesMeant({ parts }: FileUrl, module: string, lookup: Lookup): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  if (/^($|\/\/|\w+:)/.test(parts[0])) return files;
  const pattern = parts.join(ANY).replace(SUFFIX, '');
  const start = pattern.slice(0, pattern.split(ANY)[0].lastIndexOf('/') + 1);
  for (const folder of placesOf(unescaped(start), module, lookup)) {
    for (const found of await expand(folder, pattern.slice(start.length).split('/'))) {
      const path = start + found.slice(1);
      const file = files.get(path) ?? (await firstFile([join(folder, unescaped(found))]));
      if (file) files.set(path, file);
    }
  }
  if (files.size > 0 || !/^[^.\0][^\0]*\.(tm[xj]|ldtk|fnt|atlas(\.txt)?|json|xml)$/i.test(pattern)) return files;
  // It may be in a package, or behind an alias that only another plug-in knows.
  const resolved = await lookup.resolve(pattern);
  const file = resolved && isAbsolute(resolved) && (await firstFile([resolved.replace(/\?.*/, '')]));
  return file ? files.set(pattern, file) : files;
}
