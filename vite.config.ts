import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { scriptTag } from './.config/script-tag.mjs';
import { api } from './.config/site/api.ts';
import { languageWorker } from './.config/site/language-worker.ts';
import { manual } from './.config/site/manual.ts';
import { marker } from './.config/site/marker.ts';
import { offline } from './.config/site/offline.ts';
import { projects } from './.config/site/projects.ts';
import { sharing } from './.config/site/sharing.ts';
import { studio } from './.config/site/studio.ts';
import { SlowFirst, testProjects } from './.config/test-projects.ts';
import { calque } from './src/node/vite/index.ts';
import { exampleFactory } from './src/site/gallery/factory-plugin.ts';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  plugins: [
    calque(),
    exampleFactory,
    studio(),
    marker(),
    api(),
    languageWorker(),
    manual(),
    projects(),
    sharing(),
    offline(),
    scriptTag(),
  ],
  // Relative addresses, so that the built site works under any path.
  base: './',
  build: {
    outDir: 'site',
    // The marker's chunk holds a whole copy of Calque as text, for its worker.
    chunkSizeWarningLimit: 1000,
    // Describing the API and bundling the workers are meant to take most of the time.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  resolve: {
    // The site, the examples and the tests import Calque by name, as its users do.
    alias: [
      { find: /^calque$/, replacement: source('index.ts') },
      { find: /^calque\/browser$/, replacement: source('browser/index.ts') },
      { find: /^calque\/classroom$/, replacement: source('classroom/index.ts') },
    ],
  },
  test: {
    // Generous, because a time limit is there to end a hang and not to measure speed.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // Vitest would leave one core free, which on two cores doubles the time.
    maxWorkers: '100%',
    sequence: { sequencer: SlowFirst },
    setupFiles: 'test/support/file-setup.ts',
    projects: testProjects(),
  },
});
