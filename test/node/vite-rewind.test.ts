import { join } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { calque } from '../../src/node/vite/index.ts';
import { folderWith } from '../support/command.ts';
import { root } from '../support/launch.ts';

const PAGE = '<script type="module" src="/main.ts"></script>';

async function serve(options, mode = 'development') {
  const folder = folderWith({ 'index.html': PAGE, 'main.ts': "export { run } from 'calque/browser';" });
  const server = await createServer({
    root: folder,
    mode,
    configFile: false,
    logLevel: 'silent',
    plugins: [calque(options)],
    optimizeDeps: { noDiscovery: true },
    resolve: { alias: { 'calque/browser': join(root, 'src/browser/index.ts') } },
    server: { host: '127.0.0.1', port: 0, watch: null, preTransformRequests: false },
  });
  await server.listen();
  onTestFinished(() => server.close());
  return async (path) => (await fetch(server.resolvedUrls.local[0] + path)).text();
}

test.each([
  ['with the option', { rewind: true }, 'development', true],
  ['without it', undefined, 'development', false],
  ['under Vitest', { rewind: true }, 'test', false],
])('whether a page has the tools %s', async (_, options, mode, hasTools) => {
  const get = await serve(options, mode);
  expect((await get('')).includes('@calque/rewind')).toBe(hasTools);
  expect((await get('main.ts')).includes('__calque-browser')).toBe(hasTools);
});

test('a module is given as a function only once it has been served', async () => {
  const get = await serve({ rewind: true });
  expect(await get('main.ts?calque-function')).toBe('export default undefined;');
  await get('main.ts');
  expect(await get('main.ts?calque-function')).toMatch(/^export default async function/);
});

test('a wrong option is named', () => {
  expect(() => calque({ rewind: 'yes' })).toThrow(/rewind must be true or false/);
  expect(() => calque({ rewnd: true })).toThrow(/rewnd/);
});
