import * as hidden from '../../basics/hidden.ts';
import { MAX_SIDE } from '../../basics/limits.ts';
import type { InputFile } from '../../formats/input-file.ts';
import { appearanceOf } from '../map-layer.ts';
import { checkShowable } from '../missing-picture.ts';
import { Tilemap } from '../tilemap.ts';
import type { MapLayer, TilemapData } from '../tilemap-data.ts';
import { Budget } from './budget.ts';
import { MAX_COORDINATE } from './cells.ts';
import { readDocument, type TiledDocument, within } from './document.ts';
import { readLayers } from './layers.ts';
import { LinkedFiles } from './linked-files.ts';
import { ObjectReader } from './objects.ts';
import { Pictures } from './pictures.ts';
import { readProperties } from './properties.ts';
import { Tilesets } from './tilesets.ts';

/** The map in a Tiled file, XML or JSON. Rejects with a `FileError` that names the file at fault. */
export async function readTilemap(file: InputFile): Promise<Tilemap> {
  const map = readDocument(file, '', 'map');
  const settings = within(file, () => readSettings(map));
  const files = new LinkedFiles(map);
  await files.gather(map, 'map');
  return within(file, () => {
    const budget = new Budget();
    const pictures = new Pictures(files, budget);
    const shapes = new ObjectReader(files, budget);
    const tilesets = new Tilesets(map, files, pictures, (shape, from) => shapes.read(shape, from));
    const objects = new ObjectReader(files, budget, tilesets);
    const layers = readLayers(map.root, { map, budget, pictures, tilesets, objects });
    if (files.absences.length > 0) for (const layer of layers) checkShown(layer, tilesets);
    for (const { message } of files.absences)
      console.warn(`loadTilemap: ${message} The map opens, as it does not show it.`);
    return new Tilemap({ ...settings, layers, tilesets: tilesets.all });
  });
}

/** A missing picture only stops a map that shows it. */
function checkShown(layer: MapLayer, tilesets: Tilesets): void {
  if (!appearanceOf(layer).visible) return;
  if (layer.kind === 'image') checkShowable(layer);
  else if (layer.kind === 'tiles')
    for (const code of layer[hidden.cells].used) checkShowable(tilesets.find(code) ?? {});
  else for (const { tile, visible } of layer.objects) if (tile && visible) checkShowable(tile);
}

function readSettings({ root, path }: TiledDocument): Omit<TilemapData, 'layers' | 'tilesets'> {
  return {
    orientation: root.choice('orientation', ['orthogonal', 'isometric', 'staggered', 'hexagonal']),
    renderOrder: root.choice('renderorder', ['right-down', 'right-up', 'left-down', 'left-up']),
    columns: root.whole('width', 0, MAX_COORDINATE),
    rows: root.whole('height', 0, MAX_COORDINATE),
    tileWidth: root.whole('tilewidth', 1, MAX_SIDE),
    tileHeight: root.whole('tileheight', 1, MAX_SIDE),
    infinite: root.flag('infinite'),
    staggerAxis: root.choice('staggeraxis', ['y', 'x']),
    staggerIndex: root.choice('staggerindex', ['odd', 'even']),
    hexSideLength: root.whole('hexsidelength', 0, MAX_SIDE, 0),
    parallaxOrigin: { x: root.number('parallaxoriginx', 0), y: root.number('parallaxoriginy', 0) },
    backgroundColor: root.color('backgroundcolor'),
    type: root.text('class', ''),
    properties: readProperties(root, path),
  };
}
