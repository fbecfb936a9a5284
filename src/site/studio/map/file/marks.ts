import type { Box, Surface, Tile } from 'calque';
import type { Icon } from '../../ui/icon.ts';
import type { MapDocument, Part } from './document.ts';
import { withProperty } from './properties.ts';
import { withTiles, withTileset } from './tilesets.ts';

/** Something that a tile means to the physics. A tile has one mark at most. */
export interface Mark {
  name: 'oneWay' | 'solid';
  icon: Icon;
  /** Whether `physics.addTiles` sees the mark on this tile. */
  isOn(tile: Tile): boolean;
  /** The tile's entry in the file, with or without the mark. */
  write(entry: Part, isOn: boolean): Part;
  draw(screen: Surface, box: Box): void;
}

const typeOf = (entry: Part): unknown => entry.type || entry.class;

/** The first that a tile has is the one that counts. A new kind needs a row here, and its name in `text.ts`. */
export const MARKS: readonly Mark[] = [
  {
    name: 'oneWay',
    icon: 'M3 5.5h14M10 16.5V9M7 12l3-3 3 3',
    isOn: (tile) => tile.type === 'oneWay' || Boolean(tile.properties.oneWay),
    write(entry, isOn) {
      const untyped = typeOf(entry) === 'oneWay' && !isOn ? { ...entry, type: undefined, class: undefined } : entry;
      return withProperty(untyped, 'oneWay', isOn || undefined);
    },
    draw(screen, { x, y, width, height }) {
      const [middle, arm] = [x + width / 2, height / 4];
      screen.fillRect(x, y, width, Math.max(2, height / 10), '#ffe14d');
      screen.fillTriangle(middle, y + 1.3 * arm, middle + arm, y + 3 * arm, middle - arm, y + 3 * arm, '#ffe14d');
    },
  },
  {
    name: 'solid',
    icon: 'M4 4h12v12H4zM4 10l6-6M4 16L16 4M10 16l6-6',
    isOn: (tile) => Boolean(tile.properties.solid ?? (tile.type === 'solid' || tile.shapes.length > 0)),
    // A type or a shape also makes a tile solid, unless the property says that it is not.
    write: (entry, isOn) =>
      withProperty(entry, 'solid', isOn || (entry.objectgroup || typeOf(entry) === 'solid' ? false : undefined)),
    draw(screen, { x, y, width, height }) {
      screen.fillRect(x, y, width, height, '#ff3d5a50');
      screen.rect(x + 1, y + 1, width - 2, height - 2, '#ff8fa0');
    },
  },
];

export const markOf = (tile: Tile): Mark | undefined => MARKS.find((mark) => mark.isOn(tile));

/** Gives a mark, or none, to some tiles of a set that is embedded in the map. */
export function setMark(map: MapDocument, firstId: number, indices: readonly number[], mark?: Mark): MapDocument {
  return withTileset(map, firstId, (tileset) =>
    withTiles(tileset, (tiles) => {
      const entries = new Map(tiles.map((entry) => [entry.id, entry]));
      for (const id of indices) {
        entries.set(
          id,
          MARKS.reduce((entry, each) => each.write(entry, each === mark), entries.get(id) ?? { id }),
        );
      }
      return [...entries.values()].filter(({ id: _, ...rest }) =>
        Object.values(rest).some((value) => value !== undefined),
      );
    }),
  );
}
