// Paths as files write them: with either slash, and perhaps from another machine.

const partsOf = (path: string): string[] => path.split(/[\\/]/);

/** What follows the last slash. */
export const baseName = (path: string): string => partsOf(path).at(-1) ?? '';

/** The same for all spellings that Windows or macOS take as one name. */
export const folded = (name: string): string => name.normalize('NFC').toLowerCase();

/** Whether a path starts from a root, a drive or a server. */
export const isAbsolute = (path: string): boolean => /^([\\/]|[a-z][a-z+]*:)/i.test(path);

/** Where `path` leads from the file `from`, with forward slashes and no needless dots. */
export function pathBeside(from: string, path: string): string {
  const parts: string[] = [];
  for (const part of [...partsOf(from).slice(0, -1), ...partsOf(path)]) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && (part !== '' || parts.length === 0)) parts.push(part);
  }
  return parts.join('/');
}

/** Undoes a URL's escapes. A lone % is a letter like any other. */
export function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The places to look for a file that the one at `from` names, best first. */
export function placesFor(path: string, from: URL): URL[] {
  const escaped = (each: string): string => partsOf(each).map(encodeURIComponent).join('/');
  const beside = isAbsolute(path) ? baseName(path) : path;
  // A disk can be searched for other spellings. A server cannot, so it is asked for the likely ones.
  const isDisk = from.protocol === 'file:';
  const spellings = isDisk ? [beside] : [beside, beside.normalize('NFC'), beside.normalize('NFD'), folded(beside)];
  const places = [...new Set(spellings)].map((each) => `./${escaped(each)}`);
  if (/^\/[^\\/]/.test(path)) places.unshift(escaped(path));
  if (isDisk && /^[a-z]:[\\/]/i.test(path)) places.unshift(`/${path.slice(0, 2)}${escaped(path.slice(2))}`);
  return places.map((place) => new URL(place, from));
}
