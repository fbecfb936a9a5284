import { execFile } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { ApiExport } from '../../src/site/manual/content.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const CACHE = join(root, 'node_modules/.cache/calque/api.txt');

export interface Description {
  reference: ApiExport[];
  /** The text of each declaration file, by its path. */
  typings: Record<string, string>;
}

/** The files that the description depends on: the library, and the scripts that read it. */
export async function apiSources(): Promise<string[]> {
  const library = (await readdir(join(root, 'src'), { recursive: true })).filter((path) =>
    /^(?!site).*\.ts$/.test(path),
  );
  const scripts = await readdir(join(root, '.config/api'));
  return [
    ...library.map((path) => join(root, 'src', path)),
    ...scripts.map((path) => join(root, '.config/api', path)),
  ].sort();
}

async function read(key: string): Promise<Description> {
  const cached = await readFile(CACHE, 'utf8').catch(() => '');
  if (cached.startsWith(key)) return JSON.parse(cached.slice(key.length));
  const options = { cwd: root, maxBuffer: 1 << 26 };
  const { stdout } = await promisify(execFile)(process.execPath, ['.config/api/main.mjs'], options);
  const draft = `${CACHE}.${randomUUID()}`;
  await mkdir(dirname(CACHE), { recursive: true });
  await writeFile(draft, key + stdout);
  await rename(draft, CACHE);
  return JSON.parse(stdout);
}

let latest: { key: string; description: Promise<Description> } | undefined;

/** The public API. The type checker takes seconds, so it runs in a process of its own, and only after a change. */
export async function describeApi(): Promise<Description> {
  const hash = createHash('sha256');
  for (const content of await Promise.all((await apiSources()).map((file) => readFile(file)))) hash.update(content);
  const key = hash.digest('hex');
  if (latest?.key !== key) latest = { key, description: read(key) };
  return latest.description;
}
