// The folder of a game, which `calque new` writes and the studio zips.

/** @internal What a game's folder takes from Calque's own package.json. */
export interface FolderManifest {
  version: string;
  engines: Record<string, string>;
  devDependencies: Record<string, string>;
}

/** The title in the starter's page and README. */
const STARTER_TITLE = 'My game';

/** A title as npm wants a name: lower case, with no accents or spaces. */
function packageName(title: string): string {
  const letters = title.normalize('NFKD').toLowerCase().replace(/\p{M}/gu, '');
  const name = (letters.match(/[a-z\d]+/g) ?? []).join('-').slice(0, 100);
  // npm does not let a package depend on one of its own name.
  return ['', 'calque', 'vite', 'vitest', 'typescript'].includes(name) ? 'my-game' : name;
}

function packageJson(title: string, tarball: string, { engines, devDependencies }: FolderManifest): string {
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

/** @internal Where the folder keeps its own copy of Calque. */
export const tarballPath = ({ version }: FolderManifest): string => `vendor/calque-${version}.tgz`;

/** @internal The files of `starter` with the game's title in them, and those that npm and git need. */
export function gameFolder(
  title: string,
  starter: Iterable<[path: string, content: string | Uint8Array]>,
  manifest: FolderManifest,
): Map<string, string | Uint8Array> {
  const markup = title.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const files = new Map(starter);
  for (const [path, content] of files) {
    if (!/\.(html|md)$/.test(path)) continue;
    const text = typeof content === 'string' ? content : new TextDecoder().decode(content);
    files.set(
      path,
      text.replace(STARTER_TITLE, () => markup),
    );
  }
  return files
    .set('.gitignore', 'node_modules/\ndist/\n')
    .set('package.json', packageJson(title, tarballPath(manifest), manifest));
}
