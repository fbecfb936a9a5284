// Finds each `new URL('./level.tmx', import.meta.url)` in a module, and the files that it may mean.
import { readdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { unescaped } from '../../formats/paths.ts';
import { findOnDisk } from '../host/reader.ts';

/** As much of a syntax tree's node as is read here. */
interface Syntax {
  type: string;
  start: number;
  end: number;
  value?: unknown;
  callee?: { name?: string };
  arguments?: Syntax[];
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
  const { type, callee, start, arguments: [path, base] = [] } = node as Syntax;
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

/** The files that a URL may mean: the place on disk of each, by its path as the module would spell it. */
export async function filesMeant({ parts }: FileUrl, module: string): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  if (/^($|\/|\w+:)/.test(parts[0])) return files;
  for (const found of await expand(dirname(module), parts.join(ANY).split('/'))) {
    const path = found.slice(1);
    const file = await findOnDisk(join(dirname(module), unescaped(path)));
    if (file && (await stat(file)).isFile()) files.set(path, file);
  }
  return files;
}
