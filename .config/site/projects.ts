import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { withNamedFiles } from '../../src/node/vite/named-files.ts';

const ID = 'virtual:studio-projects';
const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const ASSETS = join(ROOT, 'assets');
const PATH_IN_CODE = /(?<=')\.\.?\/[^'\n]+(?=')/g;

const pathFrom = (folder: string, file: string): string => relative(folder, file).replaceAll('\\', '/');

/** The folders that hold a `main.ts`, by names such as `example/town` and `template/blank`. */
export function projectFolders(): Map<string, string> {
  const parents = { example: 'examples', template: 'src/site/studio/templates' };
  return new Map(
    Object.entries(parents).flatMap(([kind, parent]) =>
      readdirSync(join(ROOT, parent))
        .filter((name) => existsSync(join(ROOT, parent, name, 'main.ts')))
        .map((name) => [`${kind}/${name}`, join(ROOT, parent, name)] as const),
    ),
  );
}

/** A folder's `main.ts` and every file that it leads to, by path. What comes from `assets` goes in a folder of that name. */
export async function gatherProject(folder: string): Promise<Map<string, Buffer>> {
  const placeOf = (file: string): string => (file.startsWith(ASSETS) ? join(folder, relative(ROOT, file)) : file);
  const gathered = new Map<string, Buffer>();
  const files = new Set([join(folder, 'main.ts')]);
  for (const file of files) {
    let content = readFileSync(file);
    if (file.endsWith('.ts')) {
      const code = content.toString().replace(PATH_IN_CODE, (path) => {
        const named = resolve(dirname(file), path);
        if (!statSync(named, { throwIfNoEntry: false })?.isFile()) return path;
        files.add(named);
        return pathFrom(dirname(placeOf(file)), placeOf(named)).replace(/^(?!\.\.\/)/, './');
      });
      content = Buffer.from(code);
    } else for (const named of (await withNamedFiles(file, pathFrom(ROOT, file))).values()) files.add(resolve(named));
    gathered.set(pathFrom(folder, placeOf(file)), content);
  }
  return gathered;
}

/** Gives the studio its templates and the larger examples, each as one module that loads when it is asked for. */
export function projects(): Plugin {
  return {
    name: 'studio-projects',
    resolveId: (id) => (id.startsWith(ID) ? `\0${id}` : undefined),
    async load(id) {
      if (!id.startsWith(`\0${ID}`)) return undefined;
      const folders = projectFolders();
      const folder = folders.get(id.slice(`\0${ID}/`.length));
      if (!folder)
        return `export default {${[...folders.keys()].map((name) => `'${name}':()=>import('${ID}/${name}')`)}};`;
      const files = [...(await gatherProject(folder))].map(([path, content]) => {
        if (existsSync(join(folder, path))) this.addWatchFile(join(folder, path));
        return [path, content.toString(path.endsWith('.ts') ? 'utf8' : 'base64')];
      });
      return `export default ${JSON.stringify(Object.fromEntries(files))};`;
    },
  };
}
