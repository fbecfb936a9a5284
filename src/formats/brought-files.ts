// The agreement between the Vite plug-in and the loaders. A build renames files or inlines them, so the plug-in
// lists where a map's files went, and ends the map's URL with the key to that list.

/** The name of a global symbol. It holds, for each map or atlas by its path, the URL of each file by its path. */
export const BROUGHT_FILES = 'calque.files.1';
/** How the URL's fragment starts. The path follows. */
export const BROUGHT_MARK = '#calque=';

type BroughtLists = Record<string, Record<string, string> | undefined>;

/** The path of the file at `url`, and the files that came with it, if the plug-in brought it. */
export function broughtWith(url: URL): { path: string; urls: Record<string, string> } | undefined {
  if (!url.hash.startsWith(BROUGHT_MARK)) return undefined;
  const path = decodeURIComponent(url.hash.slice(BROUGHT_MARK.length));
  const urls = (globalThis as Record<symbol, BroughtLists | undefined>)[Symbol.for(BROUGHT_FILES)]?.[path];
  return urls && { path, urls };
}
