import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { PYTHON_ASSET } from './marker.ts';

/** Adds the service worker to a build, with the list of its files. Any change to them changes the worker. */
export function offline(): Plugin {
  return {
    name: 'offline',
    apply: 'build',
    generateBundle: {
      // After Vite has added the page, the styles and the workers.
      order: 'post',
      handler(_, bundle) {
        const page = bundle['index.html'];
        if (page?.type !== 'asset') return;
        const files = JSON.stringify(
          Object.keys(bundle)
            // Python is large, and is kept only once it is asked for.
            .filter((name) => name.startsWith('assets/') && !PYTHON_ASSET.test(name))
            .sort(),
        );
        const worker = readFileSync(new URL('service-worker.js', import.meta.url), 'utf8');
        const version = createHash('sha256').update(page.source).update(files).digest('hex').slice(0, 16);
        const source = `const VERSION = '${version}';\nconst FILES = ${files};\n${worker}`;
        this.emitFile({ type: 'asset', fileName: 'service-worker.js', source });
      },
    },
  };
}
