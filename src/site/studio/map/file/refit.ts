// Tiles are numbered along the rows of their picture. So when the picture changes size, the numbers must change too.
import { CELLS, type MapDocument, type Part, partsIn, withCells, withEachLayer } from './document.ts';
import { ID_MASK } from './stamp.ts';
import { fieldsForPicture, type PictureSize, withTiles } from './tilesets.ts';

/** The new index of a tile, unless it is no longer in the picture. */
type Renumber = (index: number) => number | undefined;

function renumberedParts(parts: unknown, field: string, renumber: Renumber): Part[] {
  return partsIn(parts).flatMap((part) => {
    const index = renumber(Number(part[field]));
    return index === undefined ? [] : [{ ...part, [field]: index }];
  });
}

function renumberedTileset(tileset: Part, renumber: Renumber): Part {
  const withIcon = (part: Part): Part => ({ ...part, tile: renumber(Number(part.tile)) ?? -1 });
  const wangsets = partsIn(tileset.wangsets).map((set) => ({
    ...withIcon(set),
    colors: partsIn(set.colors).map(withIcon),
    wangtiles: renumberedParts(set.wangtiles, 'tileid', renumber),
  }));
  return withTiles({ ...tileset, wangsets: tileset.wangsets && wangsets }, (tiles) =>
    renumberedParts(tiles, 'id', renumber).map((tile) => ({
      ...tile,
      animation: tile.animation && renumberedParts(tile.animation, 'tileid', renumber),
    })),
  );
}

/**
 * Keeps each cell on the same part of a picture that has a new size. `tileset` is embedded in the map. `lost` counts the
 * cells and objects whose tile was cut away.
 */
export function refit(map: MapDocument, tileset: Part, size: PictureSize): { map: MapDocument; lost: number } {
  const before = fieldsForPicture(tileset, { width: Number(tileset.imagewidth), height: Number(tileset.imageheight) });
  const after = fieldsForPicture(tileset, size);
  const renumber: Renumber = (index) => {
    const column = index % before.columns;
    const moved = Math.floor(index / before.columns) * after.columns + column;
    return index >= 0 && column < after.columns && moved < after.tilecount ? moved : undefined;
  };
  const first = Number(tileset.firstgid);
  const next = Math.min(...map.tilesets.map(({ firstgid }) => Number(firstgid)).filter((id) => id > first));
  const shift = Math.max(0, first + after.tilecount - next);
  let lost = 0;
  const recode = (code: number): number => {
    const id = code & ID_MASK;
    if (id < first) return code;
    if (id >= next) return code + shift;
    const index = renumber(id - first);
    if (index === undefined) lost++;
    return index === undefined ? 0 : code - id + first + index;
  };
  const tilesets = map.tilesets.map((other) => {
    if (other === tileset) return { ...renumberedTileset(tileset, renumber), ...after };
    return Number(other.firstgid) > first ? { ...other, firstgid: Number(other.firstgid) + shift } : other;
  });
  const refitted = withEachLayer({ ...map, tilesets }, (layer) => {
    const { [CELLS]: cells, objects } = layer;
    if (cells)
      return withCells(
        layer,
        cells.edited((set) => cells.eachFilled((x, y, code) => set(x, y, recode(code)))),
      );
    if (!objects) return layer;
    return {
      ...layer,
      objects: objects.map((each) => (each.gid ? { ...each, gid: recode(Number(each.gid)) || undefined } : each)),
    };
  });
  return { map: refitted, lost };
}
