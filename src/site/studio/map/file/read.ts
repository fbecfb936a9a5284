import type { InputFile } from '../../../../formats/input-file.ts';
import { sniff } from '../../../../formats/sniff.ts';
import { Budget } from '../../../../tilemaps/tiled/budget.ts';
import { readChunks } from '../../../../tilemaps/tiled/cells.ts';
import { readDocument, within } from '../../../../tilemaps/tiled/document.ts';
import type { Fields } from '../../../../tilemaps/tiled/fields.ts';
import { Cells } from './cells.ts';
import { CELLS, KEY, type LayerPart, type MapDocument, newKey, type Part, partsIn, withCells } from './document.ts';
import { fromXml } from './from-xml.ts';

export const isXml = (file: InputFile): boolean => sniff(file.bytes) === 'xml';

function readLayers(parent: Fields, map: Fields, budget: Budget, wasXml: boolean): LayerPart[] {
  return parent.children('layers', 'layer').map((fields) => {
    const type = fields.choice('type', ['tilelayer', 'objectgroup', 'imagelayer', 'group']);
    const layer = { ...fields.values, type, [KEY]: newKey() };
    if (type === 'group') return { ...layer, layers: readLayers(fields, map, budget, wasXml) };
    if (type !== 'tilelayer') return layer;
    const cells = Cells.empty.edited((set) => {
      for (const { x, y, width, codes } of readChunks(fields, map, budget)) {
        for (let at = 0; at < codes.length; at++) set(x + (at % width), y + Math.floor(at / width), codes[at]);
      }
    });
    return wasXml ? withCells(layer, cells) : { ...layer, [CELLS]: cells };
  });
}

/** A map in XML or in JSON. Throws a `FileError`. */
export function readMap(file: InputFile): MapDocument {
  const { root } = readDocument(file, '', 'map');
  const map = isXml(file) ? root.with({ infinite: false, ...fromXml(root.values) }) : root;
  return within(file, () => ({
    ...map.values,
    width: map.number('width'),
    height: map.number('height'),
    tilewidth: map.number('tilewidth'),
    tileheight: map.number('tileheight'),
    tilesets: partsIn(map.values.tilesets),
    layers: readLayers(map, map, new Budget(), isXml(file)),
  }));
}

/** A tile set that has a file of its own, as JSON. */
export function readTileset(file: InputFile): Part {
  const { values } = readDocument(file, '', 'tileset').root;
  return isXml(file) ? fromXml(values) : values;
}
