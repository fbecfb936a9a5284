// A browser and a server for the checkout, shared by the tests and the benchmarks.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { createServer } from 'vite';
import { findBrowser, HOW_TO_GET_A_BROWSER } from './find-browser.ts';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Starts a headless browser with no GPU, where WebGL is emulated as on many school laptops. */
export function launchBrowser(extraArgs = []) {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(`No browser was found. ${HOW_TO_GET_A_BROWSER}`);
  return chromium.launch({
    executablePath,
    args: [
      '--disable-background-networking',
      '--disable-gpu',
      '--enable-unsafe-swiftshader',
      '--force-color-profile=srgb',
      ...extraArgs,
    ],
  });
}

/** Serves the checkout on a free port, as `npm start` does. */
export async function startServer() {
  // A cache of its own, or it would replace the files of a running `npm start`.
  const cacheDir = join(root, 'node_modules', `.vite-test-${process.pid}`);
  const server = await createServer({
    root,
    cacheDir,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, watch: null, open: false, forwardConsole: false },
    // A dependency found late would reload the page in the middle of a test.
    optimizeDeps: { entries: ['index.html', 'src/index.ts', 'src/browser/index.ts', 'test/browser/**/*.html'] },
  });
  await server.listen();
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close();
      rmSync(cacheDir, { recursive: true, force: true });
    },
  };
}
