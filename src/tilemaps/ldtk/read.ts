import { MAX_SIDE } from '../../basics/limits.ts';
import { clamp } from '../../basics/scalar.ts';
import { blaming } from '../../formats/file-error.ts';
import type { InputFile } from '../../formats/input-file.ts';
import { type MapLayerData, ObjectLayer } from '../map-layer.ts';
import type { Properties } from '../properties.ts';
import { TileLayer } from '../tile-layer.ts';
import { Budget } from '../tiled/budget.ts';
import { MAX_COORDINATE } from '../tiled/cells.ts';
import { Fields } from '../tiled/fields.ts';
import { Tilemap } from '../tilemap.ts';
import type { MapLayer } from '../tilemap-data.ts';
import type { Tileset } from '../tileset.ts';
import { placedTiles, readCells } from './cells.ts';
import { type FieldContext, readEntities, readFields } from './entities.ts';
import { chooseLevel, type ListedLevel, levelsOf, openNamed, partsOf, separateLevel } from './levels.ts';
import { backgroundLayer, openPicture, readTileset } from './pictures.ts';

/** What a level is built from. */
interface LevelSource {
  readonly file: InputFile;
  readonly project: Fields;
  readonly levels: readonly ListedLevel[];
  readonly name: string;
  readonly level: Fields;
}

const nextId = (sets: readonly Tileset[]): number => sets.reduce((id, { count }) => id + count, 1);

function definitionsOf(project: Fields, key: string, kind: string): Map<unknown, Fields> {
  const defs = new Fields(project.child('defs', 'definitions').values, 'project');
  return new Map(partsOf(defs, key, kind).map((definition) => [definition.values.uid, definition]));
}

/** The tile sets of some layers, by `uid`. One that the level does not show may be missing. */
async function openTilesets({ file, project }: LevelSource, layers: Fields[], budget: Budget) {
  const definitions = definitionsOf(project, 'tilesets', 'tile set');
  const shown = new Map<unknown, Fields>();
  for (const layer of layers.filter((each) => placedTiles(each).length > 0)) {
    const definition = definitions.get(layer.values.__tilesetDefUid);
    if (!definition) throw layer.error('has tiles, but no tile set.');
    if (definition.has('embedAtlas')) throw layer.error("shows LDtk's own icons, which are not saved in a project.");
    shown.set(definition.values.uid, definition);
  }
  const pictures = await Promise.all([...shown.values()].map((set) => openPicture(file, set.text('relPath'), budget)));
  const tilesets = new Map<unknown, Tileset>();
  for (const [index, [uid, definition]] of [...shown].entries()) {
    tilesets.set(uid, readTileset(definition, pictures[index], nextId([...tilesets.values()])));
  }
  return tilesets;
}

function settingsOf(layer: Fields, definition: Fields): MapLayerData {
  return {
    id: layer.number('layerDefUid', 0),
    name: layer.text('__identifier'),
    type: layer.text('__type'),
    x: layer.number('__pxTotalOffsetX', 0),
    y: layer.number('__pxTotalOffsetY', 0),
    opacity: clamp(layer.number('__opacity', 1), 0, 1),
    visible: layer.flag('visible', true),
    parallax: { x: 1 - definition.number('parallaxFactorX', 0), y: 1 - definition.number('parallaxFactorY', 0) },
  };
}

/** A level's fields, and its place among the others. */
function propertiesOf({ levels, name, level }: LevelSource, context: FieldContext): Properties {
  return {
    level: name,
    levels: levels.map((each) => each.name),
    worldX: level.number('worldX', 0),
    worldY: level.number('worldY', 0),
    neighbors: level.children('__neighbours', 'neighbour').map((neighbor) => ({
      level: context.levelNames.get(neighbor.text('levelIid', neighbor.text('levelUid', ''))),
      side: neighbor.text('dir'),
    })),
    ...readFields(level, context),
  };
}

/** A map that holds the layers of each size of cell, since a layer takes its grid from the last map that took it. */
function assemble(source: LevelSource, sizes: Map<MapLayer, number>, tilesets: Tileset[], context: FieldContext) {
  const { project, level } = source;
  const layers = [...sizes.keys()];
  const [width, height] = ['pxWid', 'pxHei'].map((key) => level.whole(key, 1, MAX_COORDINATE));
  const gridOf = (side: number) => ({
    columns: Math.ceil(width / side),
    rows: Math.ceil(height / side),
    tileWidth: side,
    tileHeight: side,
    tilesets,
  });
  const tileLayers = layers.filter((layer) => layer.kind === 'tiles');
  const used = new Set(tileLayers.map((layer) => sizes.get(layer) as number));
  const main = used.has(context.gridSize) ? context.gridSize : ([...used][0] ?? context.gridSize);
  const map = new Tilemap({
    ...gridOf(main),
    layers,
    backgroundColor: level.color('__bgColor') ?? project.color('bgColor'),
    parallaxOrigin: { x: width / 2, y: height / 2 },
    properties: propertiesOf(source, context),
  });
  for (const side of used) {
    if (side !== main) new Tilemap({ ...gridOf(side), layers: tileLayers.filter((each) => sizes.get(each) === side) });
  }
  return map;
}

async function readLevel(source: LevelSource): Promise<Tilemap> {
  const { file, project, levels, level } = source;
  if (!level.has('layerInstances')) throw level.error('has no "layerInstances".');
  const budget = new Budget();
  const levelNames = new Map(levels.map(({ name, fields }) => [fields.text('iid', fields.text('uid', '')), name]));
  const context = { budget, levelNames, gridSize: project.whole('defaultGridSize', 1, MAX_SIDE, 16) };
  // LDtk lists layers from front to back.
  const layers = partsOf(level, 'layerInstances', 'layer').reverse();
  const backgroundPath = level.text('bgRelPath', '');
  const [sets, background] = await Promise.all([
    openTilesets(source, layers, budget),
    backgroundPath ? openPicture(file, backgroundPath, budget) : undefined,
  ]);
  const tilesets = [...sets.values()];
  const [layerKinds, entityKinds] = [
    definitionsOf(project, 'layers', 'layer'),
    definitionsOf(project, 'entities', 'entity'),
  ];
  const sizes = new Map<MapLayer, number>(background && [[backgroundLayer(level, background, budget), 0]]);
  for (const layer of layers) {
    const definition = layerKinds.get(layer.values.layerDefUid) ?? layer.with({});
    const settings = settingsOf(layer, definition);
    const gridSize = layer.whole('__gridSize', 1, MAX_SIDE);
    if (settings.type === 'Entities') {
      const objects = readEntities(layer, entityKinds, { ...context, gridSize });
      sizes.set(new ObjectLayer({ ...settings, objects, drawOrder: 'index' }), gridSize);
      continue;
    }
    const tileset = sets.get(layer.values.__tilesetDefUid);
    const { chunk, made } = readCells({ layer, definition, gridSize, tileset }, nextId(tilesets), budget);
    if (made.count > 0) tilesets.push(made);
    sizes.set(new TileLayer({ ...settings, chunks: [chunk] }), gridSize);
  }
  return assemble(source, sizes, tilesets, context);
}

/** One level of an LDtk project. Only the files of that level are read. */
export async function readLdtk(file: InputFile, project: Fields, wanted: string | number = 0): Promise<Tilemap> {
  const levels = levelsOf(project);
  const { name, fields } = chooseLevel(levels, wanted);
  const source = { file, project, levels, name, level: fields };
  if (fields.has('layerInstances') || !fields.has('externalRelPath')) return readLevel(source);
  const own = await openNamed(file, fields.text('externalRelPath'));
  return blaming(own, () => readLevel({ ...source, level: separateLevel(own) }));
}
