import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    // The site, the examples and the tests import Calque by name, as its users do.
    alias: [
      { find: /^calque$/, replacement: source('index.ts') },
      { find: /^calque\/browser$/, replacement: source('browser/index.ts') },
    ],
  },
  test: { include: ['test/**/*.test.ts'] },
});
