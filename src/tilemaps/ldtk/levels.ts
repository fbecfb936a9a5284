import { describe, suggestion } from '../../checks/values.ts';
import type { InputFile } from '../../formats/input-file.ts';
import { parseJson } from '../../formats/json.ts';
import { baseName } from '../../formats/paths.ts';
import { isJson, wrongKind } from '../../formats/sniff.ts';
import { decodeText } from '../../formats/text.ts';
import { Fields, isValues } from '../tiled/fields.ts';

/** A level as its project lists it. In a project of several worlds, its name is like "World/Level". */
export interface ListedLevel {
  readonly name: string;
  readonly fields: Fields;
}

/** The content of an LDtk project, or `undefined` for any other file. */
export function ldtkProject({ bytes }: InputFile): Fields | undefined {
  if (!isJson(bytes) || !/"(defs|layerInstances)"\s*:/.test(decodeText(bytes))) return undefined;
  const json = parseJson(bytes);
  if (!isValues(json)) return undefined;
  if ('layerInstances' in json) {
    throw new Error('it is one level of an LDtk project. Open the .ldtk file, and choose the level with { level }.');
  }
  return 'defs' in json ? new Fields(json, 'project') : undefined;
}

/** The parts in a list, which messages then call by their identifiers. */
export function partsOf(parent: Fields, key: string, kind: string): Fields[] {
  return parent
    .children(key, kind)
    .map((part) => part.with({ ...part.values, name: part.values.__identifier ?? part.values.identifier }));
}

/** A list of `count` numbers, such as a position. */
export function numbersOf(part: Fields, key: string, count: number, fallback?: number[]): number[] {
  const list = part.values[key] ?? fallback;
  if (Array.isArray(list) && list.length === count && list.every(Number.isFinite)) return list;
  throw part.error(`needs a list of ${count} numbers for "${key}".`);
}

export function levelsOf(project: Fields): ListedLevel[] {
  const worlds = partsOf(project, 'worlds', 'world');
  return [project, ...worlds].flatMap((world) => {
    const prefix = world !== project && worlds.length > 1 ? `${world.text('identifier')}/` : '';
    return partsOf(world, 'levels', 'level').map((fields) => ({ name: prefix + fields.text('identifier'), fields }));
  });
}

export function chooseLevel(levels: readonly ListedLevel[], wanted: string | number): ListedLevel {
  if (levels.length === 0) throw new Error('it has no level.');
  if (typeof wanted === 'number') {
    if (levels[wanted]) return levels[wanted];
    throw new Error(`it has no level at position ${wanted}. Its levels go from 0 to ${levels.length - 1}.`);
  }
  const found = levels.find(({ name }) => name === wanted) ?? levels.find(({ name }) => baseName(name) === wanted);
  if (found) return found;
  const names = levels.map(({ name }) => name);
  const listed = ` It has ${names.slice(0, 12).map(describe).join(', ')}${names.length > 12 ? ', …' : '.'}`;
  throw new Error(`it has no level named ${describe(wanted)}.${suggestion(wanted, names) || listed}`);
}

/** Files get moved, so one that is missing is also sought beside the project. */
export function openNamed(project: InputFile, path: string): Promise<InputFile> {
  return project.open(path).catch((error) => {
    if (error.missing === undefined || baseName(path) === path) throw error;
    return project.open(baseName(path)).catch(() => Promise.reject(error));
  });
}

/** The content of a level that is saved in a file of its own. */
export function separateLevel({ bytes }: InputFile): Fields {
  const json = isJson(bytes) ? parseJson(bytes) : undefined;
  if (isValues(json) && json.layerInstances) return new Fields(json, 'level');
  throw wrongKind(bytes, 'a level of an LDtk project');
}
