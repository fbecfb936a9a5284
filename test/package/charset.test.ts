import { resolve } from 'node:path';
import * as calque from 'calque';
import { build } from 'vite';
import { expect, test } from 'vitest';

function work({ measureText, Sound, Surface }) {
  const surface = new Surface(200, 40);
  const text = 'Été\u202f: « ça ❤ où ? » œuf\u2009µ‑ï';
  surface.text(text, 0, 0, 'red', { width: 50 });
  return [[...surface.copyBytes()], measureText(text, { width: 50 }), [...Sound.tune('ré♯ si♭').toWav()]].join();
}

test('an unminified bundle that is read as Windows-1252, as on a page with no charset, does the same', async () => {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { conditions: ['browser'] },
    build: {
      write: false,
      minify: false,
      lib: { entry: resolve('src/index.ts'), name: 'Calque', formats: ['iife'] },
      rolldownOptions: { external: [/howler/] },
    },
  });
  const misread = Buffer.from(output[0].code).toString('latin1');
  expect(work(new Function(`${misread}; return Calque;`)())).toBe(work(calque));
});
