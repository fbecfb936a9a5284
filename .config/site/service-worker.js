// Keeps the whole site for use offline. The build puts VERSION and FILES above this line.

/** Other sites share this origin's caches, and so may other copies of this one: the scope tells them apart. */
const PREFIX = `calque-site ${self.registration.scope} `;
const CURRENT = PREFIX + VERSION;
const HOME = self.registration.scope;

const ownCaches = async () => (await caches.keys()).filter((name) => name.startsWith(PREFIX));

async function install() {
  const cache = await caches.open(CURRENT);
  try {
    // The other files are named after their content, so only the page can be stale in the browser's own cache.
    await cache.addAll([new Request(HOME, { cache: 'reload' }), ...FILES]);
  } catch (error) {
    if ((await cache.keys()).length === 0) await caches.delete(CURRENT);
    throw error;
  }
  await self.skipWaiting();
}

async function activate() {
  // The version before this one stays, because a tab that is still open may ask for its files.
  const outdated = (await ownCaches()).filter((name) => name !== CURRENT).slice(0, -1);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(request, address) {
  for (const cacheName of new Set([CURRENT, ...(await ownCaches())])) {
    const kept = await caches.match(address, { cacheName, ignoreVary: true });
    // A host may redirect the folder to its index.html, and browsers refuse a redirected response as a page.
    if (kept) return kept.redirected ? new Response(kept.body, kept) : kept;
  }
  return fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  const address = event.request.url.replace(/[?#].*/, '').replace(/\/index\.html$/, '/');
  // Anything else under this path may belong to another site.
  const isOurs = address === HOME || address.startsWith(`${HOME}assets/`);
  if (isOurs && event.request.method === 'GET') event.respondWith(answer(event.request, address));
});
