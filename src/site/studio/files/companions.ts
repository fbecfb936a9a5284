// The files that other files name: a map's tile sets and pictures, an atlas's picture, a module's imports.
import { parseJson } from '../../../formats/json.ts';
import { namedPaths } from '../../../formats/named-paths.ts';
import { folded, isAbsolute, baseName as nameIn, pathBeside, unescaped } from '../../../formats/paths.ts';
import { isJson } from '../../../formats/sniff.ts';
import { decodeText } from '../../../formats/text.ts';
import { readXml } from '../../../tilemaps/tiled/xml.ts';
import { folderOf, isCode, safePath, withoutExtension } from '../project/paths.ts';
import type { Bytes, Files } from '../project/project.ts';
import { type Kind, kindOfFile } from './kinds.ts';

const DOCUMENTS: Kind[] = ['map', 'ldtk', 'tileset', 'template', 'atlas', 'bitmapFont'];
const NAMING_KEYS = ['image', 'source', 'template', 'related_multi_packs'];
const NAME_IN_CODE = /(?:\bnew URL\(|\bfrom|\bimport\(?)\s*(['"])(\.\.?\/.+?)\1/g;

function* namesIn(value: unknown, key = ''): Generator<string> {
  if (typeof value === 'string' && NAMING_KEYS.includes(key) && !/^(data:|$)/.test(value)) yield value;
  if (typeof value !== 'object' || value === null || key === 'data' || key === 'properties') return;
  if (Array.isArray(value)) for (const item of value) yield* namesIn(item, key);
  else for (const [inner, item] of Object.entries(value)) yield* namesIn(item, inner);
}

/** The paths that a file holds, as it writes them. */
function namedBy(path: string, bytes: Bytes): string[] {
  try {
    if (isCode(path)) return [...decodeText(bytes).matchAll(NAME_IN_CODE)].map((match) => unescaped(match[2]));
    if (!DOCUMENTS.includes(kindOfFile(path, bytes))) return [];
    return namedPaths(bytes) ?? [...new Set(namesIn(isJson(bytes) ? parseJson(bytes) : readXml(decodeText(bytes))))];
  } catch {
    // Its preview says what is wrong with it.
    return [];
  }
}

/** Where a named file belongs. If that is outside the project, it goes beside `from`, where the loaders also look. */
function placeOf(from: string, written: string): string {
  const place = pathBeside(from, written);
  const isInside = !isAbsolute(written) && place === safePath(place);
  return isInside ? place : safePath(folderOf(from) + nameIn(written));
}

export interface Arrival {
  path: string;
  bytes: Bytes;
  /** The path that it will have once it is a PNG, if it must become one. */
  converted?: string;
}

export interface Placed extends Arrival {
  /** Set if a map or an atlas counts on its size. */
  isCompanion: boolean;
  /** The path that it came with. */
  original: string;
}

/** Files picked one by one have lost their folders. This puts each where a map, an atlas or a module names it. */
export function placeFiles(arrivals: Arrival[], present: Files): Placed[] {
  const placed = arrivals.map((each) => ({
    ...each,
    original: each.path,
    path: each.converted ?? each.path,
    isCompanion: false,
  }));
  const loose = new Set(placed.filter(({ path }) => !path.includes('/') && !present.has(path)));
  const kept = [...present].map(([path, bytes]) => ({ path, bytes }));
  const links = [...placed, ...kept.filter(({ path }) => !placed.some((each) => each.path === path))].flatMap((from) =>
    namedBy(from.path, from.bytes).map((written) => ({ from, written })),
  );
  // Code first, then maps, then what maps name: a file must be in its place before its own names are followed.
  const rank = ({ path, bytes }: Arrival): number => DOCUMENTS.indexOf(kindOfFile(path, bytes));
  links.sort((a, b) => rank(a.from) - rank(b.from));
  for (const { from, written } of links) {
    const place = placeOf(from.path, written);
    const isMeant = (each: Placed): boolean =>
      [each.path, each.original].map(folded).includes(folded(loose.has(each) ? nameIn(written) : place));
    const file = placed.find((each) => each.path === place) ?? placed.find(isMeant);
    if (!file) continue;
    loose.delete(file);
    file.path = place;
    file.isCompanion ||= !isCode(from.path);
  }
  return placed;
}

/** The maps and other files that name the file at `path`. */
export const usersOf = (path: string, files: Files): string[] =>
  [...files].flatMap(([from, bytes]) =>
    !isCode(from) && namedBy(from, bytes).some((written) => placeOf(from, written) === path) ? from : [],
  );

/** What the maps and atlases among `paths` name, and the project lacks. */
export function missingCompanions(paths: string[], files: Files): { path: string; missing: string[] }[] {
  const present = new Set([...files.keys()].map(folded));
  return paths.flatMap((path) => {
    const bytes = files.get(path);
    if (!bytes || isCode(path)) return [];
    const ownPicture = ['atlas', 'bitmapFont'].includes(kindOfFile(path, bytes))
      ? [`${withoutExtension(path)}.png`]
      : [];
    const missing = namedBy(path, bytes).filter((written) => {
      const places = [placeOf(path, written), folderOf(path) + nameIn(written), ...ownPicture];
      return !places.some((place) => present.has(folded(place)));
    });
    return missing.length > 0 ? [{ path, missing }] : [];
  });
}
