import { once } from 'node:events';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { launchBrowser } from '../support/launch.ts';

/**
 * Bundles a module, as a published game would be, and opens it in a browser with no GPU, where its exports are `bench`.
 * `entry` is a path from the top of the checkout.
 */
export async function openBundledPage(entry) {
  const alias = { calque: './src/index.ts', 'calque/browser': './src/browser/index.ts' };
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, format: 'esm', alias, write: false });
  const browser = await launchBrowser();
  const server = createServer((request, response) => {
    const isScript = request.url === '/bench.js';
    response.writeHead(200, {
      'Content-Type': isScript ? 'text/javascript' : 'text/html',
      // Only an isolated page has a clock finer than a tenth of a millisecond.
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    });
    response.end(isScript ? outputFiles[0].contents : '<!doctype html><body style="margin: 0">');
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const load = async () => {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.evaluate("import('/bench.js').then((exported) => { globalThis.bench = exported; })");
  };
  const close = () => browser.close().finally(() => server.close());
  await load().catch((error) => close().then(() => Promise.reject(error)));
  return { page, version: `Chromium ${browser.version().split('.')[0]}`, reload: load, close };
}
