import { MAX_PATH_LENGTH } from './limits.ts';

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** With its final slash, or empty for a file at the top. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

/** In small letters, without its dot. */
export const extensionOf = (path: string): string => /[^/]\.([^./]+)$/.exec(path)?.[1].toLowerCase() ?? '';

export const withoutExtension = (path: string): string => path.replace(/(?<=[^/])\.[^./]+$/, '');

export const isCode = (path: string): boolean => ['ts', 'js', 'mts', 'mjs'].includes(extensionOf(path));

/** How the file `from` names the file `to`: `./hero.png` or `../art/hero.png`. */
export function relativePath(from: string, to: string): string {
  const folders = from.split('/').slice(0, -1);
  const parts = to.split('/');
  while (folders.length > 0 && parts.length > 1 && folders[0] === parts[0]) {
    folders.shift();
    parts.shift();
  }
  return ('../'.repeat(folders.length) || './') + parts.join('/');
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: no disk takes them in a name
const REFUSED_BY_A_DISK = /[\u0000-\u001f\u007f<>:"|?*\\]/g;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** The nearest path that stays inside the project and that every disk accepts. It is empty if nothing is left. */
export function safePath(path: string): string {
  const safe = path
    .normalize('NFC')
    .split(/[/\\]/)
    .map((part) =>
      part
        .replace(REFUSED_BY_A_DISK, '_')
        .replace(/^ +|[. ]+$/g, '')
        .replace(WINDOWS_DEVICE, '$&_'),
    )
    .filter(Boolean)
    .join('/');
  if (safe.length <= MAX_PATH_LENGTH) return safe;
  const ending = safe.slice(withoutExtension(safe).length).slice(-16);
  return safe.slice(0, MAX_PATH_LENGTH - ending.length).replace(/[./ ]+$/, '') + ending;
}

/** The path among `paths` that a disk would confuse with `path`: it differs only in case, or one is the other's folder. */
export function clashingPath(path: string, paths: Iterable<string>): string | undefined {
  const wanted = `${path.toLowerCase()}/`;
  for (const other of paths) {
    const taken = `${other.toLowerCase()}/`;
    if (taken.startsWith(wanted) || wanted.startsWith(taken)) return other;
  }
  return undefined;
}

/** `hero.png` if it is free, or else `hero-2.png`, `hero-3.png` and so on. */
export function freePath(path: string, paths: readonly string[]): string {
  // A number at the end cannot help when a file stands where the folder would be.
  const isBlocked = paths.some((other) => path.toLowerCase().startsWith(`${other.toLowerCase()}/`));
  const wanted = isBlocked ? baseName(path) : path;
  const stem = withoutExtension(wanted);
  let free = wanted;
  for (let number = 2; clashingPath(free, paths); number++) free = `${stem}-${number}${wanted.slice(stem.length)}`;
  return free;
}
