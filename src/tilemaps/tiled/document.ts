import { FileError } from '../../formats/file-error.ts';
import type { InputFile } from '../../formats/input-file.ts';
import { parseJson } from '../../formats/json.ts';
import { isAbsolute, pathBeside } from '../../formats/paths.ts';
import { isJson, sniff, wrongKind } from '../../formats/sniff.ts';
import { decodeText } from '../../formats/text.ts';
import { Fields, isValues, type Values } from './fields.ts';
import { readXml } from './xml.ts';

const NAMES = { map: 'map', tileset: 'tile set', template: 'template' };

export type DocumentKind = keyof typeof NAMES;

/** A map, a tile set or a template, from XML or JSON. */
export interface TiledDocument {
  readonly file: InputFile;
  /** From the map's folder. */
  readonly path: string;
  readonly root: Fields;
}

/** A path that the file at `from` holds, as seen from the map's folder. */
export function pathFromMap(from: string, written: string): string {
  return isAbsolute(written) ? written.replaceAll('\\', '/') : pathBeside(from, written);
}

/** Like `blaming`, for work that does not wait. */
export function within<T>(file: InputFile, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw cause instanceof FileError ? cause : new FileError(file.name, (cause as Error).message, { cause });
  }
}

export function readDocument(file: InputFile, path: string, wanted: DocumentKind): TiledDocument {
  return within(file, () => {
    const { bytes } = file;
    const format = sniff(bytes);
    const expected = `a Tiled ${NAMES[wanted]}`;
    if (format !== 'xml' && !isJson(bytes)) throw wrongKind(bytes, expected);
    const values = format === 'xml' ? readXml(decodeText(bytes)) : parseJson(bytes);
    const kind = isValues(values) ? kindOf(values) : undefined;
    if (!kind) throw wrongKind(bytes, expected);
    const advice = wanted === 'map' ? ' Open the map that uses it.' : '';
    if (kind !== wanted) throw new Error(`it is a Tiled ${NAMES[kind]}, not a ${NAMES[wanted]}.${advice}`);
    return { file, path, root: new Fields(values as Values, NAMES[kind]) };
  });
}

/** Before Tiled 1.0, JSON did not say what it held. */
function kindOf(values: Values): DocumentKind | undefined {
  const type = typeof values.type === 'string' ? values.type.trim().toLowerCase() : values.type;
  if (type === 'map' || type === 'tileset' || type === 'template') return type;
  if (type !== undefined) return undefined;
  if ('tilewidth' in values) return 'layers' in values ? 'map' : 'tileset';
  return 'object' in values ? 'template' : undefined;
}

/** A tile set's entries for single tiles. Before Tiled 1.2, JSON kept them by id, with their properties apart. */
export function tilesOf(tileset: Fields): Fields[] {
  if (Array.isArray(tileset.values.tiles)) return tileset.children('tiles', 'tile');
  const [entries, properties, types] = ['tiles', 'tileproperties', 'tilepropertytypes'].map((key) =>
    tileset.child(key, 'tile set'),
  );
  const tiles = Object.keys({ ...entries.values, ...properties.values }).map((id) => ({
    properties: properties.values[id],
    propertytypes: types.values[id],
    ...entries.child(id, 'tile').values,
    id,
  }));
  return tileset.with({ ...tileset.values, tiles }).children('tiles', 'tile');
}
