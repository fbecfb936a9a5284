import { type Manifest, readManifest } from '../package.ts';
import { ownFiles, packSelf } from './own-files.ts';

const STARTER = 'examples/starter';
/** The title in the starter's page and README. */
const STARTER_TITLE = 'My game';

/** A title as npm wants a name: lower case, with no accents or spaces. */
function packageName(title: string): string {
  const letters = title.normalize('NFKD').toLowerCase().replace(/\p{M}/gu, '');
  const name = (letters.match(/[a-z\d]+/g) ?? []).join('-').slice(0, 100);
  // npm does not let a package depend on one of its own name.
  return ['', 'calque', 'vite', 'vitest', 'typescript'].includes(name) ? 'my-game' : name;
}

function packageJson(title: string, tarball: string, { engines, devDependencies }: Manifest): string {
  // The versions that Calque itself is tested with.
  const { typescript, vite, vitest } = devDependencies;
  const content = {
    name: packageName(title),
    private: true,
    type: 'module',
    engines,
    scripts: { start: 'vite', test: 'vitest run', typecheck: 'tsc', build: 'vite build' },
    dependencies: { calque: `file:${tarball}` },
    devDependencies: { typescript, vite, 'vite-plugin-singlefile': '2.3', vitest },
  };
  return `${JSON.stringify(content, null, 2)}\n`;
}

/** The content of each file of a new game, by its path. It holds its own Calque, so it needs nothing outside it. */
export async function projectFiles(title: string): Promise<Map<string, string | Uint8Array>> {
  const manifest = await readManifest();
  const tarball = `vendor/calque-${manifest.version}.tgz`;
  const markup = title.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const files = new Map<string, string | Uint8Array>();
  for (const [path, content] of await ownFiles(STARTER)) {
    const titled = /\.(html|md)$/.test(path) ? content.toString().replace(STARTER_TITLE, () => markup) : content;
    files.set(path.slice(STARTER.length + 1), titled);
  }
  return files
    .set('.gitignore', 'node_modules/\ndist/\n')
    .set('package.json', packageJson(title, tarball, manifest))
    .set(tarball, await packSelf(manifest));
}
