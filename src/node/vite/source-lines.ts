import { SourceMap, type SourceMapPayload } from 'node:module';
import type { ViteDevServer } from 'vite';
import { compiledAt } from './module-functions.ts';

export const SOURCE_LINES = '@calque/source-lines';

/** Turns `/src/game.ts:4:9`, in the code that the page runs, into the same place in the source. */
async function placeInSource(server: ViteDevServer, place: string): Promise<string> {
  const [, url, line, column] = /^(.+):(\d+):(\d+)$/.exec(place) ?? [];
  const map = (await compiledAt(server, url))?.map;
  // Plain JavaScript has no map, and a bundled library has many sources.
  if (!map || !('sources' in map) || map.sources.length !== 1) return place;
  const found = new SourceMap(map as unknown as SourceMapPayload).findEntry(Number(line) - 1, Number(column) - 1);
  return 'originalLine' in found ? `${url}:${found.originalLine + 1}:${found.originalColumn + 1}` : place;
}

/** Answers the page's question about the places in an error's stack. One that is not known comes back as it was. */
export function serveSourceLines(server: ViteDevServer): void {
  server.middlewares.use(server.config.base + SOURCE_LINES, async (request, response) => {
    const places = new URLSearchParams(request.url?.split('?')[1]).getAll('at');
    const pairs = places.map(async (place) => [place, await placeInSource(server, place).catch(() => place)]);
    const answer = Object.fromEntries(await Promise.all(pairs));
    response.setHeader('content-type', 'application/json').end(JSON.stringify(answer));
  });
}
