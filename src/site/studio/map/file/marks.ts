import type { Box, Picture, Surface, Tile, TileFlips } from 'calque';
import { isValues } from '../../../../tilemaps/tiled/fields.ts';
import type { Icon } from '../../ui/icon.ts';
import { type MapDocument, type Part, partsIn } from './document.ts';
import { withProperty } from './properties.ts';
import { slopeIn } from './slope-shape.ts';
import { withTiles, withTileset } from './tilesets.ts';

/** Something that a tile means to the physics. A tile has one mark at most. */
export interface Mark {
  name: 'ladder' | 'slope' | 'oneWay' | 'solid';
  icon: Icon;
  /** Whether `physics.addTiles` sees the mark on this tile. */
  isOn(tile: Tile): boolean;
  /** The tile's entry in the file, with or without the mark. */
  write(entry: Part, isOn: boolean, picture?: Picture): Part;
  draw(screen: Surface, box: Box, tile: Tile, flips?: TileFlips): void;
}

const typeOf = (entry: Part): unknown => entry.type || entry.class;

/** The name of the polygon that the slope mark adds. The shapes that were drawn in Tiled are left alone. */
const SLOPE = 'slope';

function withSlope(entry: Part, picture: Picture | undefined): Part {
  const group = isValues(entry.objectgroup) ? entry.objectgroup : undefined;
  const all = partsIn(group?.objects);
  const objects = all.filter(({ name }) => name !== SLOPE);
  if (picture) {
    const id = 1 + Math.max(0, ...objects.map((object) => Number(object.id) || 0));
    objects.push({ id, name: SLOPE, x: 0, y: 0, width: 0, height: 0, visible: true, polygon: slopeIn(picture) });
  } else if (objects.length === all.length) return entry;
  const blank = { type: 'objectgroup', name: '', draworder: 'index', opacity: 1, visible: true, x: 0, y: 0 };
  return { ...entry, objectgroup: objects.length > 0 ? { ...(group ?? blank), objects } : undefined };
}

/** The first that a tile has is the one that counts. A new kind needs a row here, and its name in `text.ts`. */
export const MARKS: readonly Mark[] = [
  {
    name: 'ladder',
    icon: 'M6 3v14M14 3v14M6 6h8M6 10h8M6 14h8',
    isOn: (tile) => Boolean(tile.properties.ladder),
    write: (entry, isOn) => withProperty(entry, 'ladder', isOn || undefined),
    draw(screen, { x, y, width, height }) {
      for (const part of [0.25, 0.75]) {
        screen.fillRect(x + width * part - 0.5, y, 1, height, '#5ce1ff');
        screen.fillRect(x + width / 4, y + height * part - 0.5, width / 2, 1, '#5ce1ff');
      }
    },
  },
  {
    name: 'slope',
    icon: 'M3 16h14V4zM10 16l7-6',
    isOn: (tile) => Boolean(tile.properties.slope),
    write(entry, isOn, picture) {
      const shaped = withProperty(withSlope(entry, isOn ? picture : undefined), 'slope', isOn || undefined);
      // In a game that does not ask for slopes, it is scenery and not a square wall.
      return isOn ? withProperty(shaped, 'solid', false) : shaped;
    },
    draw(screen, box, { shapes, picture }, { transpose, flipX, flipY } = {}) {
      for (const shape of shapes.filter(({ points }) => points.length > 2)) {
        const corners = shape.points.map((point) => {
          const parts = [(shape.x + point.x) / picture.width, (shape.y + point.y) / picture.height];
          const [x, y] = transpose ? parts.reverse() : parts;
          return [box.x + (flipX ? 1 - x : x) * (box.width - 1), box.y + (flipY ? 1 - y : y) * (box.height - 1)];
        });
        screen.fillPolygon(corners, '#ff9d3d60');
        screen.polygon(corners, '#ffc48f');
      }
    },
  },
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

/** Gives a mark, or none, to some tiles of a set that is embedded in the map. A slope follows the tile's picture. */
export function setMark(
  map: MapDocument,
  firstId: number,
  indices: readonly number[],
  mark?: Mark,
  pictureOf?: (index: number) => Picture | undefined,
): MapDocument {
  return withTileset(map, firstId, (tileset) =>
    withTiles(tileset, (tiles) => {
      const entries = new Map(tiles.map((entry) => [entry.id, entry]));
      for (const id of indices) {
        const others = MARKS.filter((each) => each !== mark);
        const bare = others.reduce((entry, each) => each.write(entry, false), entries.get(id) ?? { id });
        entries.set(id, mark?.write(bare, true, pictureOf?.(id)) ?? bare);
      }
      return [...entries.values()].filter(({ id: _, ...rest }) =>
        Object.values(rest).some((value) => value !== undefined),
      );
    }),
  );
}
