// Playwright drives only its own build of Firefox. So an installed one opens a page, and the page posts its answer.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { inject, onTestFinished, test } from 'vitest';
import { findBrowser, findFirefox } from './find-browser.ts';

/** Vitest's `test`, skipped where there is no Firefox, or no other browser and so no build of the site. */
export const firefoxTest = test.skipIf(!findFirefox() || !findBrowser());

/** Every name is taken for this machine, so that Firefox's own services reach nothing. */
const PREFERENCES = {
  'network.dns.forceResolve': '127.0.0.1',
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
};

/** What `script`, the text of an expression, comes to in a page of the tests' server. It may use `await`. */
export async function evaluateInFirefox(script) {
  const site = inject('serverUrl');
  const page = `<meta charset="utf-8"><script type="module">
    const outcome = await (async () => ({ value: ${script} }))().catch((error) => ({ error: String(error) }));
    fetch('/', { method: 'POST', body: JSON.stringify(outcome) });
  </script>`;
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') server.emit('outcome', JSON.parse(await text(request)));
    if (request.url === '/') return void response.writeHead(200, { 'content-type': 'text/html' }).end(page);
    const file = await fetch(site + request.url.slice(1));
    response.writeHead(file.status, { 'content-type': file.headers.get('content-type') ?? 'text/plain' });
    response.end(Buffer.from(await file.arrayBuffer()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const profile = mkdtempSync(join(tmpdir(), 'calque-firefox-'));
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`);
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  const address = `http://127.0.0.1:${server.address().port}/`;
  const firefox = spawn(findFirefox(), ['--headless', '--no-remote', '--profile', profile, address], {
    stdio: 'ignore',
  });
  const closed = once(firefox, 'close');
  onTestFinished(async () => {
    firefox.kill();
    await closed;
    server.close().closeAllConnections();
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  });
  const [{ value, error }] = await once(server, 'outcome');
  if (error) throw new Error(`In Firefox: ${error}`);
  return value;
}
