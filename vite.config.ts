import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { InstallsFirst } from './.config/installs-first.ts';
import { scriptTag } from './.config/script-tag.mjs';
import { api } from './.config/site/api.ts';
import { languageWorker } from './.config/site/language-worker.ts';
import { manual } from './.config/site/manual.ts';
import { marker } from './.config/site/marker.ts';
import { offline } from './.config/site/offline.ts';
import { projects } from './.config/site/projects.ts';
import { sharing } from './.config/site/sharing.ts';
import { studio } from './.config/site/studio.ts';
import { calque } from './src/node/vite/index.ts';
import { exampleFactory } from './src/site/gallery/factory-plugin.ts';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** These look into the pixels' arena, so each needs one of its own. */
const KERNEL_TESTS = ['test/pixels/**/*.test.ts', 'test/surface/blit.test.ts', 'test/game/scenes.test.ts'];
/** These start a compiler, a bundler or a command, read the public files, play whole games or try thousands of programs. */
const TOOL_TESTS = [
  'test/{node,package,docs,examples}/**/*.test.ts',
  'test/released/{api,programs}.test.ts',
  'test/**/{public-*,*-types,mutation,python*}.test.ts',
];

export default defineConfig(({ mode }) => ({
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
    sequence: { sequencer: InstallsFirst },
    projects: [
      {
        extends: true,
        test: {
          name: 'engine',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{browser,output}/**', ...KERNEL_TESTS, ...TOOL_TESTS],
          // Loading Calque afresh for each file takes as long as the tests themselves.
          isolate: mode !== 'quick',
        },
      },
      { extends: true, test: { name: 'kernels', include: KERNEL_TESTS } },
      { extends: true, test: { name: 'tools', include: TOOL_TESTS, exclude: ['test/{browser,output}/**'] } },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          globalSetup: 'test/support/browser-setup.ts',
          // Few browsers at a time, after the other tests, so that pages get their frames on a small machine.
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
}));
