// Browser tests run on a build. Served as source, each page would fetch hundreds of modules, which triples their time.
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { build } from 'vite';
import { root } from './launch.ts';

const PAGES = ['index.html', 'test/browser/blank.html', 'test/browser/sound.html'];

/** What a test's page may import, by these same paths. */
const MODULES = [
  'src/index.ts',
  'src/browser/index.ts',
  'src/classroom/index.ts',
  'src/formats/picture.ts',
  'src/site/exercises/checker.ts',
  'src/site/shell/source-view.ts',
  'test/support/grading-worker.ts',
  'test/support/playthrough-hashes.ts',
  'test/support/games/busy.ts',
  'test/support/games/sign-in.ts',
  'test/support/games/sketch.ts',
  'examples/gallery/scenes.ts',
  ...['landscape', 'platformer', 'shooter', 'town', 'adventure', 'racer'].map((name) => `examples/${name}/main.ts`),
];

const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.ts': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/**
 * Serves files on a free port. `find(path)` gives the place on disk of what an address's path names, if it has one.
 * `redirects` maps paths to others.
 */
export async function serveFiles(find, redirects = {}) {
  const server = createServer((request, response) => {
    if (redirects[request.url]) return void response.writeHead(302, { location: redirects[request.url] }).end();
    const path = decodeURIComponent(new URL(request.url, 'http://host').pathname).replace(/\/$/, '/index.html');
    const file = find(path);
    if (!file || !existsSync(file) || !statSync(file).isFile()) response.writeHead(404).end();
    else
      response
        .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
        .end(readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

/** Builds the site and the tests' pages, and serves them. Files that are not code come straight from the checkout. */
export async function startBuiltServer() {
  const outDir = mkdtempSync(join(tmpdir(), 'calque-site-'));
  await build({
    root,
    logLevel: 'error',
    build: {
      outDir,
      emptyOutDir: true,
      minify: false,
      // Preloading needs a document, and some of these modules run in workers.
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: Object.fromEntries([...PAGES, ...MODULES].map((path) => [path, join(root, path)])),
        preserveEntrySignatures: 'allow-extension',
        output: { entryFileNames: ({ name }) => (MODULES.includes(name) ? name : 'assets/page-[hash].js') },
      },
    },
  });
  const server = await serveFiles((path) =>
    join(existsSync(join(outDir, path)) || path.endsWith('.ts') ? outDir : root, path),
  );
  return {
    url: server.url,
    folder: outDir,
    close: () => server.close().then(() => rmSync(outDir, { recursive: true, force: true })),
  };
}
